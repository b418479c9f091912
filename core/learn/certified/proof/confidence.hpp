#pragma once

#include <vector>

#include "learn/learner.hpp"

namespace lcp {

/// Steps 1 to 3: what the counts prove about each pair. All of it holds together, at all times, with probability
/// 1 - delta.
class Confidence {
 public:
  struct Successor {
    WorldState state;
    Interval probability;
    double frequency;  ///< Positive. It only steers.
  };

  struct Row {
    std::vector<Successor> seen;  ///< Or known from the graph. In order of state.
    double unseen = 1;            ///< The most that all others can have. At 0 the support is known.
    std::uint64_t samples = 0;    ///< That it rests on, which may be those of other pairs of its kind.
  };

  /// Which of its premises the samples speak against.
  enum class Contradiction { nothing, beta, graph, rules };

  /// It refers to the problem's space and knowledge.
  explicit Confidence(const LearningProblem& problem);

  /// After a contradiction the rows are worthless.
  Contradiction update(const Counts& counts);

  const Row& operator[](Index pair) const { return rows_[pair]; }
  /// Of a reset, unless the start is known.
  const Row& start() const { return start_; }
  Index pair_count() const { return count_of(rows_); }
  bool has_known_support(Index pair) const { return rows_[pair].unseen == 0; }
  /// 0 if none is known.
  double beta() const { return beta_; }
  /// The draws after which a support is known, if they show so many successors. Infinite without a beta or a graph.
  double draws_for_support(Index seen = 1) const;

 private:
  void share_delta();
  bool update_row(Row& row, const std::vector<Outcome>& outcomes, std::uint64_t samples) const;
  bool raise_to_beta(Row& row) const;
  Contradiction update_by_kinds(const Counts& counts);
  bool agrees_with_its_kind(const Counts& counts, Index pair) const;

  const StateSpace& space_;
  const Knowledge* knowledge_;
  double beta_;
  double delta_;
  double odds_ = 0;  ///< 1 / alpha
  double log_odds_ = 0;
  std::vector<Row> rows_;
  Row start_;
};

}  // namespace lcp
