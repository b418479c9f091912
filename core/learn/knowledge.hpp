#pragma once

#include "model/world.hpp"

namespace lcp {

/// What a learner may be told of the transitions. It holds none of their probabilities.
///
/// Pairs of one *kind* have the same probabilities, and so share their samples. A kind's successors fall into *parts*,
/// within which they are equally likely.
struct Knowledge {
  struct Part {
    Index kind;
    Index successors;
  };

  Rows successors;  ///< By pair, in order of state. Each has a positive probability.
  Rows part_of;     ///< By pair, for each of those.
  std::vector<Part> parts;
  Index kind_count = 0;

  Index kind_of(Index pair) const { return parts[part_of[pair][0]].kind; }
  /// The place of a state among the pair's successors, or `none`.
  Index place_of(Index pair, WorldState successor) const;
};

/// Each pair is a kind, and each transition a part.
Knowledge knowledge_of_graph(const Dynamics& dynamics);

/// Ties all that is equal in `generic`: dynamics made by the world's rules from numbers that have nothing in common, so
/// that only the rules can make two probabilities equal.
Knowledge knowledge_of_rules(const Dynamics& generic);

}  // namespace lcp
