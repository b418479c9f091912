#include "solve/scc_mdp.hpp"

#include <utility>

#include "support/error.hpp"

namespace lcp {
namespace {

/// The items of each row, row by row in `order`. `first` is by row.
template <class Item>
std::vector<Item> in_order(std::vector<Item> items, const std::vector<Index>& first, const std::vector<Index>& order) {
  constexpr std::size_t lookahead = 12;  // Rows. They lie far apart, so they are asked for early.
  std::vector<Item> moved(items.size());
  Item* next = moved.data();
  for (const Index step : indices_of(order)) {
    if (step + lookahead < order.size()) prefetch(items.data() + first[order[step + lookahead]]);
    for (Index item = first[order[step]]; item < first[order[step] + 1]; ++item) *next++ = items[item];
  }
  return moved;
}

}  // namespace

// One array at a time, so that only one is held twice.
void SccMdp::reorder(const std::vector<Index>& order) {
  Mdp& mdp = derived.mdp;
  std::vector<Index> place(mdp.state_count(), count_of(order));
  std::vector<Index> first_of_state(mdp.state_count());
  for (const Index step : indices_of(order)) place[order[step]] = step;
  for (const Index state : mdp.states()) first_of_state[state] = mdp.first_transition[mdp.first_choice[state]];

  for (Index& target : mdp.target) target = place[target];
  mdp.probability = Numbers(in_order(std::move(mdp.probability.edit()), first_of_state, order));
  mdp.target = in_order(std::move(mdp.target), first_of_state, order);
  mdp.cost = Numbers(in_order(std::move(mdp.cost.edit()), mdp.first_choice, order));
  derived.origin = in_order(std::move(derived.origin), mdp.first_choice, order);

  std::vector<Index>& lengths = mdp.first_transition;
  for (const Index choice : indices_of(derived.origin)) lengths[choice] = lengths[choice + 1] - lengths[choice];
  lengths = in_order(std::move(lengths), mdp.first_choice, order);
  std::exclusive_scan(lengths.begin(), lengths.end(), lengths.begin(), Index{0});

  const std::vector<Index> first_choice = mdp.first_choice;
  const std::vector<Index> before = members;
  for (const Index step : indices_of(order)) {
    mdp.first_choice[step + 1] = mdp.first_choice[step] + first_choice[order[step] + 1] - first_choice[order[step]];
    members[step] = before[order[step]];
  }
}

void refuse_unrepresentable() {
  throw LimitError(
      {"Some runs take more than 1e308 steps on average, which is beyond the range of our numbers.", {"world"}});
}

}  // namespace lcp
