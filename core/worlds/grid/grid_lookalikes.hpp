#pragma once

#include "ltl/vocabulary.hpp"
#include "worlds/grid/grid.hpp"

namespace lcp {

/// What the word names on this map, if it is a kind of cell, a tile's symbol or an action.
std::optional<Vocabulary::Lookalike> grid_lookalike(const Grid& grid, std::string_view word);

}  // namespace lcp
