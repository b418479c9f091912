#pragma once

#include <vector>

#include "worlds/prism/model.hpp"

namespace lcp::prism {

/// A decision tree on variables that leads to the few guards that may hold. Generated models have a command for each
/// state, and would otherwise take quadratic time.
class GuardIndex {
 public:
  GuardIndex(const std::vector<const Guard*>& guards, const std::vector<Variable>& variables);

  /// In ascending order. They include all that hold.
  const std::vector<Index>& candidates(const Valuation& values) const {
    const Node* node = nodes_.data();
    while (node->variable != none)
      node = &nodes_[node->first_child + static_cast<Index>(values[node->variable] - node->least)];
    return node->guards;
  }

 private:
  struct Node {
    std::vector<Index> guards;
    Index variable = none;
    double least = 0;
    Index first_child = 0;
  };

  std::vector<Node> nodes_;
};

/// Of anything that has a `guard`.
template <class Guarded>
GuardIndex index_guards(const std::vector<Guarded>& items, const std::vector<Variable>& variables) {
  std::vector<const Guard*> guards;
  guards.reserve(items.size());
  for (const Guarded& item : items) guards.push_back(&item.guard);
  return {guards, variables};
}

}  // namespace lcp::prism
