#include "session/question.hpp"

#include "automata/translation.hpp"
#include "ltl/advice.hpp"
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

Task read_task(const Scenario& scenario, WorldGenerator& world) {
  const Vocabulary vocabulary = world.vocabulary();
  if (!scenario.automaton) {
    const Syntax formula = world.parse_spec(scenario.spec, vocabulary);
    return {formula, fully_bracketed(formula), labels_in(formula)};
  }
  for (const Index atom : indices_of(scenario.automaton->atoms)) {
    const std::string& name = scenario.automaton->atoms[atom];
    if (vocabulary.knows(name)) continue;
    throw InputError({unknown_label(name, vocabulary).message, scenario.automaton->atom_places[atom]});
  }
  return {{}, scenario.automaton->title, scenario.automaton->atoms};
}

}  // namespace

Task read_task(const Scenario& scenario) {
  return read_task(scenario, *scenario.world->generator(scenario.parameters));
}

Question pose(const Scenario& scenario, const Limits& limits, Progress& progress, StateSet states) {
  const auto world = scenario.world->generator(scenario.parameters);
  Question question;  // GCC 12 would free a braced one twice if reading threw.
  question.task = read_task(scenario, *world);
  progress.begin("Building the world");
  question.built = world->build(states, question.task.labels, limits, progress, question.warnings);
  const Alphabet& alphabet = question.built.world.space.alphabet;
  for (const std::string& label : alphabet.absent_labels(question.task.labels))
    question.warnings.push_back(
        {"The label " + in_quotes(label) + " holds in no state that the agent can reach.", {"spec"}});
  progress.begin("Translating the task");
  question.automaton = scenario.automaton ? adapt(*scenario.automaton, alphabet, limits, progress, question.warnings)
                                          : translate(*question.task.formula, alphabet, limits, progress);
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
