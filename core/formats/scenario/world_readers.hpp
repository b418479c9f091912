#pragma once

#include "formats/json/field.hpp"
#include "support/limits.hpp"
#include "worlds/grid/grid.hpp"
#include "worlds/prism/model.hpp"
#include "worlds/table/table.hpp"

namespace lcp {

inline constexpr NumberRange probability_range{0, 1};
inline constexpr NumberRange cost_range{0, limit::cost};

Grid read_grid(const Field& world);
Table read_table(const Field& world);

PrismWorld read_prism_world(const Field& world);
void read_cost(const Field& name, PrismWorld& world);
/// As in `N=4,p=0.5,reset=false`. They replace those of the same names.
void read_constant_list(const std::string& list, const Place& place, PrismWorld& world);

}  // namespace lcp
