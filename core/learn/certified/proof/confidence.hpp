#pragma once

#include <vector>

#include "learn/counts.hpp"
#include "support/interval.hpp"

namespace lcp {

/// Steps 1 to 3: what the counts prove about each pair. All of it holds together, at all times, with probability
/// 1 - delta.
class Confidence {
 public:
  struct Row {
    std::vector<Interval> seen;  ///< In the order of the pair's outcomes.
    double unseen = 1;           ///< The most that successors never seen can have. At 0 the support is known.
    std::uint64_t samples = 0;
  };

  Confidence(const StateSpace& space, double beta, double delta);

  /// Returns false if the counts show a transition rarer than beta. The rows are then worthless.
  bool update(const Counts& counts);

  const Row& operator[](Index pair) const { return rows_[pair]; }
  bool has_known_support(Index pair) const { return rows_[pair].unseen == 0; }
  double beta() const { return beta_; }
  /// The draws after which any pair's support is known.
  double draws_for_support() const { return draws_for_support_; }

 private:
  bool update_row(Row& row, const std::vector<Outcome>& outcomes, std::uint64_t samples) const;

  double beta_;
  double log_odds_;
  double draws_for_support_;
  std::vector<Row> rows_;
};

}  // namespace lcp
