#include "plan/draft_policy.hpp"

#include "plan/draft_repair.hpp"

namespace lcp {

DraftPolicy::DraftPolicy(const StateSpace& space, const Automaton& automaton, const Plan& plan)
    : automaton_(automaton), world_states_(space.state_count()) {
  constexpr double runs_per_failure = 1e6;
  cost_of_failure_ =
      runs_per_failure * (space.cost.most() + *std::max_element(plan.cost_to_go.begin(), plan.cost_to_go.end()));
  value_.assign(std::size_t{world_states_} * automaton.states.size(), cost_of_failure_);
  step_.assign(value_.size(), no_step);
  for (const ProductState here : plan.policy.states.with_aliases()) {
    if (here.automaton == AutomatonState::violated) continue;
    const Index number = plan.policy.states.find(here);
    const Rule& rule = plan.policy.rules[number];
    const double chance = plan.chance[number];
    value_[place_of(here)] = chance * plan.cost_to_go[number] + (1 - chance) * cost_of_failure_;
    Index& step = step_[place_of(here)];
    if (rule.settles || automaton[here.automaton].finished) {
      step = settles;
    } else if (rule.jump_target != AutomatonState::violated) {
      const std::vector<AutomatonState>& jumps = automaton[here.automaton].jumps;
      step = space.pairs(here.world).size() +
             static_cast<Index>(std::find(jumps.begin(), jumps.end(), rule.jump_target) - jumps.begin());
    } else if (rule.travels) {
      step = index_of(rule.travel);
    }
  }
}

bool DraftPolicy::follow(const World& world, const WorldEdit& edit, Progress& progress) {
  const Index earlier_states = std::exchange(world_states_, world.space.state_count());
  const std::size_t size = std::size_t{world_states_} * automaton_.states.size();
  const Values earlier_values = std::exchange(value_, Values(size, cost_of_failure_));
  const std::vector<Index> earlier_steps = std::exchange(step_, std::vector<Index>(size, no_step));
  for (const Index layer : indices_of(automaton_.states)) {
    for (const Index state : indices(world_states_)) {
      if (edit.earlier[state] == none) continue;
      value_[layer * world_states_ + state] = earlier_values[layer * earlier_states + edit.earlier[state]];
      step_[layer * world_states_ + state] = earlier_steps[layer * earlier_states + edit.earlier[state]];
    }
  }
  return Repair(*this, world, progress).mend(edit.changed);
}

ProductState DraftPolicy::landed(const StateSpace& space, ProductState product_state) const {
  const Index step = step_[place_of(product_state)];
  const Index actions = space.pairs(product_state.world).size();
  if (step >= actions && step < settles)
    product_state.automaton = automaton_[product_state.automaton].jumps[step - actions];
  return product_state;
}

std::optional<Action> DraftPolicy::action(const StateSpace& space, ProductState product_state) const {
  const Index step = step_[place_of(landed(space, product_state))];
  return step < space.pairs(product_state.world).size() ? std::optional(Action{step}) : std::nullopt;
}

std::vector<WorldState> DraftPolicy::route(const World& world, ProductState start) const {
  std::vector<WorldState> states = {start.world};
  ProductState here = landed(world.space, start);
  while (const std::optional<Action> taken = action(world.space, here)) {
    double most = 0;
    const ProductState from = here;
    for (const Index transition : world.dynamics.transitions(world.space.pair(from.world, *taken))) {
      const WorldState state{world.dynamics.target[transition]};
      const ProductState next{state, automaton_.read(from.automaton, world.space.letter_at(state)).target};
      if (next.automaton == AutomatonState::violated || world.dynamics.probability[transition] <= most) continue;
      // Only downhill, so that it ends.
      if (value_[place_of(landed(world.space, next))] >= value_[place_of(from)]) continue;
      most = world.dynamics.probability[transition];
      here = landed(world.space, next);
    }
    if (most == 0) return {};
    states.push_back(here.world);
  }
  return step_[place_of(here)] == settles ? states : std::vector<WorldState>();
}

}  // namespace lcp
