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
  const Outline& outline = answer.built.world.outline;
  const Legend& legend = *answer.built.legend;
  PortablePolicy portable{answer.task.reading, legend.variables(), answer.task.labels, {}, {}, {}};
  std::vector<Index> new_letter;
  std::vector<Index> old_letter;
  for (const Index letter : indices_of(outline.alphabet.letters)) {
    const std::vector<std::string> labels = labels_among(portable.labels, outline.alphabet, letter);
    new_letter.push_back(static_cast<Index>(std::find(portable.letters.begin(), portable.letters.end(), labels) -
                                            portable.letters.begin()));
    if (new_letter.back() < portable.letters.size()) continue;
    portable.letters.push_back(labels);
    old_letter.push_back(letter);
  }
  portable.automaton = over_letters(answer.policys_automaton(), old_letter);
  for (const Index number : indices(outline.state_count())) {
    const WorldState state{number};
    portable.states.push_back({legend.values(state),
                               new_letter[index_of(outline.letter_at(state))],
                               legend.action_name(state, Action{}),
                               {}});
  }

  const Policy& policy = answer.policy();
  std::vector<Situation> situations;
  for (const Index number : indices_of(policy.rules)) situations.push_back(policy.situations[number]);
  situations.insert(situations.end(), policy.situations.aliases().begin(), policy.situations.aliases().end());
  for (const Situation situation : situations) {
    if (situation.task == AutomatonState::violated) continue;
    const Index number = policy.situations.find(situation);
    const Rule& rule = policy.rules[number];
    if (!rule.travels && rule.component == none) continue;
    const auto name = [&](bool needed, Action action) {
      return needed ? legend.action_name(situation.world, action) : "";
    };
    PortablePolicy::Entry entry{index_of(situation.task),
                                index_of(rule.jump_target),
                                rule.settles,
                                name(rule.travels && rule.jump_target == AutomatonState::violated, rule.travel),
                                rule.component,
                                name(rule.component != none, rule.rest),
                                name(rule.lap_chance > 0, rule.lap),
                                rule.lap_chance,
                                rule.wander_chance,
                                {}};
    for (const Index action : rule.wander_chance > 0 ? policy.component_actions[number] : std::span<const Index>())
      entry.wander.push_back(name(true, Action{action}));
    portable.states[index_of(situation.world)].entries.push_back(std::move(entry));
  }
  return portable;
}

}  // namespace lcp
