#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "model/mdp.hpp"

namespace lcp {

struct ChainPath {
  Index start;  ///< A place among the starts that were given.
  std::vector<Index> transitions;
};

/// Dijkstra's algorithm in a Markov chain, on -log probabilities, since the products of a long path underflow. A search
/// takes time only for the states that it meets.
class LikeliestPaths {
 public:
  /// `from` is `none` for a start.
  using IsLast = std::function<bool(Index from, Index to)>;
  using TransitionsOf = std::function<IndexRange(Index state)>;

  explicit LikeliestPaths(const Mdp& chain);
  /// For a chain that grows during the search, and whose `rows` are therefore in no order.
  LikeliestPaths(const Mdp& rows, TransitionsOf transitions_of)
      : chain_(rows), transitions_of_(std::move(transitions_of)) {}

  /// A likeliest path that ends with a step for which `is_last` holds.
  std::optional<ChainPath> find(const std::vector<Weighted<Index>>& starts, const IsLast& is_last);

  /// In all searches so far.
  std::size_t transitions_seen() const { return transitions_seen_; }

 private:
  struct WayIn {
    Index search = 0;
    Index from = none;
    Index transition = none;  ///< Or the place of a start.
    double surprise = 0;
  };

  const Mdp& chain_;
  TransitionsOf transitions_of_;
  std::vector<WayIn> way_in_;
  Index search_ = 0;
  std::size_t transitions_seen_ = 0;
};

}  // namespace lcp
