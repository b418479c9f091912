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
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  return pairs;
}

}  // namespace lcp
