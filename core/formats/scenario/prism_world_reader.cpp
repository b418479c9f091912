#include <array>

#include "formats/explicit/drn_reader.hpp"
#include "formats/explicit/tra_reader.hpp"
#include "formats/scenario/world_readers.hpp"
#include "worlds/prism/explicit_world.hpp"
#include "worlds/prism/prism_world.hpp"
#include "worlds/prism/properties/property_file.hpp"

namespace lcp {
namespace {

/// Nothing for the PRISM language.
std::optional<ExplicitModel> as_explicit_model(const NamedText& model, Warnings& warnings) {
  if (looks_like_drn(model.text)) return read_drn(model.text, model.path, warnings);
  if (!looks_like_transitions(model.text)) return std::nullopt;
  return read_explicit_files({{ExplicitFile::Part::transitions, model}}, warnings);
}

}  // namespace

std::shared_ptr<const WorldDescription> read_prism_world(const Field& world) {
  world.expect_keys({"type", "source", "constants", "cost"});
  const Field source = world.require("source");
  return read_model_text({source.text(), source.path()}, world.warnings());
}

bool looks_like_prism_model(std::string_view text) { return prism::looks_like_model(text); }

std::shared_ptr<const WorldDescription> read_model_text(const NamedText& model, Warnings& warnings) {
  if (std::optional<ExplicitModel> listed = as_explicit_model(model, warnings))
    return explicit_world(std::move(*listed));
  return std::make_shared<PrismWorld>(model.text, model.path);
}

std::shared_ptr<const WorldDescription> explicit_world(ExplicitModel model) {
  return std::make_shared<ExplicitWorld>(std::move(model));
}

std::optional<OpenParameters> read_open_parameters(const Field& scenario) {
  const auto world = scenario.find("world");
  const auto source = world && !world->is_text() ? world->find("source") : std::nullopt;
  if (!source) return std::nullopt;
  OpenParameters open;
  const auto add = [&](const prism::Declarations& declared) {
    for (const auto& constant : declared.constants) {
      if (!constant.value)
        open.constants.push_back({constant.name, std::array{"bool", "int", "double"}[index_of(constant.type)]});
    }
    for (const auto& structure : declared.reward_structures) open.costs.push_back(structure.name);
  };
  Warnings unused;
  if (const std::optional<ExplicitModel> listed = as_explicit_model({source->text(), source->path()}, unused)) {
    for (const auto& structure : listed->rewards) open.costs.push_back(structure.name);
  } else {
    add(prism::parse_model({source->text(), source->path()}));
  }
  for (const char* key : {"properties", "spec"}) {
    const auto text = scenario.find(key);
    if (text && is_property(text->text())) add(prism::PropertyFile({text->text(), key}).declarations);
  }
  return open;
}

}  // namespace lcp
