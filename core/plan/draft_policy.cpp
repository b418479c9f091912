#include "plan/draft_policy.hpp"

#include "plan/draft_repair.hpp"

namespace lcp {

DraftPolicy::DraftPolicy(const StateSpace& space, const Automaton& automaton, const Plan& plan)
    : automaton_(automaton), world_states_(space.state_count()), cost_of_step_(space.cost.most()) {
  constexpr double runs_per_failure = 1e6;
  const Configuration start = Controller(plan.policy, automaton, space).start(space.initial[0].state);
  is_on_laps_ = start.mode == Mode::settled && !plan.steps_left_in_lap.empty();
  const std::vector<float>& steps = plan.steps_left_in_lap;
  const double dearest_run = is_on_laps_ ? cost_of_step_ * *std::max_element(steps.begin(), steps.end())
                                         : *std::max_element(plan.cost_to_go.begin(), plan.cost_to_go.end());
  cost_of_failure_ = runs_per_failure * (cost_of_step_ + dearest_run);
  value_.assign(std::size_t{world_states_} * automaton.states.size(), cost_of_failure_);
  step_.assign(value_.size(), no_step);
  for (const ProductState here : plan.policy.states.with_aliases()) {
    if (here.automaton == AutomatonState::violated) continue;
    is_on_laps_ ? adopt_lap(space, plan, here) : adopt_way_there(space, plan, here);
  }
}

void DraftPolicy::adopt_way_there(const StateSpace& space, const Plan& plan, ProductState product_state) {
  const Index number = plan.policy.states.find(product_state);
  const Rule& rule = plan.policy.rules[number];
  const double chance = plan.chance[number];
  value_[place_of(product_state)] = chance * plan.cost_to_go[number] + (1 - chance) * cost_of_failure_;
  Index& step = step_[place_of(product_state)];
  if (rule.settles || automaton_[product_state.automaton].finished) {
    step = settles;
  } else if (rule.jump_target != AutomatonState::violated) {
    const std::vector<AutomatonState>& jumps = automaton_[product_state.automaton].jumps;
    step = space.pairs(product_state.world).size() +
           static_cast<Index>(std::find(jumps.begin(), jumps.end(), rule.jump_target) - jumps.begin());
  } else if (rule.travels) {
    step = index_of(rule.travel);
  }
}

void DraftPolicy::adopt_lap(const StateSpace& space, const Plan& plan, ProductState product_state) {
  const Rule& rule = plan.policy.rules[plan.policy.states.find(product_state)];
  const bool jumps = rule.jump_target != AutomatonState::violated;
  const Index number =
      plan.policy.states.find({product_state.world, jumps ? rule.jump_target : product_state.automaton});
  if (number == none || plan.steps_left_in_lap[number] == 0) return;
  jumps ? adopt_way_there(space, plan, product_state) : void(step_[place_of(product_state)] = index_of(rule.rest));
  value_[place_of(product_state)] = cost_of_step_ * plan.steps_left_in_lap[number];
}

bool DraftPolicy::follow(const World& world, const WorldEdit& edit, Progress& progress) {
  const Numbers& cost = world.space.cost;
  if (cost.least() == 0 || (is_on_laps_ && (cost.least() != cost_of_step_ || cost.most() != cost_of_step_)))
    return false;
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

// Only downhill, so that a route ends.
std::pair<ProductState, bool> DraftPolicy::likely_step(const World& world, ProductState from, Action action) const {
  std::pair<ProductState, bool> likeliest{{from.world, AutomatonState::violated}, false};
  double most = 0;
  for (const Index transition : world.dynamics.transitions(world.space.pair(from.world, action))) {
    const WorldState state{world.dynamics.target[transition]};
    const Automaton::Edge edge = automaton_.read(from.automaton, world.space.letter_at(state));
    if (edge.target == AutomatonState::violated || world.dynamics.probability[transition] <= most) continue;
    const ProductState next = landed(world.space, {state, edge.target});
    const bool ends_lap = is_on_laps_ && edge.accepting;
    if (!ends_lap && value_[place_of(next)] >= value_[place_of(from)]) continue;
    most = world.dynamics.probability[transition];
    likeliest = {next, ends_lap};
  }
  return likeliest;
}

std::vector<WorldState> DraftPolicy::route(const World& world, ProductState start) const {
  std::vector<WorldState> states = {start.world};
  std::vector<Index> lap_ends;
  ProductState here = landed(world.space, start);
  while (const std::optional<Action> taken = action(world.space, here)) {
    const auto [next, ends_lap] = likely_step(world, here, *taken);
    if (next.automaton == AutomatonState::violated) return {};
    here = next;
    states.push_back(here.world);
    if (!ends_lap) continue;
    if (std::find(lap_ends.begin(), lap_ends.end(), place_of(here)) != lap_ends.end()) return states;
    lap_ends.push_back(place_of(here));
  }
  return step_[place_of(here)] == settles ? states : std::vector<WorldState>();
}

}  // namespace lcp
