#pragma once

#include <map>
#include <optional>

#include "plan/transient_strategy.hpp"

namespace lcp {

/// A way to travel that gives up some chance of success for a lower cost.
struct RiskyStrategy {
  TransientStrategy transient;  ///< Only its strategy and where it settles are filled in.
  double lost_chance;
  /// J + lambda g, averaged over the runs that an optimal policy would win. A run that this policy loses instead is
  /// charged what it has paid plus what finishing optimally would have cost from there, so giving up saves nothing.
  double charged_cost;
};

/// Traces chance against cost by sweeping a penalty for the lost chance. It finds the corners of the convex hull.
class RiskSearch {
 public:
  /// `optimal` is the strategy of the highest chance, which must be above 0.
  RiskSearch(const Product& product, const TerminalGains& terminal, const Reachability& reachability,
             const TransientStrategy& optimal, double lambda, Progress& progress);

  /// The least charged cost found among those that lose at most `risk`.
  RiskyStrategy cheapest_within(double risk);
  /// The chances lost at up to `most` corners, in order, beginning with 0. From then on, solves are remembered,
  /// since the search for each corner's policy retraces them.
  std::vector<double> corners(Index most);

 private:
  RiskyStrategy safest() const;
  RiskyStrategy solve_with_penalty(double penalty) const;
  RiskyStrategy with_penalty(double penalty);
  RiskyStrategy boldest();
  std::optional<RiskyStrategy> between(const RiskyStrategy& safer, const RiskyStrategy& bolder);
  double given_success_at_start(const Values& by_state) const;

  const Product& product_;
  const TerminalGains& terminal_;
  const Values& chance_;
  const TransientStrategy& optimal_;
  Progress& progress_;
  Values cost_to_finish_;
  DerivedMdp conditioned_;  ///< Its costs are the charged ones. Each choice has a transition to the end for its loss.
  Values loss_;
  double best_chance_ = 0;
  bool remembers_ = false;
  std::map<double, RiskyStrategy> by_penalty_;
};

}  // namespace lcp
