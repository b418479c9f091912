#pragma once

#include <span>

#include "plan/bellman.hpp"

namespace lcp {

/// Non-negative values, each with a bound on its relative error.
struct Estimates {
  Values value;
  Values error;
};

/// Total costs are solved one strongly connected component at a time, last first. A *block* is such a component as an
/// MDP of its own: its members, and then one terminal state that stands for everything outside. Self-loops are divided
/// out, so that a sticky state takes one step.
struct Block {
  std::vector<Index> members;
  DerivedMdp derived;

  /// The state that was `order[i]` becomes i. The terminal one stays last.
  void reorder(const std::vector<Index>& order);
};

/// A block's states are its component's members backwards, since those found last tend to lie nearest to its exits.
class BlockCutter {
 public:
  /// A choice's cost and exits, once the values outside its block are known.
  struct Row {
    double leaving = 0;  ///< The probability of not staying put. If it is 0, the choice is useless.
    double cost = 0;     ///< Expected until the state is left, with the value of leaving the block.
    double inherited_error = 0;
  };

  BlockCutter(const Mdp& mdp, Components components);

  Index block_count() const { return components_.size(); }
  std::span<const Index> members(Index block) const { return components_.members[block]; }

  Row row(Index state, Index choice, double cost, const Estimates& solved) const;
  /// Adds the choice's transitions to the block that is being built.
  void add_transitions(Mdp& block, Index state, Index choice, double leaving) const;

 private:
  const Mdp& mdp_;
  Components components_;
  std::vector<Index> place_in_block_;
};

/// Throws `LimitError` unless the value is finite.
void require_representable(double value);

}  // namespace lcp
