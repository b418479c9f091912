#include "solve/box_policy_iteration.hpp"

#include "solve/chains/chain_solver.hpp"

namespace lcp {

void guess_values(const Mdp& mdp, const Boxes& boxes, BoxGame game, Values& values, Strategy& greedy,
                  Progress& progress) {
  constexpr Index most_rounds = 30;  // The players may go round in circles.
  constexpr double noise = 1e-13;    // A relative change that is only rounding.
  const BoxExpectation expectation(mdp, boxes, game.nature);
  Values masses(mdp.target.size());
  for (Index round = 0; round < most_rounds; ++round) {
    Mdp chain;
    Values rewards;
    for (const Index state : mdp.states()) {
      if (mdp.choices(state).empty()) {
        rewards.push_back(values[state]);
        chain.add_transition(mdp.state_count(), 1);
      } else {
        const Index choice = greedy[state] = backup(mdp, state, game.agent, expectation, values).choice;
        for (const Index transition : mdp.transitions(choice)) masses[transition] = 0;
        expectation.distribute(choice, values, [&](Index transition, double mass) { masses[transition] += mass; });
        for (const Index transition : mdp.transitions(choice)) {
          if (masses[transition] > 0)
            chain.add_transition(mdp.target[transition], (1 - game.ending) * masses[transition]);
        }
        rewards.push_back((1 - game.ending) * mdp.cost[choice] + game.ending * game.ending_reward);
        chain.add_transition(mdp.state_count(), game.ending);
      }
      chain.end_choice(0);
      chain.end_state();
    }
    chain.end_state();
    rewards.push_back(0);
    const Values next = ChainSolver(chain, first_choices(chain), progress).solve(rewards).value;
    bool moved = false;
    for (const Index state : mdp.states()) {
      moved = moved || std::abs(next[state] - values[state]) > noise * next[state];
      values[state] = next[state];
    }
    if (!moved) break;
  }
}

}  // namespace lcp
