#include "session/question.hpp"

#include "automata/translation.hpp"
#include "ltl/parser.hpp"
#include "support/text.hpp"
#include "worlds/grid/grid_world.hpp"
#include "worlds/prism/exploration.hpp"
#include "worlds/prism/tasks.hpp"

namespace lcp {
namespace {

class NoSimulator final : public Simulator {
 public:
  explicit NoSimulator(const StateSpace& space) : space_(space) {}

  const StateSpace& space() const override { return space_; }
  bool can_draw() const override { return false; }
  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& /*requests*/) override {
    throw InputError(
        {"This world does not say where its actions lead, so there is nothing to draw samples from. Learn from a log, "
         "or with --simulator.",
         {"world"}});
  }

 private:
  const StateSpace& space_;
};

/// A world that is ready to be asked about and built. Only a PRISM model needs compiling for that.
class OpenWorld {
 public:
  explicit OpenWorld(const WorldDescription& world) : world_(world) {
    if (const auto* source = std::get_if<PrismWorld>(&world)) model_.emplace(*source);
  }

  Task read_task(const Scenario& scenario) {
    const Vocabulary vocabulary = std::visit([&](const auto& world) { return vocabulary_of(world); }, world_);
    if (scenario.automaton) {
      for (const Index atom : indices_of(scenario.automaton->atoms)) {
        const std::string& name = scenario.automaton->atoms[atom];
        if (vocabulary.knows(name)) continue;
        throw InputError({"The world has no label " + in_quotes(name) + "." + did_you_mean(name, vocabulary.labels),
                          scenario.automaton->atom_places[atom]});
      }
      return {{}, scenario.automaton->title, scenario.automaton->atoms};
    }
    const Syntax formula = prism::looks_like_property(scenario.spec)
                               ? prism::parse_property(scenario.spec, vocabulary, model_ ? &*model_ : nullptr)
                               : parse_task(scenario.spec, vocabulary);
    return {formula, fully_bracketed(formula), labels_in(formula)};
  }

  void build(Question& question, StateSet states, const Limits& limits, Progress& progress) {
    std::visit(
        [&](const auto& world) {
          if constexpr (std::is_same_v<decltype(world), const PrismWorld&>) {
            question.built = prism::explore(*model_, question.task.labels, limits, progress, question.warnings);
            question.built.world.space.is_complete = states == StateSet::reachable;
          } else if constexpr (std::is_same_v<decltype(world), const MountainCar&>) {
            question.built = build_world(world, limits, progress);
          } else {
            question.built = build_world(world, states, limits, progress);
          }
        },
        world_);
  }

 private:
  Vocabulary vocabulary_of(const PrismWorld& /*world*/) { return prism::vocabulary_of(*model_); }
  template <class Described>
  static Vocabulary vocabulary_of(const Described& world) {
    return {declared_labels(world)};
  }

  const WorldDescription& world_;
  std::optional<prism::Model> model_;
};

}  // namespace

Task read_task(const Scenario& scenario) { return OpenWorld(scenario.world).read_task(scenario); }

std::vector<std::string> absent_labels(std::vector<std::string> labels, const Alphabet& alphabet) {
  for (const std::vector<Index>& letter : alphabet.letters) {
    for (const Index label : letter) std::erase(labels, alphabet.labels[label]);
  }
  return labels;
}

Question pose(const Scenario& scenario, const Limits& limits, Progress& progress, StateSet states) {
  OpenWorld world(scenario.world);
  Question question;  // GCC 12 would free a braced one twice if reading threw.
  question.task = world.read_task(scenario);
  progress.begin("Building the world");
  world.build(question, states, limits, progress);
  const Alphabet& alphabet = question.built.world.space.alphabet;
  for (const std::string& label : absent_labels(question.task.labels, alphabet))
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
  if (const auto car = std::dynamic_pointer_cast<const CarInfo>(built.info)) {
    options.q_learning.makes_progress = [car](Action action, WorldState next) {
      return car->pushed_along(action, next);
    };
  }
  return options;
}

}  // namespace lcp
