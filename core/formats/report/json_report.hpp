#pragma once

#include <string>

#include "explain/explanation.hpp"
#include "session/properties.hpp"
#include "session/trade_offs.hpp"

namespace lcp {

/// What `lcp solve --json` and `lcp learn --json` print.
std::string write_json_report(const Answer& answer, const std::optional<Explanation>& why,
                              const std::optional<TradeOffs>& curves);

/// What `lcp check --json` prints.
std::string write_check_report(const CheckedProperties& checked);

/// What `lcp automaton --json` prints, given the automaton and its HOA text.
std::string write_automaton_report(const Syntax& task, const std::string& hoa, std::size_t states);

}  // namespace lcp
