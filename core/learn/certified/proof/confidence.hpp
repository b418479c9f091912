#pragma once

#include <vector>

#include "learn/counts.hpp"

namespace lcp {

struct Interval {
  double lower;
  double upper;
};

/// The probabilities that `hits` in `samples` draws have not ruled out. With probability 1 - exp(-`log_odds`) the true
/// one stays inside at every count at once, so one may look after each draw and stop at will.
Interval confidence_sequence(double hits, double samples, double log_odds);

/// What the counts prove about each pair. All of it holds together, at all times, with probability 1 - delta.
class Confidence {
 public:
  struct Row {
    std::vector<Interval> seen;  ///< In the order of the pair's outcomes.
    double unseen = 1;           ///< The most that successors never seen can have. At 0 the pair is *settled*.
    std::uint64_t samples = 0;
    double room = 1;  ///< What the lower bounds leave over.
  };

  Confidence(const StateSpace& space, double beta, double delta);

  /// Returns false if the counts show a transition rarer than beta. The rows are then worthless.
  bool update(const Counts& counts);

  /// `Counts::estimate`, moved into the intervals. Beta can pin a pair down after a few draws. It then gets no more,
  /// so its frequencies stay as wrong as they are. `counts` must be those of the last `update`.
  World plausible_estimate(const Counts& counts, const StateSpace& space) const;

  const Row& operator[](Index pair) const { return rows_[pair]; }
  bool has_known_support(Index pair) const { return rows_[pair].unseen == 0; }
  /// Whether more samples could tell nothing: it has one successor, or beta leaves its probabilities no room.
  bool is_known(Index pair) const { return rows_[pair].room < 1e-10; }
  double beta() const { return beta_; }
  /// The draws that settle any pair.
  double draws_for_support() const { return draws_for_support_; }
  /// The chance that the pair's draws would all miss one successor of probability beta; 0 once it is settled.
  double doubt(Index pair) const;

 private:
  bool update_row(Row& row, const std::vector<Outcome>& outcomes, std::uint64_t samples) const;

  double beta_;
  double log_odds_;
  double draws_for_support_;
  std::vector<Row> rows_;
};

}  // namespace lcp
