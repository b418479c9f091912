#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "formats/json/field.hpp"
#include "support/limits.hpp"
#include "worlds/world_description.hpp"

namespace lcp {

inline constexpr NumberRange probability_range{0, 1};
inline constexpr NumberRange cost_range{0, limit::cost};

// One for each kind of world. It is given a scenario's `world`.

std::shared_ptr<const WorldDescription> read_grid(const Field& world);
std::shared_ptr<const WorldDescription> read_table(const Field& world);
std::shared_ptr<const WorldDescription> read_mountain_car(const Field& world);
std::shared_ptr<const WorldDescription> read_prism_world(const Field& world);

// A PRISM model may also be a file of its own.

bool looks_like_prism_model(std::string_view text);
std::shared_ptr<const WorldDescription> read_prism_model(const std::string& text);

/// What a description leaves open, even if it is otherwise wrong. Nothing if it cannot leave anything open.
std::optional<OpenParameters> read_open_parameters(const Field& world);

}  // namespace lcp
