#include "learn/pairs.hpp"

#include <algorithm>

namespace lcp {

std::vector<Index> pairs_of_choices(const Product& product, const StateSpace& space) {
  std::vector<Index> pairs(product.mdp.choice_count(), none);
  for (Index state = 1; state < product.mdp.state_count(); ++state) {
    Index choice = product.mdp.first_choice[state];
    for (const Index pair : space.pairs(product.states[state].world)) pairs[choice++] = pair;
  }
  return pairs;
}

std::vector<Index> distinct_pairs(std::vector<Index> pairs) {
  std::erase(pairs, none);
  if (pairs.empty()) return pairs;
  const std::size_t range = std::size_t{*std::max_element(pairs.begin(), pairs.end())} + 1;
  constexpr std::size_t marks_per_sorted_pair = 16;  // Of equal cost.
  if (range > marks_per_sorted_pair * pairs.size()) {
    std::sort(pairs.begin(), pairs.end());
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    return pairs;
  }
  Mask is_among(range, false);
  for (const Index pair : pairs) is_among[pair] = true;
  pairs.clear();
  for (const Index pair : indices_of(is_among)) {
    if (is_among[pair]) pairs.push_back(pair);
  }
  return pairs;
}

}  // namespace lcp
