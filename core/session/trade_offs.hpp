#pragma once

#include <optional>
#include <vector>

#include "session/question.hpp"

namespace lcp {

/// A policy on a curve: solving with these options gives it, and this is its separate evaluation.
struct TradeOff {
  PlanOptions options;
  Evaluation evaluation;
};

struct TradeOffs {
  /// Chance against cost, safest first. Empty if no risk buys anything.
  std::vector<TradeOff> risk;
  /// The policy among those that gives up a sliver of chance for a large saving, if there is one.
  std::optional<Index> bargain;
  /// Gain against steps per lap, slowest first. Empty if the task has no laps to speak of.
  std::vector<TradeOff> pace;
  std::optional<TradeOff> papers_pace;
};

TradeOffs trace_trade_offs(const Question& question, const PlanOptions& options, const Limits& limits,
                           Progress& progress);

}  // namespace lcp
