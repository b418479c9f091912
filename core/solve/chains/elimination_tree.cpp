#include "solve/chains/elimination_tree.hpp"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>
#include <utility>

namespace lcp {
namespace {

/// By position, the earlier positions that it has a transition to or from.
Rows earlier_neighbours(const Mdp& chain, const std::vector<Index>& position) {
  const Index size = chain.state_count() - 1;
  return Rows::gather(size, [&](auto visit) {
    for (const Index state : indices(size)) {
      for (const Index transition : chain.transitions(state)) {
        if (chain.target[transition] == size) continue;
        const auto [earlier, later] = std::minmax(position[state], position[chain.target[transition]]);
        visit(later, earlier);
      }
    }
  });
}

struct Tree {
  std::vector<Index> parent;  ///< The first of a position's later neighbours when its turn comes; or `none`.
  std::vector<Index> degree;  ///< How many those are.
};

/// A position becomes a neighbour of all on the paths from its earlier neighbours up to it (Liu, 1986).
std::optional<Tree> grow_tree(const Rows& earlier, std::size_t most_neighbours) {
  Tree tree{std::vector<Index>(earlier.size(), none), std::vector<Index>(earlier.size(), 0)};
  std::vector<Index> visitor(earlier.size(), none);
  std::size_t neighbours = 0;
  for (const Index position : indices(earlier.size())) {
    visitor[position] = position;
    for (const Index start : earlier[position]) {
      for (Index node = start; visitor[node] != position; node = tree.parent[node]) {
        visitor[node] = position;
        ++tree.degree[node];
        ++neighbours;
        if (tree.parent[node] == none) tree.parent[node] = position;
      }
    }
    if (neighbours > most_neighbours) return std::nullopt;
  }
  return tree;
}

/// New positions in which each subtree is consecutive and ends in its root.
std::vector<Index> postorder(const std::vector<Index>& parent) {
  std::vector<Index> weight(parent.size(), 1);
  for (const Index node : indices_of(parent)) {
    if (parent[node] != none) weight[parent[node]] += weight[node];
  }
  std::vector<Index> place(parent.size());
  std::vector<Index> free_below(parent.size());
  Index free_for_roots = count_of(parent);
  for (Index node = count_of(parent); node-- > 0;) {
    Index& end = parent[node] == none ? free_for_roots : free_below[parent[node]];
    free_below[node] = place[node] = end - 1;
    end -= weight[node];
  }
  return place;
}

/// A parent joins the front of its last child if that adds only a few zeros, which cost less than a new front.
void form_fronts(const Tree& tree, EliminationTree& plan) {
  constexpr std::size_t most_zeros = 16;
  std::vector<Index> children(tree.parent.size(), 0);
  for (const Index position : indices_of(tree.parent)) {
    if (tree.parent[position] != none) ++children[tree.parent[position]];
    const bool follows_child = position > 0 && tree.parent[position - 1] == position;
    if (follows_child &&
        std::size_t{tree.degree[position] + 1 - tree.degree[position - 1]} * plan.fronts.back().pivots.size() <=
            most_zeros) {
      ++plan.fronts.back().pivots.last;
      plan.fronts.back().children += children[position] - 1;
    } else {
      plan.fronts.push_back({{position, position + 1}, children[position]});
    }
  }
  for (const EliminationTree::Front& front : plan.fronts) {
    const std::size_t pivots = front.pivots.size();
    const std::size_t border = tree.degree[front.pivots.last - 1];
    plan.entries += pivots * (pivots + 2 * border);
    const auto cube = [](double side) { return side * side * side; };
    plan.multiplications += (cube(static_cast<double>(pivots + border)) - cube(static_cast<double>(border))) / 3;
  }
}

}  // namespace

std::vector<Index> fill_reducing_order(const Mdp& chain) {
  const Index size = chain.state_count() - 1;
  std::vector<Index> unchanged(size);
  std::iota(unchanged.begin(), unchanged.end(), 0);
  const Rows earlier = earlier_neighbours(chain, unchanged);
  Eigen::SparseMatrix<char> pattern(static_cast<int>(size), static_cast<int>(size));
  pattern.reserve(static_cast<Eigen::Index>(chain.target.size() + size));
  std::vector<Index> listed_for(size, none);
  for (const Index state : indices(size)) {
    pattern.startVec(state);
    for (const Index neighbour : earlier[state]) {
      if (std::exchange(listed_for[neighbour], state) != state)
        pattern.insertBackByOuterInnerUnordered(state, neighbour) = 1;
    }
    pattern.insertBackByOuterInnerUnordered(state, state) = 1;
  }
  pattern.finalize();
  Eigen::AMDOrdering<int>::PermutationType permutation;
  Eigen::AMDOrdering<int>()(pattern.selfadjointView<Eigen::Upper>(), permutation);
  return {permutation.indices().begin(), permutation.indices().end()};
}

std::optional<EliminationTree> plan_elimination(const Mdp& chain, const std::vector<Index>& order,
                                                std::size_t most_entries) {
  EliminationTree plan;
  plan.position.assign(order.size() + 1, count_of(order));
  for (const Index position : indices_of(order)) plan.position[order[position]] = position;
  const std::optional<Tree> tree = grow_tree(earlier_neighbours(chain, plan.position), most_entries / 2);
  if (!tree) return std::nullopt;

  const std::vector<Index> place = postorder(tree->parent);
  Tree ordered = *tree;
  for (const Index position : indices_of(order)) {
    plan.position[order[position]] = place[position];
    ordered.parent[place[position]] = tree->parent[position] == none ? none : place[tree->parent[position]];
    ordered.degree[place[position]] = tree->degree[position];
  }
  form_fronts(ordered, plan);
  return plan;
}

}  // namespace lcp
