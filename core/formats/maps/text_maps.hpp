#pragma once

#include <optional>
#include <string_view>

#include "formats/maps/map.hpp"

namespace lcp {

enum class MapFormat { moving_ai, pacman, frozen_lake, craft, own };

/// Rows may also be the strings of a Python or JSON list.
std::optional<MapFormat> recognise_map(std::string_view text);

/// Whether the text uses no character but these, and floor, wall and start.
bool uses_only(std::string_view text, std::string_view symbols);

/// Throws `InputError` or `LimitError`.
Map read_text_map(std::string_view text, MapFormat format, Warnings& warnings);

}  // namespace lcp
