#include "worlds/prism/exploration/guard_index.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace lcp::prism {
namespace {

double range_size(const Variable& variable) { return variable.most - variable.least + 1; }

/// The values of a variable that a guard admits, counted from its least.
IndexRange admitted(const Guard& guard, Index number, const Variable& variable) {
  double least = variable.least;
  double most = variable.most;
  for (const Bounds& bounds : guard.bounds) {
    if (bounds.variable != number) continue;
    least = std::max(least, bounds.least);
    most = std::min(most, bounds.most);
  }
  if (least > most) return {0, 0};
  return {static_cast<Index>(least - variable.least), static_cast<Index>(most - variable.least) + 1};
}

}  // namespace

// Breadth first, so that the budget goes to the splits that matter most.
GuardIndex::GuardIndex(const std::vector<const Guard*>& guards, const std::vector<Variable>& variables) : nodes_(1) {
  nodes_[0].guards.resize(guards.size());
  std::iota(nodes_[0].guards.begin(), nodes_[0].guards.end(), 0);
  // Entries of the index. More would spare looks at guards, and take memory.
  constexpr double base_budget = 4096;
  constexpr double budget_per_guard = 16;
  double budget = base_budget + budget_per_guard * count_of(guards);
  std::vector<std::set<Index>> used = {{}};
  for (Index current = 0; current < nodes_.size(); ++current) {
    const double count = count_of(nodes_[current].guards);
    if (count <= 2) continue;
    // By variable, how many guards a random value of it rules out.
    std::map<Index, double> ruled_out;
    for (const Index guard : nodes_[current].guards) {
      std::set<Index> tested = used[current];
      for (const Bounds& bounds : guards[guard]->bounds) {
        const Variable& variable = variables[bounds.variable];
        if (range_size(variable) > budget || !tested.insert(bounds.variable).second) continue;
        ruled_out[bounds.variable] +=
            1 - admitted(*guards[guard], bounds.variable, variable).size() / range_size(variable);
      }
    }
    const auto entries = [&](Index variable, double saving) {
      return range_size(variables[variable]) * (1 + count - saving);
    };
    Index best = none;
    double best_saving = count / 4;
    for (const auto& [variable, saving] : ruled_out) {
      if (saving <= best_saving || entries(variable, saving) > budget) continue;
      best = variable;
      best_saving = saving;
    }
    if (best == none) continue;

    budget -= entries(best, best_saving);
    const Index first_child = count_of(nodes_);
    const std::vector<Index> split =
        std::exchange(nodes_[current], {{}, best, variables[best].least, first_child}).guards;
    nodes_.resize(first_child + static_cast<std::size_t>(range_size(variables[best])));
    std::set<Index> used_below = used[current];
    used_below.insert(best);
    used.resize(nodes_.size(), used_below);
    for (const Index guard : split) {
      for (const Index value : admitted(*guards[guard], best, variables[best]))
        nodes_[first_child + value].guards.push_back(guard);
    }
  }
}

}  // namespace lcp::prism
