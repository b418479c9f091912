#include "session/question.hpp"

#include "automata/epsilon_edges.hpp"
#include "ltl/advice.hpp"
#include "session/patrol_order.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

class NoSimulator final : public Simulator {
 public:
  explicit NoSimulator(const StateSpace& space) : space_(space) {}

  const StateSpace& space() const override { return space_; }
  bool can_draw() const override { return false; }
  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& /*requests*/) override {
    throw InputError(
        {"This world does not say where its actions lead, so there is nothing to draw samples from. Learn from a log. "
         "On the command line, --simulator draws them from a program of yours.",
         {"world"}});
  }

 private:
  const StateSpace& space_;
};

/// The scenario's, without the edges that read no letter.
ImportedAutomaton automaton_for(const Scenario& scenario, const Vocabulary& vocabulary) {
  ImportedAutomaton automaton =
      vocabulary.knows("epsilon") ? *scenario.automaton : without_epsilon_edges(*scenario.automaton);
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

Question pose(const Scenario& scenario, const Limits& limits, Progress& progress, StateSet states) {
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
  const Alphabet& alphabet = world.space.alphabet;
  for (const std::string& label : alphabet.absent_labels(question.task.labels))
    warnings.push_back({"The label " + in_quotes(label) + " holds in no state that the agent can reach.", {"spec"}});
  progress.begin("Translating the task");
  question.automaton =
      imported ? adapt(*imported, alphabet, limits, progress, warnings)
               : translate(*question.task.formula, alphabet, limits, progress, patrolling_in(world, warnings));
  return question;
}

std::unique_ptr<Simulator> simulator_of(const BuiltWorld& built, std::uint64_t seed) {
  if (built.world.has_dynamics()) return std::make_unique<WorldSimulator>(built.world, seed);
  std::unique_ptr<Simulator> own = built.info->simulator(built.world.space, seed);
  return own ? std::move(own) : std::make_unique<NoSimulator>(built.world.space);
}

LearnOptions learn_options(const Scenario& scenario, const BuiltWorld& built) {
  LearnOptions options = scenario.learning;
  if (!options.beta && built.world.has_dynamics()) options.beta = built.world.smallest_probability();
  options.q_learning.makes_progress = built.info->shaping();
  return options;
}

}  // namespace lcp
