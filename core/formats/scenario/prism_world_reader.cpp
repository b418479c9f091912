#include <array>

#include "formats/scenario/world_readers.hpp"
#include "worlds/prism/declarations.hpp"
#include "worlds/prism/prism_world.hpp"

namespace lcp {

std::shared_ptr<const WorldDescription> read_prism_world(const Field& world) {
  world.expect_keys({"type", "source", "constants", "cost"});
  const Field source = world.require("source");
  return std::make_shared<PrismWorld>(source.text(), source.path());
}

bool looks_like_prism_model(std::string_view text) { return prism::looks_like_model(text); }

std::shared_ptr<const WorldDescription> read_prism_model(const std::string& text) {
  return std::make_shared<PrismWorld>(text);
}

std::optional<OpenParameters> read_open_parameters(const Field& world) {
  const auto source = world.find("source");
  if (!source) return std::nullopt;
  const prism::Declarations model = prism::parse_model({source->text(), source->path()});
  OpenParameters open;
  for (const auto& constant : model.constants) {
    if (!constant.value)
      open.constants.push_back({constant.name, std::array{"bool", "int", "double"}[index_of(constant.type)]});
  }
  for (const auto& structure : model.reward_structures) open.costs.push_back(structure.name);
  return open;
}

}  // namespace lcp
