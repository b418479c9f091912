#pragma once

#include <utility>

#include "worlds/explicit_model.hpp"
#include "worlds/world_description.hpp"

namespace lcp {

/// Tasks and properties speak of it as of a model in the PRISM language.
class ExplicitWorld final : public WorldDescription {
 public:
  explicit ExplicitWorld(ExplicitModel model) : model_(std::move(model)) {}

  std::unique_ptr<WorldGenerator> generator(const WorldParameters& parameters) const override;
  bool takes_parameters() const override { return true; }

 private:
  ExplicitModel model_;
};

}  // namespace lcp
