#include "worlds/prism/prism_world.hpp"

#include "worlds/prism/exploration/exploration.hpp"
#include "worlds/prism/properties/conditions.hpp"
#include "worlds/prism/properties/property_reader.hpp"

namespace lcp {
namespace {

class PrismGenerator final : public WorldGenerator {
 public:
  PrismGenerator(prism::Source source, const WorldParameters& parameters) : model_(std::move(source), parameters) {
    if (parameters.cost) prism::compile_rewards(model_, *parameters.cost, parameters.cost_place);
  }

  Vocabulary vocabulary() override { return prism::vocabulary_of(names()); }

  std::vector<ListedProperty> read_properties(const NamedText& file, const Vocabulary& vocabulary) override {
    return prism::read_properties({file.text, file.path}, vocabulary, names());
  }

  BuiltWorld build(StateSet states, const Demands& demands, const Limits& limits, Progress& progress,
                   Warnings& warnings) override {
    BuiltWorld built = prism::explore(model_, demands, limits, progress, warnings);
    built.world.space.is_complete = states == StateSet::reachable;
    return built;
  }

 private:
  prism::Names names() { return {model_.scope, model_.property_files, &model_.names}; }

  prism::Model model_;
};

}  // namespace

std::unique_ptr<WorldGenerator> PrismWorld::generator(const WorldParameters& parameters) const {
  return std::make_unique<PrismGenerator>(prism::Source{source_, path_}, parameters);
}

}  // namespace lcp
