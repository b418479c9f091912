#include "session/draft.hpp"

#include <tuple>
#include <utility>

namespace lcp {
namespace {

/// World states times automaton states, whether or not they occur together.
constexpr std::uint64_t most_drafted_states = 4'000'000;

/// Which of the task's labels hold in a letter.
Mask as_task_sees(const Task& task, const Alphabet& alphabet, Index letter) {
  Mask holds(task.labels.size());
  for (const Index label : alphabet.letters[letter]) {
    for (const Index place : indices_of(task.labels)) {
      if (task.labels[place] == alphabet.labels[label]) holds[place] = true;
    }
  }
  return holds;
}

/// Whether states and actions mean the same in both.
bool is_same_kind_of_map(const BuiltWorld& one, const BuiltWorld& other) {
  const auto shape_of = [](const BuiltWorld& built) {
    const StateSpace& space = built.world.space;
    return std::tuple(built.info->presentation(), built.info->variables(), built.info->location_count(space),
                      space.pairs(space.initial[0].state).size());
  };
  return shape_of(one) == shape_of(other);
}

}  // namespace

Draft::Draft(const Answer& answer, const Scenario& scenario)
    : answer_(answer), spec_(scenario.spec), is_given_up_(!suits(scenario)) {}

bool Draft::suits(const Scenario& scenario) const {
  return scenario.spec == spec_ && !scenario.automaton && scenario.planning.risk == 0 && !answer_.task.asked;
}

std::optional<DraftPicture> Draft::after_edit(const Scenario& edited, const Limits& limits, Progress& progress) {
  if (std::exchange(is_given_up_, true) || !suits(edited)) return std::nullopt;
  const BuiltWorld& planned = answer_.built;
  const auto is_affordable = [&](const StateSpace& space) {
    return std::uint64_t{space.state_count()} * answer_.automaton.states.size() <= most_drafted_states;
  };
  if (!policy_) {
    const std::vector<std::uint64_t> keys = planned.info->state_keys();
    if (keys.empty() || !is_affordable(planned.world.space)) return std::nullopt;
    policy_.emplace(planned.world.space, answer_.automaton, answer_.plan);
    likeness_.emplace(planned.world, keys);
    if (!picture_of(planned)) return std::nullopt;
  }
  Warnings unused;
  BuiltWorld built = generator_of(edited)->build(StateSet::reachable, {answer_.task.labels}, limits, progress, unused);
  StateSpace& space = built.world.space;
  if (!is_same_kind_of_map(built, planned) || !is_affordable(space) || !adopt_letters(space)) return std::nullopt;

  WorldLikeness likeness(built.world, built.info->state_keys());
  const WorldEdit edit = likeness.since(*likeness_);
  likeness_ = std::move(likeness);
  if (!policy_->follow(built.world, edit, progress)) return std::nullopt;
  std::optional<DraftPicture> picture = picture_of(built);
  is_given_up_ = !picture;
  return picture;
}

/// Gives the states the letters of the planned world, which the automaton reads. Fails if one is new.
bool Draft::adopt_letters(StateSpace& space) const {
  const Alphabet& planned = answer_.built.world.space.alphabet;
  std::vector<Letter> adopted;
  for (const Index letter : indices_of(space.alphabet.letters)) {
    const Mask holds = as_task_sees(answer_.task, space.alphabet, letter);
    Index alike = 0;
    while (alike < planned.letters.size() && as_task_sees(answer_.task, planned, alike) != holds) ++alike;
    if (alike == planned.letters.size()) return false;
    adopted.push_back(Letter{alike});
  }
  for (Letter& letter : space.letter) letter = adopted[index_of(letter)];
  space.alphabet = planned;
  return true;
}

std::optional<DraftPicture> Draft::picture_of(const BuiltWorld& built) const {
  const StateSpace& space = built.world.space;
  const WorldState first = space.initial[0].state;
  const ProductState start{first, answer_.automaton.read(AutomatonState::initial, space.letter_at(first)).target};
  if (start.automaton == AutomatonState::violated || !policy_->action(space, start)) return std::nullopt;
  DraftPicture picture;
  for (const std::optional<WorldState> state : built.info->slice_through(space, first)) {
    const std::optional<Action> action = state ? policy_->action(space, {*state, start.automaton}) : std::nullopt;
    picture.action_symbols.push_back(action ? std::optional(built.info->action_symbol(*action)) : std::nullopt);
  }
  for (const WorldState state : policy_->route(built.world, start))
    picture.route.push_back(built.info->location_of(state));
  return picture;
}

}  // namespace lcp
