#include "session/question.hpp"

#include "automata/translation.hpp"
#include "ltl/parser.hpp"
#include "worlds/grid_world.hpp"

namespace lcp {
namespace {

class NoSimulator final : public Simulator {
 public:
  explicit NoSimulator(const Outline& outline) : outline_(outline) {}

  const Outline& outline() const override { return outline_; }
  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& /*requests*/) override {
    throw InputError(
        {"This world does not say where its actions lead, so there is nothing to draw samples from. Learn from a log, "
         "or with --simulator.",
         {"world"}});
  }

 private:
  const Outline& outline_;
};

}  // namespace

Syntax parse_task(const Scenario& scenario) {
  return parse_task(scenario.spec,
                    std::visit([](const auto& world) { return declared_labels(world); }, scenario.world));
}

std::vector<std::string> absent_labels(const Syntax& task, const Alphabet& alphabet) {
  std::vector<std::string> absent = labels_in(task);
  for (const std::vector<Index>& letter : alphabet.letters) {
    for (const Index label : letter) std::erase(absent, alphabet.labels[label]);
  }
  return absent;
}

Question pose(const Scenario& scenario, const Limits& limits, Progress& progress) {
  Question question;
  question.task = parse_task(scenario);
  progress.begin("Building the world");
  question.built = std::visit([&](const auto& world) { return build_world(world, limits, progress); }, scenario.world);
  progress.begin("Translating the task");
  question.automaton = translate(question.task, question.built.world.outline.alphabet, limits, progress);
  return question;
}

std::unique_ptr<Simulator> simulator_of(const BuiltWorld& built, std::uint64_t seed) {
  if (built.world.has_dynamics()) return std::make_unique<WorldSimulator>(built.world, seed);
  std::unique_ptr<Simulator> own = built.legend->simulator(built.world.outline, seed);
  return own ? std::move(own) : std::make_unique<NoSimulator>(built.world.outline);
}

LearnOptions learn_options(const Scenario& scenario, const BuiltWorld& built) {
  LearnOptions options = scenario.learning;
  if (!options.beta && built.world.has_dynamics()) options.beta = built.world.smallest_probability();
  if (const auto car = std::dynamic_pointer_cast<const CarLegend>(built.legend)) {
    options.q_learning.is_breadcrumb = [car](Action action, WorldState next) {
      return car->pushed_along(action, next);
    };
  }
  return options;
}

}  // namespace lcp
