#pragma once

#include <string>

#include "session/answer.hpp"

namespace lcp {

/// One row for each state and automaton state that can occur together: the best chance from there, and the least cost
/// given success. Throws `InputError` unless the dynamics are true.
std::string write_values_csv(const Answer& answer, const Limits& limits, Progress& progress);

}  // namespace lcp
