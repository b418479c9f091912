#pragma once

#include <string>

#include "cli/loading.hpp"
#include "session/answer.hpp"

namespace lcp {

// Each command returns what goes to standard output.

std::string solve_command(const Arguments& arguments, Console& console);
std::string check_command(const Arguments& arguments, Console& console);
std::string learn_command(const Arguments& arguments, Console& console);
std::string evaluate_command(const Arguments& arguments, Console& console);
std::string simulate_command(const Arguments& arguments, Console& console);
std::string export_command(const Arguments& arguments, Console& console);
std::string automaton_command(const Arguments& arguments, Console& console);
std::string merge_command(const Arguments& arguments, Console& console);
std::string experiment_command(const Arguments& arguments, Console& console);

/// Stops on an interruption, and with --progress prints each phase the first time that it begins.
Progress progress_for(const Arguments& arguments, const Console& console);

/// Prints the answer's warnings, and returns its report.
std::string present(Answer answer, const Scenario& scenario, const Arguments& arguments, Console& console);

}  // namespace lcp
