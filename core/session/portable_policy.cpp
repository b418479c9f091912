#include "session/portable_policy.hpp"

#include <map>

#include "support/text.hpp"

namespace lcp {
namespace {

std::vector<std::string> labels_among(const std::vector<std::string>& wanted, const Alphabet& alphabet, Index letter) {
  std::vector<std::string> labels;
  for (const std::string& name : wanted) {
    const std::vector<Index>& present = alphabet.letters[letter];
    if (std::any_of(present.begin(), present.end(), [&](Index label) { return alphabet.labels[label] == name; }))
      labels.push_back(name);
  }
  return labels;
}

/// The automaton whose letter i is the old one's letter `old_letter[i]`.
Automaton over_letters(Automaton automaton, const std::vector<Index>& old_letter) {
  for (Automaton::State& state : automaton.states) {
    const std::vector<Automaton::Edge> old = std::exchange(state.edges, {});
    for (const Index letter : old_letter) state.edges.push_back(old[letter]);
  }
  return automaton;
}

[[noreturn]] void reject_policy(const std::string& message) { throw InputError({message, {"--policy"}}); }

Automaton fitted_automaton(const PortablePolicy& saved, const Alphabet& alphabet) {
  std::vector<Index> old_letter;
  for (const Index letter : indices_of(alphabet.letters)) {
    const std::vector<std::string> labels = labels_among(saved.labels, alphabet, letter);
    const auto found = std::find(saved.letters.begin(), saved.letters.end(), labels);
    if (found == saved.letters.end())
      reject_policy("This world has a state with just the labels {" + printable(join(labels, ", ")) +
                    "}, which the policy's world had not.");
    old_letter.push_back(static_cast<Index>(found - saved.letters.begin()));
  }
  return over_letters(saved.automaton, old_letter);
}

Policy fitted_policy(const PortablePolicy& saved, const BuiltWorld& built, Warnings& warnings) {
  std::map<std::vector<VariableValue>, const PortablePolicy::State*> by_values;
  for (const PortablePolicy::State& state : saved.states) by_values.emplace(state.values, &state);
  const NameIndex names(built);
  Policy policy;
  double unknown = 0;
  for (const Index number : indices(built.world.outline.state_count())) {
    const WorldState state{number};
    const auto found = by_values.find(built.legend->values(state));
    unknown += found == by_values.end() ? 1 : 0;
    if (found == by_values.end()) continue;
    const auto action = [&](const std::string& name) {
      return name.empty() ? Action{} : names.action(state, name, {"--policy"});
    };
    for (const PortablePolicy::Entry& entry : found->second->entries) {
      if (policy.situations.number({state, AutomatonState{entry.task}}) < policy.rules.size())
        reject_policy("It has two rules for one situation.");
      policy.rules.push_back({AutomatonState{entry.jump}, entry.settles, action(entry.travel),
                              entry.jump != none || !entry.travel.empty(), entry.component, action(entry.rest),
                              action(entry.lap), entry.lap_chance, entry.wander_chance});
      for (const std::string& name : entry.wander) policy.component_actions.add(index_of(action(name)));
      policy.component_actions.end_row();
    }
  }
  if (unknown > 0)
    warnings.push_back(
        {format_count(unknown) + " states of this world are new to the policy. In them it takes the first action."});
  return policy;
}

}  // namespace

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
  portable.automaton = over_letters(answer.automaton, old_letter);
  for (const Index number : indices(outline.state_count())) {
    const WorldState state{number};
    portable.states.push_back({legend.values(state),
                               new_letter[index_of(outline.letter_at(state))],
                               legend.action_name(state, Action{}),
                               {}});
  }

  const Policy& policy = answer.policy();
  for (const Index number : indices_of(policy.rules)) {
    const Rule& rule = policy.rules[number];
    const Situation situation = policy.situations[number];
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

Answer adopt_policy(const PortablePolicy& saved, const Scenario& scenario, const Limits& limits, Progress& progress) {
  Question question = pose(scenario, limits, progress);
  if (question.task.reading != saved.spec)
    reject_policy("The policy is for the task " + in_quotes(saved.spec) + ", not for " +
                  in_quotes(question.task.reading) + ".");
  if (question.task.labels != saved.labels) {
    reject_policy("The policy reads the labels " + in_quotes(join(saved.labels, ", ")) + ", but its task has " +
                  in_quotes(join(question.task.labels, ", ")) + ".");
  }
  if (question.built.legend->variables() != saved.variables) {
    reject_policy("The policy's states have the variables " + in_quotes(join(saved.variables, ", ")) +
                  ", but this world's have " + in_quotes(join(question.built.legend->variables(), ", ")) + ".");
  }
  question.automaton = fitted_automaton(saved, question.built.world.outline.alphabet);
  Answer answer = solve(std::move(question), scenario, limits, progress);
  Policy policy = fitted_policy(saved, answer.built, answer.warnings);
  Evaluation evaluation = evaluate_policy(answer.built.world, answer.automaton, policy,
                                          {scenario.planning.lambda, scenario.planning.horizon}, limits, progress);
  const auto jumps = [](const Rule& rule) { return rule.jump_target != AutomatonState::violated; };
  if (std::any_of(policy.rules.begin(), policy.rules.end(), jumps) &&
      evaluation.score.probability < answer.plan.optimum.probability * (1 - 1e-7)) {
    answer.warnings.push_back(
        {"This policy commits to one way of satisfying the task. A run that breaks the commitment counts as lost, so "
         "its chance is a lower bound."});
  }
  answer.adopted = {std::move(policy), std::move(evaluation)};
  return answer;
}

}  // namespace lcp
