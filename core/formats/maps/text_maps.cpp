#include "formats/maps/text_maps.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <set>
#include <utility>

#include "formats/lines.hpp"
#include "formats/maps/map_rows.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

using MapRows = std::vector<MapRow>;

bool is_made_of(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == std::string_view::npos;
}

void require_width(const MapRow& row, std::size_t width, std::size_t due, const std::string& as_said_by) {
  if (width == due) return;
  throw InputError(
      {"This row has " + std::to_string(width) + " cells, but " + as_said_by + " " + std::to_string(due) + ".",
       row.place});
}

/// Fills in the rows. `symbol_for(character, row, column)` gives ours, or 0 for a character that the format lacks.
template <class SymbolFor>
void translate_rows(const MapRows& rows, Map& map, const std::string& characters, SymbolFor symbol_for) {
  for (const MapRow& row : rows) {
    const std::string_view cells = trimmed(row.text);
    require_map_size(rows.size(), cells.size(), row.place);
    std::string symbols;
    for (const char& character : cells) {
      symbols += symbol_for(character, map.rows.size(), symbols.size());
      if (symbols.back() != 0) continue;
      const auto byte = static_cast<std::size_t>(&character - row.text.data());
      throw InputError({"This seems to be " + map.kind + ", which has only " + characters + ", but here is " +
                            in_quotes(split_characters(row.text.substr(byte, 4))[0]) + ".",
                        row.place_at(byte)});
    }
    if (!map.rows.empty()) require_width(row, symbols.size(), map.rows[0].size(), "the first has");
    map.rows.push_back(std::move(symbols));
  }
}

/// The partner in `to` of a character in `from`, or 0.
char mapped(char character, std::string_view from, std::string_view to) {
  const std::size_t place = from.find(character);
  return place == std::string_view::npos ? '\0' : to[place];
}

/// A tile for each symbol that the map uses, of pairs of a symbol and its label.
std::string labelled_tiles(const Map& map, const std::vector<std::pair<std::string, std::string>>& labels,
                           const std::string& more = "") {
  std::vector<std::string> tiles;
  for (const auto& label : labels) {
    const auto has_it = [&](const std::string& row) { return row.find(label.first) != std::string::npos; };
    if (std::any_of(map.rows.begin(), map.rows.end(), has_it))
      tiles.push_back(json_string(label.first) + R"(: {"labels": [)" + json_string(label.second) + "]" + more + "}");
  }
  return R"("tiles": {)" + join(tiles, ", ") + "}";
}

Map read_moving_ai(const MapRows& rows, Warnings& warnings) {
  std::array<std::uint64_t, 2> size = {};
  auto row = rows.begin();
  for (; row != rows.end() && trimmed(row->text) != "map"; ++row) {
    Lines line(row->text);
    line.next();
    const std::vector<std::string_view>& words = line.words();
    const bool is_size =
        words.size() == 2 && (words[0] == "height" || words[0] == "width") && read_whole_number(words[1]);
    if (is_size) size[words[0] == "height" ? 0 : 1] = *read_whole_number(words[1]);
    if (is_size || (words.size() == 2 && words[0] == "type" && words[1] == "octile")) continue;
    throw InputError(
        {"A MovingAI map begins with the lines 'type octile', 'height N', 'width N' and 'map', but this is " +
             in_quotes(row->text) + ".",
         row->place});
  }
  if (row == rows.end() || size[0] == 0 || size[1] == 0)
    throw InputError(
        {"A MovingAI map needs a height and a width of 1 or more, and then the line 'map'.", rows[0].place});
  constexpr std::uint64_t surely_too_large = 1'000'000;
  require_map_size(std::min(size[0], surely_too_large), std::min(size[1], surely_too_large), rows[0].place);
  MapRows cells(row + 1, rows.end());
  if (cells.size() > size[0] && trimmed(cells[static_cast<std::size_t>(size[0])].text).size() != size[1]) {
    warnings.push_back(
        {"What follows the map's last row was left out.", cells[static_cast<std::size_t>(size[0])].place});
    cells.resize(static_cast<std::size_t>(size[0]));
  }
  if (cells.size() != size[0]) {
    throw InputError(
        {"The height is " + std::to_string(size[0]) + ", but " + std::to_string(cells.size()) + " rows follow.",
         rows.back().place});
  }
  require_width(cells[0], trimmed(cells[0].text).size(), size[1], "the width is");
  Map map{"a MovingAI map",
          "There are eight moves. '.' and 'G' are floor, 'S' is floor labelled swamp, and the rest are walls."};
  translate_rows(cells, map, "plain letters and signs",
                 [](char character, std::size_t /*row*/, std::size_t /*column*/) {
                   const char floor = mapped(character, ".GS", "..s");
                   return floor != 0 ? floor : std::isprint(static_cast<unsigned char>(character)) != 0 ? '#' : '\0';
                 });
  map.members = labelled_tiles(map, {{"s", "swamp"}}) + R"(, "moves": 8)";
  return map;
}

Map read_pacman(MapRows rows) {
  // The game takes the width from the first row, and some of its own layouts have a wall too many.
  const std::size_t width = trimmed(rows[0].text).size();
  for (MapRow& row : rows) {
    const std::string_view cells = trimmed(row.text);
    if (cells.size() > width && is_made_of(cells.substr(width - 1), "%"))
      row.text.remove_suffix(row.text.size() - row.text.rfind('%') - 1 + cells.size() - width);
  }
  Map map{"a Pacman layout",
          "'P' is the start, '.' is labelled food and 'o' capsule. Each ghost wanders, and does not chase."};
  std::vector<std::string> ghosts;
  translate_rows(rows, map, "%, P, G, 1 to 4, o, dots and spaces",
                 [&](char character, std::size_t row, std::size_t column) {
                   if (mapped(character, "G1234", "GGGGG") != 0)
                     ghosts.push_back(R"({"label": "ghost", "at": [)" + std::to_string(row) + ", " +
                                      std::to_string(column) + "]}");
                   return mapped(character, "%P .oG1234", "#S.fo.....");
                 });
  map.members = labelled_tiles(map, {{"f", "food"}, {"o", "capsule"}});
  if (!ghosts.empty()) map.members += R"(, "movers": [)" + join(ghosts, ", ") + "]";
  return map;
}

Map read_frozen_lake(const MapRows& rows) {
  Map map{"a Frozen Lake",
          "Two moves in three slip sideways, and there is no stay. 'H' and 'G' are traps labelled hole and goal. "
          "A log's actions 0 to 3 are left, down, right and up."};
  translate_rows(rows, map, "S, F, H and G", [](char character, std::size_t /*row*/, std::size_t /*column*/) {
    return mapped(character, "SFHG", "S.HG");
  });
  map.members = labelled_tiles(map, {{"H", "hole"}, {"G", "goal"}}, R"(, "trap": true)") +
                R"(, "slip": 0.6666666666666666, "stay": false, "action_order": ["left", "down", "right", "up"])";
  return map;
}

Map read_craft(const MapRows& rows) {
  Map map{"a craft map", "'X' is a wall and 'A' the start. Each small letter is a label of that name."};
  translate_rows(rows, map, "X, A, small letters and spaces",
                 [](char character, std::size_t /*row*/, std::size_t /*column*/) {
                   return character >= 'a' && character <= 'z' ? character : mapped(character, "XA ", "#S.");
                 });
  std::vector<std::pair<std::string, std::string>> letters;
  for (char letter = 'a'; letter <= 'z'; ++letter) letters.emplace_back(std::string(1, letter), std::string(1, letter));
  map.members = labelled_tiles(map, letters);
  return map;
}

/// As a title or a header is: it has a word or a number, or neither floor nor wall.
bool is_like_words(std::string_view row) {
  constexpr std::size_t letters_in_word = 3;
  std::set<char> run;
  for (const char character : row) {
    run.insert(character);
    if (std::isalnum(static_cast<unsigned char>(character)) == 0) run.clear();
    if (run.size() == letters_in_word) return true;
  }
  return row.find_first_of(".#S") == std::string_view::npos;
}

Map read_own_map(const MapRows& rows, Warnings& warnings) {
  Map map{"a text map", "'#' is a wall, 'S' the start, and '.' or a space floor."};
  std::vector<std::size_t> widths;
  std::set<std::string> symbols;
  for (const MapRow& row : rows) {
    if (const std::size_t tab = row.text.find('\t'); tab != std::string_view::npos)
      throw InputError({"The width of a tab is unclear. Use one character for each cell.", row.place_at(tab)});
    constexpr std::size_t most_bytes_per_character = 4;
    require_map_size(rows.size(), trimmed(row.text).size() / most_bytes_per_character, row.place);
    map.rows.emplace_back();
    widths.push_back(0);
    for (const std::string_view symbol : split_characters(row.text.substr(0, row.text.find_last_not_of(' ') + 1))) {
      const bool is_floor = symbol == " " || symbol == "\u00A0";
      map.rows.back() += is_floor ? "." : symbol;
      if (!is_floor && !is_made_of(symbol, ".#S")) symbols.emplace(symbol);
      require_map_size(rows.size(), ++widths.back(), row.place);
    }
  }
  const std::size_t columns = widths.empty() ? 0 : *std::max_element(widths.begin(), widths.end());
  if (columns == 0) throw InputError({"The map is empty."});
  const auto has_space = [](const MapRow& row) { return trimmed(row.text).find(' ') != std::string_view::npos; };
  const bool are_spaces_usual = 2 * std::count_if(rows.begin(), rows.end(), has_space) >= std::ssize(rows);
  bool has_warned = false;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const bool is_usual =
        2 * static_cast<std::size_t>(std::count(widths.begin(), widths.end(), widths[row])) > rows.size() &&
        (are_spaces_usual || !has_space(rows[row]));
    if (!is_usual && rows.size() > 1 && is_like_words(rows[row].text))
      throw InputError({"This line looks like words, not like a row of the map. Remove it.", rows[row].place});
    if (widths[row] < columns && !std::exchange(has_warned, true))
      warnings.push_back({"Short rows, such as this one, were filled up with floor.", rows[row].place});
    map.rows[row].append(columns - widths[row], '.');
  }
  const auto is_gap = [](const MapRow& row, const MapRow& next) { return next.place.line > row.place.line + 1; };
  if (const auto gap = std::adjacent_find(rows.begin(), rows.end(), is_gap); gap != rows.end())
    warnings.push_back({"Empty lines were left out. A row of floor needs at least one '.'.", (gap + 1)->place});
  if (symbols.size() > limit::task_labels)
    throw LimitError({"A text map may have at most " + format_count(limit::task_labels) + " different characters."});
  std::vector<std::pair<std::string, std::string>> labels;
  labels.reserve(symbols.size());
  for (const std::string& symbol : symbols) labels.emplace_back(symbol, symbol);
  if (!symbols.empty()) map.rules += " Any other character is a label of that name.";
  map.members = labelled_tiles(map, labels);
  return map;
}

}  // namespace

std::optional<MapFormat> recognise_map(std::string_view text) {
  const MapRows rows = map_rows(text);
  if (rows.empty()) return std::nullopt;
  const std::string_view first = trimmed(rows[0].text);
  const auto all_rows = [&](auto holds) {
    return std::all_of(rows.begin(), rows.end(), [&](const MapRow& row) { return holds(trimmed(row.text)); });
  };
  if (first.starts_with("type") &&
      (trimmed(first.substr(4)) == "octile" || (rows.size() > 1 && rows[1].text.starts_with("height"))))
    return MapFormat::moving_ai;
  const auto is_framed_by = [&](std::string_view wall) {
    return rows.size() > 2 && is_made_of(first, wall) &&
           all_rows([&](std::string_view row) { return row.starts_with(wall); });
  };
  if (is_framed_by("%")) return MapFormat::pacman;
  if (is_framed_by("X")) return MapFormat::craft;
  const auto count = [&](std::string_view characters) {
    std::size_t found = 0;
    for (const MapRow& row : rows) {
      for (const char character : row.text) found += characters.find(character) != std::string_view::npos ? 1 : 0;
    }
    return found;
  };
  std::size_t cells = 0;
  for (const MapRow& row : rows) cells += row.place.length;
  cells -= count(" \t");
  // A stray letter is a mistake in a lake, not a new kind of cell.
  if (cells > 1 && count(".#") == 0 && 10 * count("SFHG") >= 9 * cells) return MapFormat::frozen_lake;
  return cells > 0 && 2 * count(".#S") >= cells ? std::optional(MapFormat::own) : std::nullopt;
}

bool uses_only(std::string_view text, std::string_view symbols) {
  const std::vector<std::string_view> known = split_characters(symbols);
  for (const MapRow& row : map_rows(text)) {
    for (const std::string_view symbol : split_characters(row.text)) {
      if (!is_made_of(symbol, " .#S") && std::find(known.begin(), known.end(), symbol) == known.end()) return false;
    }
  }
  return true;
}

Map read_text_map(std::string_view text, MapFormat format, Warnings& warnings) {
  const MapRows rows = map_rows(text);
  if (rows.empty()) throw InputError({"The map is empty."});
  switch (format) {
    case MapFormat::moving_ai: return read_moving_ai(rows, warnings);
    case MapFormat::pacman: return read_pacman(rows);
    case MapFormat::frozen_lake: return read_frozen_lake(rows);
    case MapFormat::craft: return read_craft(rows);
    default: return read_own_map(rows, warnings);
  }
}

}  // namespace lcp
