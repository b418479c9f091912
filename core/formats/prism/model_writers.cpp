#include "formats/prism/model_writers.hpp"

#include <array>
#include <map>

#include "formats/prism/prism_names.hpp"
#include "formats/prism/property_writer.hpp"
#include "plan/bottom_sccs.hpp"
#include "support/text.hpp"
#include "worlds/label_list.hpp"

namespace lcp {
namespace {

/// From a state on, a function of the state has this value.
struct Piece {
  Index first;
  std::string value;
};

/// Halving keeps it shallow for parsers, and quick to evaluate.
std::string decision_tree(std::span<const Piece> pieces) {
  if (pieces.size() == 1) return pieces[0].value;
  const std::size_t half = pieces.size() / 2;
  return "(s<" + std::to_string(pieces[half].first) + " ? " + decision_tree(pieces.first(half)) + " : " +
         decision_tree(pieces.subspan(half)) + ")";
}

void extend(std::vector<Piece>& pieces, Index state, const std::string& value) {
  if (pieces.empty() || pieces.back().value != value) pieces.push_back({state, value});
}

template <class Holds>
std::string state_set(Index state_count, Holds holds) {
  std::vector<Piece> pieces;
  for (const Index state : indices(state_count)) extend(pieces, state, holds(state) ? "true" : "false");
  return decision_tree(pieces);
}

template <class Holds>
std::string label_line(const std::string& name, Index state_count, Holds holds) {
  return "label \"" + name + "\" = " + state_set(state_count, holds) + ";\n";
}

std::string updates(const std::map<Index, double>& outcomes) {
  std::vector<std::string> parts;
  parts.reserve(outcomes.size());
  for (const auto& [target, probability] : outcomes)
    parts.push_back(format_exactly(probability) + ":(s'=" + std::to_string(target) + ")");
  return parts.empty() ? "true" : join(parts, " + ");
}

template <class Transitions>
std::map<Index, double> outcomes_of(const Transitions& mdp, Index choice) {
  std::map<Index, double> outcomes;
  for (const Index transition : mdp.transitions(choice))
    outcomes[mdp.target[transition]] += mdp.probability[transition];
  return outcomes;
}

/// A world's names as words, and how it starts in tools that know no initial distribution.
struct ExportedWorld {
  ExportedWorld(const Question& question, Checker checker)
      : labels(as_identifiers(question.built.world.space.alphabet.labels, {})) {
    const StateSpace& space = question.built.world.space;
    LabelList names;
    for (const Index state : indices(space.state_count())) {
      for (const Index action : indices(space.pairs(WorldState{state}).size()))
        action_of_pair.push_back(
            names.number({question.built.info->action_name(WorldState{state}, Action{action})})[0]);
    }
    actions = as_identifiers(names.names(), {"world"});
    for (const auto [state, probability] : space.initial) starts[index_of(state)] += probability;
    draws_start = std::any_of(starts.begin(), starts.end(),
                              [&](const auto& start) { return start.second != starts.begin()->second; });

    if (draws_start) comments += "// The last state only draws the start, so the task begins one step later.\n";
    if (!draws_start && starts.size() > 1)
      comments += "// The initial states are equally likely: take the mean of their results.\n";
    if (!question.task.formula) return;
    std::map<std::string, std::string> identifiers;
    for (const Index label : indices_of(labels)) identifiers[space.alphabet.labels[label]] = labels[label];
    const Syntax& task = *question.task.formula;
    const auto formula = as_path_formula(draws_start ? Syntax{Operator::next, {task}} : task, identifiers, checker);
    comments += formula ? "// Pmax=? [ " + *formula + " ]\n" : "// The task is too long to write as a property.\n";
  }

  std::vector<std::string> labels;
  std::vector<std::string> actions;
  std::vector<Index> action_of_pair;
  std::map<Index, double> starts;
  bool draws_start = false;
  std::string comments;
};

std::string drn_action(const std::string& name, double cost, const std::map<Index, double>& outcomes) {
  std::string text = "\taction " + name + " [" + format_exactly(cost) + "]\n";
  for (const auto& [target, probability] : outcomes)
    text += "\t\t" + std::to_string(target) + " : " + format_exactly(probability) + "\n";
  return text;
}

}  // namespace

std::string write_world_as_prism(const Question& question) {
  const World& world = question.built.world;
  const ExportedWorld exported(question, Checker::prism);
  const Index count = world.space.state_count();
  const bool has_one_start = exported.draws_start || exported.starts.size() == 1;
  const std::string start = std::to_string(exported.draws_start ? count : exported.starts.begin()->first);
  std::string text = exported.comments + "\nmdp\n\nmodule world\n  s : [0.." + std::to_string(count) + "]" +
                     (has_one_start ? " init " + start : "") + ";\n";
  std::vector<std::vector<Piece>> costs(exported.actions.size());
  for (const Index state : indices(count)) {
    text += "  // " + printable(question.built.info->state_name(WorldState{state})) + "\n";
    for (const Index pair : world.space.pairs(WorldState{state})) {
      const Index action = exported.action_of_pair[pair];
      text += "  [" + exported.actions[action] + "] s=" + std::to_string(state) + " -> " +
              updates(outcomes_of(world.dynamics, pair)) + ";\n";
      extend(costs[action], state, format_exactly(world.space.cost[pair]));
    }
  }
  if (exported.draws_start) text += "  [] s=" + start + " -> " + updates(exported.starts) + ";\n";
  text += "endmodule\n\n";
  if (!has_one_start)
    text +=
        "init " + state_set(count + 1, [&](Index state) { return exported.starts.contains(state); }) + " endinit\n\n";
  for (const Index label : indices_of(exported.labels))
    text += label_line(exported.labels[label], count + 1,
                       [&](Index state) { return state < count && world.space.has_label(WorldState{state}, label); });
  text += "\nrewards \"cost\"\n";
  for (const Index action : indices_of(costs))
    text += "  [" + exported.actions[action] + "] true : " + decision_tree(costs[action]) + ";\n";
  return text + "endrewards\n";
}

std::string write_world_as_drn(const Question& question) {
  const World& world = question.built.world;
  const ExportedWorld exported(question, Checker::storm);
  const Index count = world.space.state_count();
  // The format has no list of labels: they exist by holding somewhere.
  std::vector<std::string> nowhere = exported.labels;
  for (const std::vector<Index>& letter : world.space.alphabet.letters) {
    for (const Index label : letter) std::erase(nowhere, exported.labels[label]);
  }
  const Index drawing = count + (nowhere.empty() ? 0 : 1);
  const Index extra = drawing - count + (exported.draws_start ? 1 : 0);
  std::string text = exported.comments;
  if (!nowhere.empty())
    text +=
        "// State " + std::to_string(count) + " cannot be reached. It only declares the labels that hold nowhere.\n";
  text += "@type: MDP\n@parameters\n\n@reward_models\ncost\n@nr_states\n" + std::to_string(count + extra) +
          "\n@nr_choices\n" + std::to_string(world.space.pair_count() + extra) + "\n@model\n";
  for (const Index state : indices(count)) {
    text += "state " + std::to_string(state) + " [0]" +
            (!exported.draws_start && exported.starts.contains(state) ? " init" : "");
    for (const Index label : world.space.labels_at(WorldState{state})) text += " " + exported.labels[label];
    text += "\n";
    for (const Index pair : world.space.pairs(WorldState{state}))
      text += drn_action(exported.actions[exported.action_of_pair[pair]], world.space.cost[pair],
                         outcomes_of(world.dynamics, pair));
  }
  if (!nowhere.empty())
    text += "state " + std::to_string(count) + " [0] " + join(nowhere, " ") + "\n" + drn_action("0", 0, {{count, 1}});
  if (exported.draws_start)
    text += "state " + std::to_string(drawing) + " [0] init\n" + drn_action("0", 0, exported.starts);
  return text;
}

std::string write_chain_as_prism(const Answer& answer, const Limits& limits, Progress& progress) {
  if (answer.adopted && !answer.adopted->memory_tells_success) {
    throw InputError(
        {"In this world the policy's own automaton does not tell which runs succeed, so its Markov chain "
         "would mislead. 'lcp evaluate' scores it.",
         {"--policy"}});
  }
  const StateSpace& space = answer.built.world.space;
  const InducedChain chain = induce_chain(answer.built.world, answer.controller(), limits, progress);
  const BottomSccAnalysis bottom_sccs = analyse_bottom_sccs(chain);
  const Index count = chain.mdp.state_count();
  // PRISM has no initial distribution, so one more state draws the start.
  const bool draws_start = chain.initial.size() > 1;
  std::string text = "// The Markov chain of a policy for " + printable(answer.task.reading) +
                     "\n// P=? [ F \"success\" ] is its chance of success.\n\ndtmc\n\nmodule chain\n  s : [0.." +
                     std::to_string(count) + "] init " + std::to_string(draws_start ? count : chain.initial[0].state) +
                     ";\n  [] s=0 -> true; // the task is violated\n";
  std::string costs;
  for (Index state = 1; state < count; ++state) {
    const Configuration at = chain.configuration[state];
    text += "  [] s=" + std::to_string(state) + " -> " +
            updates(outcomes_of(chain.mdp, chain.mdp.first_choice[state])) + "; // " +
            printable(answer.built.info->state_name(at.product_state.world)) + "; automaton " +
            std::to_string(index_of(at.product_state.automaton)) + "; " +
            std::array{"travelling", "settled", "on a lap"}[index_of(at.mode)] + "\n";
    costs +=
        "  s=" + std::to_string(state) + " : " + format_exactly(chain.mdp.cost[chain.mdp.first_choice[state]]) + ";\n";
  }
  std::map<Index, double> starts;
  for (const auto start : chain.initial) starts[start.state] += start.probability;
  if (draws_start) text += "  [] s=" + std::to_string(count) + " -> " + updates(starts) + "; // draws the start\n";
  text += "endmodule\n\n" + label_line("success", count + 1, [&](Index state) {
            return state < count && bottom_sccs.in_accepting_bottom_scc[state];
          });
  const std::vector<std::string> names = as_identifiers(space.alphabet.labels, {"success"});
  for (const Index label : indices_of(names)) {
    text += label_line(names[label], count + 1, [&](Index state) {
      return state > 0 && state < count && space.has_label(chain.configuration[state].product_state.world, label);
    });
  }
  return text + "\nrewards \"cost\"\n" + costs + "endrewards\n";
}

}  // namespace lcp
