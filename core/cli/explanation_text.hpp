#pragma once

#include <string>

#include "explain/explanation.hpp"
#include "session/answer.hpp"
#include "session/trade_offs.hpp"

namespace lcp {

std::string explanation_text(const Answer& answer, const Explanation& explanation);
std::string trade_offs_text(const TradeOffs& curves);
/// A line for each step.
std::string run_text(const Answer& answer, const std::vector<RunStep>& run);

}  // namespace lcp
