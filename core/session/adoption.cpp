#include "session/adoption.hpp"

#include <map>

#include "learn/survey.hpp"
#include "plan/behaviour.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

[[noreturn]] void reject_policy(const std::string& message) { throw InputError({message, {"--policy"}}); }

void require_fit(const PortablePolicy& saved, const Question& question) {
  if (question.task.reading != saved.spec)
    reject_policy("The policy is for the task " + in_quotes(saved.spec) + ", not for " +
                  in_quotes(question.task.reading) + ".");
  if (question.task.labels != saved.labels) {
    reject_policy("The policy reads the labels " + in_quotes(join(saved.labels, ", ")) + ", but its task has " +
                  in_quotes(join(question.task.labels, ", ")) + ".");
  }
  if (question.built.info->variables() != saved.variables) {
    reject_policy("The policy's states have the variables " + in_quotes(join(saved.variables, ", ")) +
                  ", but this world's have " + in_quotes(join(question.built.info->variables(), ", ")) + ".");
  }
}

/// By letter of the world, the policy's letter, or `none`.
std::vector<Index> known_letters(const PortablePolicy& saved, const Alphabet& alphabet, Warnings& warnings) {
  std::vector<Index> known;
  bool has_warned = false;
  for (const Index letter : indices_of(alphabet.letters)) {
    const std::vector<std::string> labels = labels_among(saved.labels, alphabet, letter);
    const auto found = std::find(saved.letters.begin(), saved.letters.end(), labels);
    known.push_back(found == saved.letters.end() ? none : static_cast<Index>(found - saved.letters.begin()));
    if (known.back() != none || std::exchange(has_warned, true)) continue;
    warnings.push_back(
        {"This world has a state with just the labels {" + printable(join(labels, ", ")) +
         "}, which the policy's had not. The policy was not made for that, and is scored by what it does."});
  }
  return known;
}

/// By state of the policy's automaton, the state of the task's that some word leads to as well, if any does.
std::vector<AutomatonState> counterparts(const Automaton& saved, const std::vector<Index>& known,
                                         const Automaton& task) {
  std::vector<AutomatonState> counterpart(saved.states.size(), AutomatonState::violated);
  std::vector<AutomatonState> found;
  const auto pair_up = [&](AutomatonState memory, AutomatonState truth) {
    if (memory == AutomatonState::violated || truth == AutomatonState::violated) return;
    if (counterpart[index_of(memory)] != AutomatonState::violated) return;
    counterpart[index_of(memory)] = truth;
    found.push_back(memory);
  };
  pair_up(AutomatonState::initial, AutomatonState::initial);
  for (std::size_t done = 0; done < found.size();) {  // It grows on the way.
    const AutomatonState memory = found[done++];
    const AutomatonState truth = counterpart[index_of(memory)];
    for (const AutomatonState target : saved[memory].jumps) pair_up(target, truth);
    for (const Index letter : indices_of(known)) {
      if (known[letter] != none)
        pair_up(saved.read(memory, Letter{known[letter]}).target, task.read(truth, Letter{letter}).target);
    }
  }
  return counterpart;
}

/// The policy's automaton over this world's letters.
Automaton fitted_memory(const Automaton& saved, const std::vector<Index>& known, const Automaton& task) {
  const std::vector<AutomatonState> counterpart = counterparts(saved, known, task);
  const auto edge_for = [&](Index memory, Index letter) -> Automaton::Edge {
    const std::vector<Automaton::Edge>& edges = saved.states[memory].edges;
    if (known[letter] != none) return edges[known[letter]];
    const Automaton::Edge overlooking{AutomatonState{memory}, false};
    if (counterpart[memory] == AutomatonState::violated) return overlooking;
    const std::vector<Automaton::Edge>& effects = task[counterpart[memory]].edges;
    for (const Index other : indices_of(known)) {
      if (known[other] != none && effects[other] == effects[letter]) return edges[known[other]];
    }
    return effects[letter].target == AutomatonState::violated ? Automaton::Edge{} : overlooking;
  };
  Automaton fitted = saved;
  for (const Index memory : indices_of(fitted.states)) {
    fitted.states[memory].edges.clear();
    for (const Index letter : indices_of(known)) fitted.states[memory].edges.push_back(edge_for(memory, letter));
  }
  return fitted;
}

bool behave_alike(const Automaton& left, const Automaton& right) {
  return std::equal(
      left.states.begin(), left.states.end(), right.states.begin(), right.states.end(),
      [](const auto& one, const auto& other) { return one.edges == other.edges && one.jumps == other.jumps; });
}

/// Without a rule a controller takes the first action, and this world may list them in another order.
void keep_default_action(Policy& policy, WorldState state, const std::string& name, Index memories,
                         const BuiltWorld& built) {
  for (Index action = 1; action < built.world.space.pairs(state).size(); ++action) {
    if (built.info->action_name(state, Action{action}) != name) continue;
    for (const Index memory : indices(memories)) {
      if (policy.states.number({state, AutomatonState{memory}}) < policy.rules.size()) continue;
      policy.rules.push_back({.travel = Action{action}});
      policy.mec_actions.end_row();
    }
  }
}

Policy fitted_policy(const PortablePolicy& saved, const BuiltWorld& built, Warnings& warnings) {
  std::map<std::vector<VariableValue>, const PortablePolicy::State*> by_values;
  for (const PortablePolicy::State& state : saved.states) by_values.emplace(state.values, &state);
  const NameIndex names(built);
  Policy policy;
  double unknown = 0;
  for (const Index number : indices(built.world.space.state_count())) {
    const WorldState state{number};
    const auto found = by_values.find(built.info->values(state));
    unknown += found == by_values.end() ? 1 : 0;
    if (found == by_values.end()) continue;
    const auto action = [&](const std::string& name) {
      return name.empty() || name == no_action ? Action{} : names.action(state, name, {"--policy"});
    };
    for (const PortablePolicy::Entry& entry : found->second->entries) {
      if (policy.states.number({state, AutomatonState{entry.task}}) < policy.rules.size())
        reject_policy("It has two rules for one situation.");
      policy.rules.push_back({AutomatonState{entry.jump}, entry.settles, action(entry.travel),
                              entry.jump != none || !entry.travel.empty(), entry.component, action(entry.rest),
                              action(entry.lap), entry.lap_chance, entry.wander_chance});
      for (const std::string& name : entry.wander) policy.mec_actions.add(index_of(action(name)));
      policy.mec_actions.end_row();
    }
    keep_default_action(policy, state, found->second->default_action, count_of(saved.automaton.states), built);
  }
  if (unknown > 0)
    warnings.push_back(
        {format_count(unknown) + " states of this world are new to the policy. In them it takes the first action."});
  return policy;
}

}  // namespace

Answer adopt_policy(const PortablePolicy& saved, const Scenario& scenario, const Limits& limits, Progress& progress) {
  Question question = pose(scenario, limits, progress);
  require_fit(saved, question);
  Answer answer = solve(std::move(question), scenario, limits, progress);
  const World& world = answer.built.world;
  Automaton memory =
      fitted_memory(saved.automaton, known_letters(saved, world.space.alphabet, answer.warnings), answer.automaton);
  Adopted adopted{fitted_policy(saved, answer.built, answer.warnings), {}};
  const EvaluationOptions options{scenario.plan_options().lambda, scenario.planning.horizon};
  const Rules& rules = adopted.policy.rules;
  bool jumps = false;
  for (const Index state : indices_of(rules)) jumps = jumps || rules[state].jump_target != AutomatonState::violated;

  if (behave_alike(memory, answer.automaton)) {
    adopted.evaluation =
        evaluate_policy(world, answer.automaton, answer.plan.components(), adopted.policy, options, limits, progress);
    if (jumps && adopted.evaluation.score.probability < answer.plan.optimum.probability * (1 - unseen_error)) {
      answer.warnings.push_back(
          {"This policy commits to one way of satisfying the task. A run that breaks the commitment counts as lost, so "
           "its chance is a lower bound."});
    }
  } else {
    adopted.evaluation = evaluate_behaviour(world, answer.automaton, answer.plan.components(), adopted.policy, memory,
                                            options, limits, progress);
    const double by_its_own_account =
        evaluate_policy(world, memory, adopted.policy, {}, limits, progress).score.probability;
    constexpr double solver_error = 1e-9;
    adopted.memory_tells_success = std::abs(by_its_own_account - adopted.evaluation.score.probability) <= solver_error;
    adopted.memory = std::move(memory);
  }
  qualify(adopted.evaluation.score, "The saved policy's", answer);
  answer.adopted = std::move(adopted);
  return answer;
}

}  // namespace lcp
