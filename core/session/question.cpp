#include "session/question.hpp"

#include "automata/epsilon_edges.hpp"
#include "ltl/advice.hpp"
#include "session/discovery.hpp"
#include "session/patrol_order.hpp"
#include "support/text.hpp"
#include "worlds/guide.hpp"

namespace lcp {
namespace {

/// The scenario's, without the edges that read no letter.
ImportedAutomaton automaton_for(const Scenario& scenario, const Vocabulary& vocabulary) {
  ImportedAutomaton automaton = !vocabulary.is_open && vocabulary.knows("epsilon")
                                    ? *scenario.automaton
                                    : without_epsilon_edges(*scenario.automaton);
  for (const Index atom : indices_of(automaton.atoms)) {
    const std::string& name = automaton.atoms[atom];
    if (!vocabulary.knows(name))
      throw InputError({unknown_label(name, vocabulary).message, automaton.atom_places[atom]});
  }
  return automaton;
}

Task task_of_automaton(const ImportedAutomaton& automaton) { return {{}, automaton.title, automaton.atoms}; }

Demands demands_of(const Task& task, const WorldParameters& parameters, Warnings& warnings) {
  if (!task.asked) return {task.labels, parameters.cost, parameters.cost_place};
  const Property& property = *task.asked->property;
  if (property.reward_structure.empty()) return {labels_in(property), parameters.cost, parameters.cost_place};
  if (parameters.cost && *parameters.cost != property.reward_structure) {
    warnings.push_back({"The property is about the rewards " + in_quotes(property.reward_structure) +
                            ", so these are the costs, and not " + in_quotes(*parameters.cost) + ".",
                        {"spec"}});
  }
  return {labels_in(property), property.reward_structure};
}

}  // namespace

std::unique_ptr<WorldGenerator> generator_of(const Scenario& scenario) {
  WorldParameters parameters = scenario.parameters;
  if (scenario.properties) parameters.property_files.push_back(*scenario.properties);
  if (!scenario.automaton && is_property(scenario.spec)) parameters.property_files.push_back({scenario.spec, "spec"});
  return scenario.world->generator(parameters);
}

Task read_task(const Scenario& scenario) {
  const auto world = generator_of(scenario);
  const Vocabulary vocabulary = world->vocabulary();
  return scenario.automaton ? task_of_automaton(automaton_for(scenario, vocabulary))
                            : world->parse_spec(scenario.spec, vocabulary);
}

Question pose(const Scenario& scenario, const Limits& limits, Progress& progress, Known known, StateSet states) {
  const auto generator = generator_of(scenario);
  const Vocabulary vocabulary = generator->vocabulary();
  std::optional<ImportedAutomaton> imported;
  if (scenario.automaton) imported = automaton_for(scenario, vocabulary);
  Question question;  // GCC 12 would free a braced one twice if reading threw.
  question.task = imported ? task_of_automaton(*imported) : generator->parse_spec(scenario.spec, vocabulary);
  Warnings& warnings = question.warnings;
  progress.begin("Building the world");
  question.built =
      generator->build(states, demands_of(question.task, scenario.parameters, warnings), limits, progress, warnings);
  const World& world = question.built.world;
  if (!question.built.draws_start && world.space.initial.size() > 1)
    warnings.push_back(
        {"The " + format_count(count_of(world.space.initial)) + " initial states are taken to be equally likely."});
  Alphabet& alphabet = question.built.world.space.alphabet;
  for (const std::string& label : alphabet.absent_labels(question.task.labels)) {
    if (!world.space.is_discovered)
      warnings.push_back({"The label " + in_quotes(label) + " holds in no state that the agent can reach.", {"spec"}});
  }
  if (!world.space.is_complete && question.task.labels.size() <= limit::labels_of_unknown_states) {
    add_every_letter(alphabet, question.task.labels);
  } else if (world.space.is_discovered) {
    throw LimitError({"In a world that is not known beforehand, a task may have at most " +
                          std::to_string(limit::labels_of_unknown_states) + " labels.",
                      {"spec"}});
  }
  progress.begin("Translating the task");
  question.automaton =
      imported ? adapt(*imported, alphabet, limits, progress, warnings)
               : translate(*question.task.formula, alphabet, limits, progress, patrolling_in(world, warnings),
                           known == Known::beta ? Guide() : guide_through(world, limits, progress));
  return question;
}

std::unique_ptr<Simulator> simulator_of(const BuiltWorld& built, std::uint64_t seed) {
  if (built.world.has_dynamics()) return std::make_unique<WorldSimulator>(built.world, seed);
  std::unique_ptr<Simulator> own = built.info->simulator(built.world.space, seed);
  return own ? std::move(own) : std::make_unique<NoSimulator>(built.world.space);
}

LearnOptions learn_options(const Scenario& scenario, const BuiltWorld& built) {
  LearnOptions options = scenario.learning;
  if (!options.beta && built.world.has_dynamics() && options.known == Known::beta)
    options.beta = built.world.smallest_probability();
  if (!options.access) options.access = built.world.space.is_discovered ? Access::episodes : Access::any_state;
  options.q_learning.makes_progress = built.info->shaping();
  return options;
}

std::optional<Knowledge> knowledge_of(const Scenario& scenario, const World& world, const Limits& limits,
                                      Progress& progress, Warnings& warnings) {
  const Known known = scenario.learning.known;
  if (known == Known::beta) return std::nullopt;
  if (!world.has_dynamics()) {
    throw InputError(
        {"This world does not say where its actions can lead, so its graph is not known. In a table, give "
         "each action a 'to' with its successors, at any probabilities.",
         {"learning"}});
  }
  if (known == Known::rules) {
    const std::optional<Dynamics> generic = scenario.world->generic_dynamics(limits, progress);
    if (generic && generic->target == world.dynamics.target) return knowledge_of_rules(*generic);
    warnings.push_back({"Only a grid has rules that make moves alike, so just the graph is known here.", {"learning"}});
  }
  return knowledge_of_graph(world.dynamics);
}

}  // namespace lcp
