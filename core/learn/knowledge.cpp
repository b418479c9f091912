#include "learn/knowledge.hpp"

#include <algorithm>

namespace lcp {
namespace {

/// By transition, a number that it shares with those whose probabilities differ from its own by rounding alone.
std::vector<Index> number_probabilities(const std::vector<double>& probabilities) {
  constexpr double rounding = 1e-14;
  std::vector<double> distinct = probabilities;
  std::sort(distinct.begin(), distinct.end());
  const auto is_same = [](double least, double other) { return other <= least * (1 + rounding); };
  distinct.erase(std::unique(distinct.begin(), distinct.end(), is_same), distinct.end());
  std::vector<Index> numbers;
  numbers.reserve(probabilities.size());
  for (const double probability : probabilities)
    numbers.push_back(
        static_cast<Index>(std::upper_bound(distinct.begin(), distinct.end(), probability) - distinct.begin()));
  return numbers;
}

/// Pairs are of one kind if their transitions have the same `numbers`, in any order.
Knowledge tie(const Dynamics& dynamics, const std::vector<Index>& numbers, bool may_share_kinds) {
  Knowledge knowledge;
  Numbering<std::vector<Index>> kinds;
  std::vector<Index> first_part;
  for (const Index pair : indices(dynamics.pair_count())) {
    const IndexRange row = dynamics.transitions(pair);
    std::vector<Index> sorted(numbers.begin() + row.first, numbers.begin() + row.last);
    std::sort(sorted.begin(), sorted.end());
    std::vector<Index> distinct = sorted;
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    const Index kind = may_share_kinds ? kinds.number(sorted) : pair;
    if (kind == knowledge.kind_count) {
      ++knowledge.kind_count;
      first_part.push_back(count_of(knowledge.parts));
      for (const Index number : distinct)
        knowledge.parts.push_back({kind, place_among(sorted, number + 1) - place_among(sorted, number)});
    }
    for (const Index transition : row) {
      knowledge.successors.add(dynamics.target[transition]);
      knowledge.part_of.add(first_part[kind] + place_among(distinct, numbers[transition]));
    }
    knowledge.successors.end_row();
    knowledge.part_of.end_row();
  }
  return knowledge;
}

}  // namespace

Index Knowledge::place_of(Index pair, WorldState successor) const {
  const auto row = successors[pair];
  const Index place = place_among(row, index_of(successor));
  return place < row.size() && row[place] == index_of(successor) ? place : none;
}

Knowledge knowledge_of_graph(const Dynamics& dynamics) { return tie(dynamics, dynamics.target, false); }

Knowledge knowledge_of_rules(const Dynamics& generic) {
  return tie(generic, number_probabilities(generic.probability.expanded()), true);
}

}  // namespace lcp
