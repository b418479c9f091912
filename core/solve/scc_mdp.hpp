#pragma once

#include <span>

#include "solve/bellman.hpp"

namespace lcp {

/// Non-negative values, each with a bound on its relative error.
struct Estimates {
  Values value;
  Values error;
};

/// Total costs are solved one strongly connected component at a time, last first. This is such an SCC as an
/// MDP of its own: its members, and then one terminal state that stands for everything outside. Self-loops are divided
/// out, so that a sticky state takes one step.
struct SccMdp {
  std::vector<Index> members;
  DerivedMdp derived;

  /// The state that was `order[i]` becomes i. The terminal one stays last.
  void reorder(const std::vector<Index>& order);
};

/// An SCC's states are its component's members backwards, since those found last tend to lie nearest to its exits.
class SccDecomposition {
 public:
  /// A choice's cost and exits, once the values outside its SCC are known.
  struct Row {
    double leaving = 0;  ///< The probability of not staying put. If it is 0, the choice is useless.
    double cost = 0;     ///< Expected until the state is left, with the value of leaving the SCC.
    double inherited_error = 0;
  };

  SccDecomposition(const Mdp& mdp, Partition components);

  Index scc_count() const { return components_.size(); }
  std::span<const Index> members(Index scc) const { return components_.members[scc]; }

  Row row(Index state, Index choice, double cost, const Estimates& solved) const;
  /// Adds the choice's transitions to the SCC that is being built.
  void add_transitions(Mdp& scc, Index state, Index choice, double leaving) const;

 private:
  const Mdp& mdp_;
  Partition components_;
  std::vector<Index> place_in_scc_;
};

/// Throws `LimitError` unless the value is finite.
void require_representable(double value);

}  // namespace lcp
