#include "formats/maps/map.hpp"

#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {

JsonValue Map::world() const {
  JsonValue json = parse_json(R"({"type": "grid", "map": [], )" + members + "}");
  for (const std::string& row : rows) json.items[1].items.push_back(JsonValue::of_text(row));
  return json;
}

std::string Map::reading() const {
  return "Read as " + kind + " of " + std::to_string(rows.size()) + " rows and " +
         std::to_string(split_characters(rows[0]).size()) + " columns. " + rules;
}

void require_map_size(std::size_t rows, std::size_t columns, const Place& place, const std::string& advice) {
  if (rows <= limit::grid_side && columns <= limit::grid_side) return;
  throw LimitError({"A map may have at most " + format_count(limit::grid_side) + " rows and columns." + advice, place});
}

}  // namespace lcp
