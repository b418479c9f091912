#include "plan/tie_loss.hpp"

#include "support/random.hpp"

namespace lcp {
namespace {

bool may_lose(Index state, const Reachability& reachability, const Strategy& strategy) {
  return strategy[state] != none && !reachability.almost_sure[state] && reachability.probability.value[state] > 0;
}

double loss_in_step(const Mdp& mdp, Index state, Index choice, const Values& chance) {
  return -expected_change(mdp, state, choice, chance) / chance[state];
}

}  // namespace

double largest_loss_in_a_step(const Product& product, const Reachability& reachability, const Strategy& strategy) {
  double largest = 0;
  for (const Index state : product.mdp.states()) {
    if (may_lose(state, reachability, strategy))
      largest = std::max(largest, loss_in_step(product.mdp, state, strategy[state], reachability.probability.value));
  }
  return largest;
}

double sampled_loss(const Product& product, const Reachability& reachability, const Strategy& strategy) {
  constexpr Index runs = 64;
  constexpr double standard_errors = 3;
  const Mdp& mdp = product.mdp;
  const Values& chance = reachability.probability.value;
  Random random(1);
  double sum = 0;
  double sum_of_squares = 0;
  for (Index run = 0; run < runs; ++run) {
    double loss = 0;
    Index state = random.pick(product.initial, [](Weighted<Index> start) { return start.probability; }).state;
    for (Index step = 0; step < mdp.state_count() / runs && may_lose(state, reachability, strategy); ++step) {
      loss += loss_in_step(mdp, state, strategy[state], chance);
      state = mdp.target[random.pick(mdp.transitions(strategy[state]), [&](Index transition) {
        return mdp.probability[transition] * chance[mdp.target[transition]] / chance[state];
      })];
    }
    sum += loss;
    sum_of_squares += loss * loss;
  }
  const double mean = sum / runs;
  return mean - standard_errors * std::sqrt(std::max(0.0, sum_of_squares / runs - mean * mean) / (runs - 1));
}

}  // namespace lcp
