#pragma once

#include <string>

#include "formats/json/field.hpp"
#include "worlds/parameters.hpp"

namespace lcp {

/// The `constants` and `cost` of a scenario's `world`.
WorldParameters read_parameters(const Field& world);

void read_cost(const Field& name, WorldParameters& parameters);
/// As in `N=4,p=0.5,reset=false`. They replace those of the same names.
void read_constant_list(const std::string& list, const Place& place, WorldParameters& parameters);

}  // namespace lcp
