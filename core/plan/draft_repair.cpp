#include "plan/draft_repair.hpp"

namespace lcp {
namespace {

constexpr Index lap_is_over = none - 1;

Graph predecessors_in(const World& world) {
  GraphBuilder successors(world.space.state_count());
  for (const Index state : indices(world.space.state_count())) {
    for (const Index pair : world.space.pairs(WorldState{state})) {
      for (const Index transition : world.dynamics.transitions(pair)) successors.add(world.dynamics.target[transition]);
    }
    successors.end_row();
  }
  return reversed(std::move(successors).finish());
}

}  // namespace

DraftPolicy::Repair::Repair(DraftPolicy& draft, const World& world, Progress& progress)
    : draft_(draft),
      space_(world.space),
      dynamics_(world.dynamics),
      automaton_(draft.automaton_),
      progress_(progress),
      cheapest_step_(space_.cost.least()),
      world_predecessors_(predecessors_in(world)),
      is_forgotten_(draft.value_.size()) {
  const Index letters = count_of(space_.alphabet.letters);
  read_from_ = Rows::gather(count_of(automaton_.states) * letters, [&](auto visit) {
    for (const Index from : indices_of(automaton_.states)) {
      for (const Index letter : indices(letters)) {
        const AutomatonState target = automaton_.states[from].edges[letter].target;
        if (target != AutomatonState::violated) visit(index_of(target) * letters + letter, from);
      }
    }
  });
  jumped_from_ = Rows::gather(count_of(automaton_.states), [&](auto visit) {
    for (const Index from : indices_of(automaton_.states)) {
      for (const AutomatonState target : automaton_.states[from].jumps) visit(index_of(target), from);
    }
  });
}

/// Whether a run could be there, and has yet to settle.
bool DraftPolicy::Repair::is_open(ProductState product_state) const {
  const Index task = index_of(product_state.automaton);
  const Index row = task * count_of(space_.alphabet.letters) + index_of(space_.letter_at(product_state.world));
  return draft_.step_[draft_.place_of(product_state)] != settles &&
         !(read_from_[row].empty() && jumped_from_[task].empty());
}

template <class Visit>
void DraftPolicy::Repair::for_each_predecessor(Index place, Visit visit) const {
  const auto [state, task] = draft_.at(place);
  const auto visit_if_open = [&](Index world_state, Index automaton_state) {
    const ProductState earlier{WorldState{world_state}, AutomatonState{automaton_state}};
    if (is_open(earlier) && draft_.place_of(earlier) != place) visit(draft_.place_of(earlier));
  };
  for (const Index from :
       read_from_[index_of(task) * count_of(space_.alphabet.letters) + index_of(space_.letter_at(state))]) {
    for (const Index earlier : world_predecessors_[index_of(state)]) visit_if_open(earlier, from);
  }
  for (const Index from : jumped_from_[index_of(task)]) visit_if_open(index_of(state), from);
}

/// `none` if that violates the task, and `lap_is_over` if it ends a lap after which there is another.
Index DraftPolicy::Repair::place_after(AutomatonState from, Index transition) const {
  const WorldState state{dynamics_.target[transition]};
  const auto [task, accepts] = automaton_.read(from, space_.letter_at(state));
  if (task == AutomatonState::violated) return none;
  const Index place = draft_.place_of({state, task});
  if (!accepts || !draft_.is_on_laps_) return place;
  return draft_.value_[place] < draft_.cost_of_failure_ / 2 ? lap_is_over : none;
}

Index DraftPolicy::Repair::likeliest_successor(Index place, Index step) const {
  if (step == no_step) return none;
  const auto [state, task] = draft_.at(place);
  const IndexRange pairs = space_.pairs(state);
  if (step >= pairs.size()) return draft_.place_of({state, automaton_[task].jumps[step - pairs.size()]});
  Index likeliest = none;
  double most = 0;
  for (const Index transition : dynamics_.transitions(pairs.first + step)) {
    const Index next = place_after(task, transition);
    if (next == place || dynamics_.probability[transition] <= most) continue;
    most = dynamics_.probability[transition];
    likeliest = next;
  }
  return likeliest;
}

/// A successor that is forgotten is taken to have risen by as much as this state. A step that mostly leads to such
/// has no value yet.
double DraftPolicy::Repair::value_of_step(Index place, Index step) const {
  constexpr double least_known_share = 0.3;
  const Values& values = draft_.value_;
  const double failure = draft_.cost_of_failure_;
  const auto [state, task] = draft_.at(place);
  const IndexRange pairs = space_.pairs(state);
  if (step >= pairs.size()) {
    const Index next = likeliest_successor(place, step);
    if (is_forgotten_[next]) return infinity;
    return values[next];
  }
  double known = 0;
  double unknown = 0;
  double sum = 0;
  for (const Index transition : dynamics_.transitions(pairs.first + step)) {
    const Index next = place_after(task, transition);
    const double probability = dynamics_.probability[transition];
    if (next == place) continue;
    if (next < lap_is_over && is_forgotten_[next]) {
      unknown += probability;
      if (values[place] < failure && values[next] < failure) sum += probability * (values[next] - values[place]);
    } else {
      known += probability;
      sum += probability * (next == none ? failure : next == lap_is_over ? 0 : values[next]);
    }
  }
  if (known <= least_known_share * (known + unknown)) return infinity;
  const double onward = std::max(0.0, sum / known);
  // Only the runs that succeed pay for their steps.
  return onward + space_.cost[pairs.first + step] / known * (1 - onward / failure);
}

/// Of steps that are nearly as good as each other, it keeps the one that it had.
Backup DraftPolicy::Repair::best_step(Index place) {
  constexpr double hopeless_share = 1 - 1e-9;
  ++backups_;
  progress_.advance(64);
  const auto [state, task] = draft_.at(place);
  Backup best{hopeless_share * draft_.cost_of_failure_, no_step};
  double kept = infinity;
  for (const Index step : indices(space_.pairs(state).size() + count_of(automaton_[task].jumps))) {
    const double value = value_of_step(place, step);
    if (value < best.value) best = {value, step};
    if (step == draft_.step_[place]) kept = value;
  }
  if (best.choice == no_step) return {draft_.cost_of_failure_, no_step};
  return {best.value, kept <= best.value + tolerance_at(place) ? draft_.step_[place] : best.choice};
}

double DraftPolicy::Repair::tolerance_at(Index place) const {
  constexpr double share_of_step = 3e-3;
  constexpr double share_of_value = 1e-5;
  return share_of_step * cheapest_step_ + share_of_value * (draft_.step_[place] == no_step ? 0 : draft_.value_[place]);
}

bool DraftPolicy::Repair::mend(const std::vector<Index>& changed_states) {
  for (const Index layer : indices_of(automaton_.states)) {
    for (const Index state : changed_states) {
      const ProductState here{WorldState{state}, AutomatonState{layer}};
      const Index place = draft_.place_of(here);
      if (is_open(here)) {
        stale_.push_back(place);
      } else if (draft_.step_[place] != settles) {
        draft_.value_[place] = draft_.cost_of_failure_;
        draft_.step_[place] = no_step;
      }
    }
  }
  for (const Index place : stale_) {
    if (best_step(place).value > draft_.value_[place] + cheapest_step_ / 2) forgotten_.push_back(place);
  }
  forget_upstream();
  find_anew();
  return relax();
}

void DraftPolicy::Repair::forget_upstream() {
  for (const Index place : forgotten_) is_forgotten_[place] = true;
  for (std::size_t done = 0; done < forgotten_.size();) {  // It grows on the way.
    const Index place = forgotten_[done++];
    for_each_predecessor(place, [&](Index earlier) {
      if (is_forgotten_[earlier] || likeliest_successor(earlier, draft_.step_[earlier]) != place) return;
      is_forgotten_[earlier] = true;
      forgotten_.push_back(earlier);
    });
  }
}

void DraftPolicy::Repair::find_anew() {
  Queue open;
  const auto offer = [&](Index place) {
    if (const Backup best = best_step(place); best.choice != no_step) open.emplace(best.value, place);
  };
  const auto take = [&](Index place, Backup best) {
    is_forgotten_[place] = false;
    draft_.value_[place] = best.value;
    draft_.step_[place] = best.choice;
    stale_.push_back(place);
    for_each_predecessor(place,
                         [&](Index earlier) { is_forgotten_[earlier] ? offer(earlier) : stale_.push_back(earlier); });
  };
  for (const Index place : forgotten_) offer(place);
  while (!open.empty()) {
    const Index place = open.top().second;
    open.pop();
    if (is_forgotten_[place]) take(place, best_step(place));
  }
  for (const Index place : forgotten_) {
    if (is_forgotten_[place]) draft_.value_[place] = draft_.cost_of_failure_;
  }
  for (const Index place : forgotten_) {
    if (!is_forgotten_[place]) continue;
    draft_.step_[place] = no_step;
    stale_.push_back(place);
    for_each_predecessor(place, [&](Index earlier) { stale_.push_back(earlier); });
  }
  is_forgotten_ = Mask(is_forgotten_.size());
}

// In each round a state is backed up once at most, cheapest first, so that a change travels all the way upstream.
bool DraftPolicy::Repair::relax() {
  constexpr std::size_t most_backups_per_state = 4;
  constexpr std::size_t spare_backups = 20'000;
  const std::size_t most_backups = spare_backups + most_backups_per_state * draft_.value_.size();
  Mask is_waiting(draft_.value_.size());
  std::vector<Index> last_round(draft_.value_.size(), 0);
  std::erase_if(stale_, [&](Index place) {
    const bool is_repeat = is_waiting[place];
    is_waiting[place] = true;
    return is_repeat;
  });
  for (Index round = 1; !stale_.empty(); ++round) {
    Queue open;
    for (const Index place : std::exchange(stale_, {})) open.emplace(draft_.value_[place], place);
    while (!open.empty()) {
      if (backups_ > most_backups) return false;
      const Index place = open.top().second;
      open.pop();
      is_waiting[place] = false;
      last_round[place] = round;
      const Backup best = best_step(place);
      const bool moves = std::abs(best.value - draft_.value_[place]) > tolerance_at(place);
      draft_.step_[place] = best.choice;
      if (!moves) continue;
      draft_.value_[place] = best.value;
      for_each_predecessor(place, [&](Index earlier) {
        if (is_waiting[earlier]) return;
        is_waiting[earlier] = true;
        last_round[earlier] == round ? stale_.push_back(earlier) : void(open.emplace(draft_.value_[earlier], earlier));
      });
    }
  }
  return true;
}

}  // namespace lcp
