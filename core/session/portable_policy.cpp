#include "session/portable_policy.hpp"

#include <utility>

namespace lcp {
namespace {

/// The automaton whose letter i is the old one's letter `old_letter[i]`.
Automaton over_letters(Automaton automaton, const std::vector<Index>& old_letter) {
  for (Automaton::State& state : automaton.states) {
    const std::vector<Automaton::Edge> old = std::exchange(state.edges, {});
    for (const Index letter : old_letter) state.edges.push_back(old[letter]);
  }
  return automaton;
}

}  // namespace

std::vector<std::string> labels_among(const std::vector<std::string>& wanted, const Alphabet& alphabet, Index letter) {
  std::vector<std::string> labels;
  for (const std::string& name : wanted) {
    const std::vector<Index>& present = alphabet.letters[letter];
    if (std::any_of(present.begin(), present.end(), [&](Index label) { return alphabet.labels[label] == name; }))
      labels.push_back(name);
  }
  return labels;
}

PortablePolicy make_portable(const Answer& answer) {
  const StateSpace& space = answer.built.world.space;
  const WorldInfo& info = *answer.built.info;
  PortablePolicy portable{answer.task.reading, info.variables(), answer.task.labels, {}, {}, {}};
  std::vector<Index> new_letter;
  std::vector<Index> old_letter;
  for (const Index letter : indices_of(space.alphabet.letters)) {
    const std::vector<std::string> labels = labels_among(portable.labels, space.alphabet, letter);
    new_letter.push_back(static_cast<Index>(std::find(portable.letters.begin(), portable.letters.end(), labels) -
                                            portable.letters.begin()));
    if (new_letter.back() < portable.letters.size()) continue;
    portable.letters.push_back(labels);
    old_letter.push_back(letter);
  }
  portable.automaton = over_letters(answer.policys_automaton(), old_letter);
  for (const Index number : indices(space.state_count())) {
    const WorldState state{number};
    portable.states.push_back(
        {info.values(state), new_letter[index_of(space.letter_at(state))], info.action_name(state, Action{}), {}});
  }

  const Policy& policy = answer.policy();
  for (const ProductState product_state : policy.states.with_aliases()) {
    if (product_state.automaton == AutomatonState::violated) continue;
    const Index number = policy.states.find(product_state);
    const Rule& rule = policy.rules[number];
    if (!rule.travels && rule.component == none) continue;
    const auto name = [&](bool needed, Action action) {
      return needed ? info.action_name(product_state.world, action) : "";
    };
    PortablePolicy::Entry entry{index_of(product_state.automaton),
                                index_of(rule.jump_target),
                                rule.settles,
                                name(rule.travels && rule.jump_target == AutomatonState::violated, rule.travel),
                                rule.component,
                                name(rule.component != none, rule.rest),
                                name(rule.lap_chance > 0, rule.lap),
                                rule.lap_chance,
                                rule.wander_chance,
                                {}};
    if (rule.wander_chance > 0) {
      for (const Index action : policy.mec_actions[number]) entry.wander.push_back(name(true, Action{action}));
    }
    portable.states[index_of(product_state.world)].entries.push_back(std::move(entry));
  }
  return portable;
}

}  // namespace lcp
