#include "formats/maps/map_rows.hpp"

#include <optional>

#include "formats/lines.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// With MovingAI's header, and one more to be refused for.
constexpr std::size_t most_rows_kept = limit::grid_side + 5;

/// As in `desc =` or `"4x4":`, or nothing at all.
bool is_name_of_list(std::string_view text) {
  return text.empty() ||
         ((text.ends_with("=") || text.ends_with(":")) && text.find_first_of("([{") == std::string_view::npos);
}

std::optional<std::vector<MapRow>> listed_rows(std::string_view text) {
  std::vector<MapRow> rows;
  enum { before, inside, after } where = before;
  for (Lines lines(text); lines.next_with_content() && rows.size() < most_rows_kept;) {
    std::string_view rest = trimmed(lines.line());
    if (where == before && !rest.starts_with("#")) {
      const std::size_t open = rest.find('[');
      if (open == std::string_view::npos || !is_name_of_list(trimmed(rest.substr(0, open)))) return std::nullopt;
      rest = trimmed(rest.substr(open + 1));
      where = inside;
    }
    while (!rest.empty() && rest[0] != '#' && rows.size() < most_rows_kept) {
      std::size_t length = 1;
      if (where == inside && (rest[0] == '"' || rest[0] == '\'')) {
        length = rest.find(rest[0], 1) + 1;
        if (length == 0) return std::nullopt;
        rows.push_back({rest.substr(1, length - 2), lines.place_of(rest.substr(1, length - 2))});
      } else if (where == inside && rest[0] == ']') {
        where = after;
      } else if (rest[0] != ',' && rest[0] != ';') {
        return std::nullopt;
      }
      rest = trimmed(rest.substr(length));
    }
  }
  return where == after || rows.size() == most_rows_kept ? std::optional(rows) : std::nullopt;
}

}  // namespace

Place MapRow::place_at(std::size_t byte) const {
  return {place.path, place.line, place.column + split_characters(text.substr(0, byte)).size(), 1};
}

std::vector<MapRow> map_rows(std::string_view text) {
  if (auto listed = listed_rows(text)) return std::move(*listed);
  std::vector<MapRow> rows;
  Lines lines(text);
  while (rows.size() < most_rows_kept && lines.next_with_content()) rows.push_back({lines.line(), lines.place()});
  return rows;
}

}  // namespace lcp
