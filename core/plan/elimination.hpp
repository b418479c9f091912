#pragma once

#include <cstddef>
#include <vector>

#include "plan/bellman.hpp"

namespace lcp {

/// Solves x = b + P x by eliminating states in Eigen's fill-reducing order.
///
/// Each pivot is the sum of the probabilities of leaving, never 1 minus that of staying (Grassmann, Taksar and Heyman).
/// With no subtraction, a non-negative b gives every entry of x to nearly full relative precision, however slowly the
/// chain mixes. A general sparse LU loses one digit for each factor of ten in the expected number of steps.
class Elimination {
 public:
  /// Every state of `chain` has one choice, but the last, which is terminal and is reached from all others.
  explicit Elimination(const Mdp& chain);

  /// Does about `work` more operations, so that a caller can race this against iteration.
  void advance(std::size_t work, Progress& progress);
  bool finished() const { return pivot_.size() == order_.size(); }
  /// Whether it stopped for good because the factors outgrew their memory.
  bool abandoned() const { return abandoned_; }

  /// Whether some runs were cut off after about 1e200 steps to avoid overflow, so that solutions are too small.
  bool cut_short() const { return cut_short_; }

  Values solve(const Values& rewards) const;

 private:
  struct Factor {
    std::vector<std::size_t> starts = {0};
    std::vector<Index> column;
    std::vector<double> weight;

    void add(Index at, double value);
    double dot(Index row, const Values& values) const;
  };

  std::size_t eliminate_next_row();

  const Mdp& chain_;
  std::vector<Index> order_;
  std::vector<Index> position_;
  Factor lower_;
  Factor upper_;
  Values pivot_;
  Values exit_;
  Values row_;
  std::vector<Index> seen_in_row_;
  bool abandoned_ = false;
  bool cut_short_ = false;
};

}  // namespace lcp
