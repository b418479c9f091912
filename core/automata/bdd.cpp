#include "automata/bdd.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {

std::optional<Bdd> BddPool::Memo::find(Bdd function) const {
  const Index number = functions_.find(index_of(function));
  return number == none ? std::nullopt : std::optional(results_[number]);
}

Bdd BddPool::Memo::add(Bdd function, Bdd result) {
  functions_.number(index_of(function));
  return results_.emplace_back(result);
}

BddPool::BddPool() : heights_(2, 0), recent_choices_(1024) {
  nodes_.number({{none, 0, 0}});
  nodes_.number({{none, 1, 1}});
}

void BddPool::spend(std::size_t steps) const {
  if (steps > steps_left_) throw LimitError({"The task takes too much work to translate." + advice_, {"spec"}});
  steps_left_ -= steps;
}

Bdd BddPool::node(Index variable, Bdd low, Bdd high) {
  spend(1);
  if (branch(low, variable, true) == high) return low;
  if (nodes_.size() >= limit::decision_nodes) {
    throw LimitError({"The task is too intricate: its automaton needs more than " +
                          format_count(limit::decision_nodes) + " decision nodes.",
                      {"spec"}});
  }
  if (nodes_.size() > 2 * recent_choices_.size()) recent_choices_.assign(4 * recent_choices_.size(), {});
  const Index number = nodes_.number({{variable, index_of(low), index_of(high)}});
  if (number == heights_.size()) {
    constexpr std::size_t steps_of_new_node = 2;
    spend(steps_of_new_node);
    heights_.push_back(std::max(heights_[index_of(low)], heights_[index_of(high)]));
    if (is_chained(variable) && ++heights_.back() > limit::running_bounds) {
      throw LimitError(
          {"More than " + format_count(limit::running_bounds) + " of the task's time bounds run at once.", {"spec"}});
    }
  }
  return Bdd{number};
}

Bdd BddPool::choose(Bdd condition, Bdd then, Bdd otherwise) {
  if (condition == then) then = Bdd::one;
  if (condition == otherwise) otherwise = Bdd::zero;
  if (condition == Bdd::one || then == otherwise) return then;
  if (condition == Bdd::zero) return otherwise;
  if (then == Bdd::one && otherwise == Bdd::zero) return condition;

  const auto hash = static_cast<std::size_t>(hash_of(std::array{condition, then, otherwise}));
  const auto& recent = recent_choices_[hash & (recent_choices_.size() - 1)];
  if (recent[0] == condition && recent[1] == then && recent[2] == otherwise) return recent[3];

  const Index first = std::min({top(condition), top(then), top(otherwise)});
  const Bdd low = choose(branch(condition, first, false), branch(then, first, false), branch(otherwise, first, false));
  const Bdd high = choose(branch(condition, first, true), branch(then, first, true), branch(otherwise, first, true));
  const Bdd result = node(first, low, high);
  recent_choices_[hash & (recent_choices_.size() - 1)] = {condition, then, otherwise, result};
  return result;
}

std::vector<Index> BddPool::example(Bdd function) const {
  std::vector<Index> variables;
  while (function != Bdd::one) {
    const Index variable = top(function);
    const bool value = branch(function, variable, false) == Bdd::zero;
    if (value) variables.push_back(variable);
    function = branch(function, variable, value);
  }
  return variables;
}

std::vector<Index> BddPool::support(Bdd function) const {
  std::vector<Index> variables;
  Numbering<Index> seen;
  seen.number(index_of(function));
  for (Index next = 0; next < seen.size(); ++next) {
    const Node& current = nodes_[seen[next]];
    if (current[0] == none) continue;
    variables.push_back(current[0]);
    seen.number(current[1]);
    seen.number(current[2]);
  }
  spend(seen.size());
  std::sort(variables.begin(), variables.end());
  variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
  return variables;
}

struct BddPool::Cover {
  std::size_t most_cubes;
  std::vector<Cube> cubes = {};
  Cube prefix = {};
};

std::optional<std::vector<Cube>> BddPool::cover(Bdd lower, Bdd upper, std::size_t most_cubes) {
  Cover cover{most_cubes};
  cover_between(lower, upper, cover);
  if (cover.cubes.size() > most_cubes) return std::nullopt;
  return cover.cubes;
}

// Minato and Morreale's algorithm. Adds cubes whose sum lies between the two functions, and returns that sum.
Bdd BddPool::cover_between(Bdd lower, Bdd upper, Cover& cover) {
  if (lower == Bdd::zero || cover.cubes.size() > cover.most_cubes) return lower;
  if (upper == Bdd::one) {
    cover.cubes.push_back(cover.prefix);
    return Bdd::one;
  }
  const Index first = std::min(top(lower), top(upper));
  std::array<Bdd, 2> covered{};
  Bdd uncovered = Bdd::zero;
  for (const bool value : {true, false}) {
    const Bdd needed = branch(lower, first, value);
    const Bdd needed_here_only = both(needed, negate(branch(upper, first, !value)));
    cover.prefix.push_back({first, value});
    const Bdd sum = cover_between(needed_here_only, branch(upper, first, value), cover);
    cover.prefix.pop_back();
    covered[value ? 1 : 0] = sum;
    uncovered = either(uncovered, both(needed, negate(sum)));
  }
  const Bdd shared = cover_between(uncovered, both(branch(upper, first, false), branch(upper, first, true)), cover);
  return either(shared, node(first, covered[0], branch(covered[1], first, true)));
}

}  // namespace lcp
