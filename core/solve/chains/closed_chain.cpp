#include "solve/chains/closed_chain.hpp"

#include <utility>

#include "solve/chains/bounded_iteration.hpp"

namespace lcp {

std::size_t ClosedChain::factor_entries() const {
  return incomplete_ ? incomplete_->entries() : elimination_ ? elimination_->entries() : 0;
}

bool ClosedChain::has_incomplete(Progress& progress) {
  if (!std::exchange(has_tried_incomplete_, true)) incomplete_ = IncompleteElimination::of(chain_, progress);
  return incomplete_.has_value();
}

std::optional<ChainVisits> ClosedChain::visits(Values starts, Progress& progress) {
  return has_incomplete(progress) ? incomplete_->visits(std::move(starts), progress) : std::nullopt;
}

ChainValues ClosedChain::solve(const Values& rewards, double tolerance, Progress& progress) {
  constexpr double hopeless_error = 1e30;  // Finite, so that 0 times it is 0.
  if (has_incomplete(progress)) {
    if (std::optional<ChainValues> summed = incomplete_->solve(rewards, tolerance, progress)) return std::move(*summed);
    incomplete_.reset();
  }
  if (!elimination_) {
    if (std::optional<ChainValues> iterated = iterate_or_eliminate(rewards, progress)) return std::move(*iterated);
  }
  return {elimination_->solve(rewards),
          elimination_->cut_short() ? hopeless_error : elimination_roundoff(rewards.size())};
}

// Iterates for as long as that promises to be cheaper than eliminating, and has not yet cost more.
std::optional<ChainValues> ClosedChain::iterate_or_eliminate(const Values& rewards, Progress& progress) {
  constexpr Index sweeps_per_turn = 8;    // An estimate costs about one.
  constexpr Index most_sweeps = 200'000;  // Reached only where the factors would not fit. The error is then larger.
  // The rate of convergence is trusted once this share of the other way's cost has been spent.
  constexpr double share_before_forecast = 0.25;
  // Dense fronts are vectorised, so this many multiplications take as long as a transition in a sweep.
  constexpr double multiplications_per_transition = 8;
  BoundedIteration iteration(chain_, rewards);
  for (double earlier_error = infinity;;) {
    for (Index sweep = 0; sweep < sweeps_per_turn; ++sweep) iteration.sweep();
    progress.advance(std::size_t{sweeps_per_turn} * chain_.target.size());
    ChainValues estimate = iteration.estimate();
    if (estimate.error <= chain_tolerance || iteration.sweeps() >= most_sweeps) {
      estimate.error += 4 * iteration.sweeps() * unit_roundoff;
      return estimate;
    }
    const auto is_worth = [&](double sweeps) {
      const auto turns = static_cast<Index>(std::min<double>(sweeps, most_sweeps)) / sweeps_per_turn;
      return iteration.sweeps() >= sweeps || (iteration.sweeps() >= share_before_forecast * sweeps &&
                                              !will_converge(estimate.error, earlier_error, turns, chain_tolerance));
    };
    if (!planned_ && is_worth(sweeps_per_planning())) {
      tree_ = plan_elimination(chain_, fill_reducing_order(chain_), most_factor_entries);
      planned_ = true;
    }
    if (tree_ && is_worth(tree_->multiplications / (multiplications_per_transition * count_of(chain_.target)))) {
      elimination_.emplace(chain_, std::move(*tree_), progress);
      return std::nullopt;
    }
    earlier_error = estimate.error;
  }
}

// About how many sweeps take as long as ordering the states and forming the fronts. On a map, that grows with its
// side.
double ClosedChain::sweeps_per_planning() const {
  constexpr double fewest = 256;
  constexpr double side_per_sweep = 1.5;
  return std::max(fewest, std::sqrt(chain_.state_count()) / side_per_sweep);
}

}  // namespace lcp
