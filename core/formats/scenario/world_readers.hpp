#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "formats/json/field.hpp"
#include "support/limits.hpp"
#include "worlds/explicit_model.hpp"
#include "worlds/world_description.hpp"

namespace lcp {

inline constexpr NumberRange probability_range{0, 1};
inline constexpr NumberRange cost_range{0, limit::cost};

// One for each kind of world. It is given a scenario's `world`.

std::shared_ptr<const WorldDescription> read_grid(const Field& world);
std::shared_ptr<const WorldDescription> read_table(const Field& world);
std::shared_ptr<const WorldDescription> read_mountain_car(const Field& world);
std::shared_ptr<const WorldDescription> read_prism_world(const Field& world);
std::shared_ptr<const WorldDescription> read_simulator_world(const Field& world);

// A model may also be a file of its own.

bool looks_like_prism_model(std::string_view text);
/// In the PRISM language, in DRN, or as explicit files joined.
std::shared_ptr<const WorldDescription> read_model_text(const NamedText& model, Warnings& warnings);
std::shared_ptr<const WorldDescription> explicit_world(ExplicitModel model);

/// What a scenario's model and properties leave open, even if it is otherwise wrong. Nothing if it cannot leave
/// anything open.
std::optional<OpenParameters> read_open_parameters(const Field& scenario);

}  // namespace lcp
