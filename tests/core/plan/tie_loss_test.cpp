#include "plan/tie_loss.hpp"

#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("sampled runs add up what each step loses, and no more") {
  constexpr Index steps = 5;
  constexpr double leak = 1e-6;
  // State 0 fails. Each of the next leaks a little on the way to the one after, and all others have succeeded.
  Product product;
  Reachability reachability{{Values(1000, 1), {}}, Mask(1000, true), Mask(1000, true), {}};
  Strategy strategy(1000, none);
  reachability.probability.value[0] = 0;
  for (const Index state : indices_of(strategy)) {
    if (state >= 1 && state <= steps) {
      reachability.almost_sure[state] = false;
      strategy[state] = product.mdp.choice_count();
      product.mdp.add_transition(0, leak * state);
      product.mdp.add_transition(state + 1, 1 - leak * state);
      product.mdp.end_choice(1);
    }
    product.mdp.end_state();
  }
  product.initial = {{1, 1}};
  CHECK(largest_loss_in_a_step(product, reachability, strategy) == near(steps * leak));
  CHECK(sampled_loss(product, reachability, strategy) == near((1 + 2 + 3 + 4 + 5) * leak, 1e-6));
  product.initial = {{1, 0.5}, {steps + 1, 0.5}};
  CHECK(sampled_loss(product, reachability, strategy) < 7.5 * leak);
}

}  // namespace lcp::testing
