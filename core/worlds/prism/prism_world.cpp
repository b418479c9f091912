#include "worlds/prism/prism_world.hpp"

#include "worlds/prism/exploration.hpp"
#include "worlds/prism/tasks.hpp"

namespace lcp {
namespace {

class PrismGenerator final : public WorldGenerator {
 public:
  PrismGenerator(prism::Source source, const WorldParameters& parameters) : model_(std::move(source), parameters) {}

  Vocabulary vocabulary() override { return prism::vocabulary_of(model_); }

  BuiltWorld build(StateSet states, const std::vector<std::string>& atoms, const Limits& limits, Progress& progress,
                   Warnings& warnings) override {
    BuiltWorld built = prism::explore(model_, atoms, limits, progress, warnings);
    built.world.space.is_complete = states == StateSet::reachable;
    return built;
  }

 private:
  Syntax parse_property(std::string_view text, const Vocabulary& vocabulary) override {
    return prism::parse_property(text, vocabulary, &model_);
  }

  prism::Model model_;
};

}  // namespace

std::unique_ptr<WorldGenerator> PrismWorld::generator(const WorldParameters& parameters) const {
  return std::make_unique<PrismGenerator>(prism::Source{source_, path_}, parameters);
}

}  // namespace lcp
