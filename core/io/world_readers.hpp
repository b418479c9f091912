#pragma once

#include "io/field.hpp"
#include "support/limits.hpp"
#include "worlds/grid.hpp"
#include "worlds/table.hpp"

namespace lcp {

inline constexpr NumberRange probability_range{0, 1};
inline constexpr NumberRange cost_range{0, limit::cost};

Grid read_grid(const Field& world);
Table read_table(const Field& world);

}  // namespace lcp
