#include "formats/files/grid_edits.hpp"

#include <algorithm>
#include <map>

#include "formats/json/field.hpp"
#include "formats/lines.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

bool is_set(JsonValue tile, std::string_view flag) { return tile.member(flag).number != 0; }

class GridEditor {
 public:
  explicit GridEditor(JsonValue& world) : world_(world) {
    Warnings unused;
    const Field checked(world, "world", "", unused);
    for (const Field& row : checked.require("map").items()) rows_.push_back(row.text());
    if (const auto defined = checked.find("tiles")) {
      for (const Field& tile : defined->members()) {
        if (const auto labels = tile.find("labels")) labels->names();
      }
    } else {
      world.set("tiles", parse_json("{}"));
    }
    for (const JsonValue& tile : world.member("tiles").items) {
      JsonValue& merged = tiles_.try_emplace(tile.key, parse_json("{}")).first->second;
      for (const JsonValue& item : tile.items) {
        if (item.kind != JsonValue::Kind::null) merged.set(item.key, item);
      }
    }
  }

  void remove_starts() {
    for (auto [symbol, tile] : std::map(tiles_)) {
      const auto has_it = [&, &symbol = symbol](const std::string& row) {
        return row.find(symbol) != std::string::npos;
      };
      if (symbol.empty() || !is_set(tile, "start") || std::none_of(rows_.begin(), rows_.end(), has_it)) continue;
      tile.erase("start");
      const std::string plain = symbol_for(tile, "");
      for (std::string& row : rows_) {
        std::string changed;
        for (const std::string_view cell : split_characters(row)) changed += cell == symbol ? plain : cell;
        row = std::move(changed);
      }
    }
  }

  /// An empty label is the start.
  void place(const std::string& label, std::string_view position, const std::string& option) {
    const auto fail = [&](const std::string& message) { throw InputError({message, {option}}); };
    const std::vector<std::string_view> parts = trimmed_parts(position, ',');
    const std::optional<std::uint64_t> row = read_whole_number(parts[0]);
    const std::optional<std::uint64_t> column = read_whole_number(parts.back());
    if (parts.size() != 2 || !row || !column)
      fail("A position is ROW,COLUMN, counted from 0 at the top left, not " + in_quotes(position) + ".");
    const std::string name = "[" + std::to_string(*row) + ", " + std::to_string(*column) + "]";
    if (*row >= rows_.size()) fail(name + " is off the map, which has " + std::to_string(rows_.size()) + " rows.");
    std::string& line = rows_[static_cast<std::size_t>(*row)];
    const std::vector<std::string_view> cells = split_characters(line);
    if (*column >= cells.size())
      fail(name + " is off the map, which has " + std::to_string(cells.size()) + " columns.");
    const std::string_view cell = cells[static_cast<std::size_t>(*column)];
    const auto known = tiles_.find(std::string(cell));
    if (known == tiles_.end()) fail("The character " + in_quotes(cell) + " at " + name + " is not defined in 'tiles'.");
    JsonValue tile = known->second;
    if (is_set(tile, "wall")) fail("There is a wall at " + name + ".");
    if (label.empty()) {
      tile.set("start", parse_json("true"));
    } else {
      JsonValue& labels = tile.member("labels");
      labels.kind = JsonValue::Kind::array;
      labels.items.push_back(JsonValue::of_text(label));
    }
    line.replace(static_cast<std::size_t>(cell.data() - line.data()), cell.size(), symbol_for(tile, label));
  }

  void finish() {
    std::vector<JsonValue>& rows = world_.member("map").items;
    for (std::size_t row = 0; row < rows.size(); ++row) rows[row].text = std::move(rows_[row]);
  }

 private:
  /// That of an equal tile, or else a new one: the first letter of `hint` if that is free.
  std::string symbol_for(const JsonValue& tile, const std::string& hint) {
    for (const auto& [symbol, known] : tiles_) {
      if (write_json(known) == write_json(tile)) return symbol;
    }
    const auto is_taken = [&](const std::string& symbol) {
      const auto has_it = [&](const std::string& row) { return row.find(symbol) != std::string::npos; };
      return symbol.empty() || tiles_.contains(symbol) || std::any_of(rows_.begin(), rows_.end(), has_it);
    };
    std::string symbol = hint.empty() ? "" : std::string(split_characters(hint)[0]);
    for (char32_t letter = U'A'; is_taken(symbol); letter = letter == U'Z'   ? U'a'
                                                            : letter == U'z' ? U'Ā'
                                                                             : letter + 1) {
      symbol.clear();
      append_utf8(symbol, letter);
    }
    world_.member("tiles").set(symbol, tile);
    tiles_[symbol] = tile;
    return symbol;
  }

  JsonValue& world_;
  std::vector<std::string> rows_;
  std::map<std::string, JsonValue> tiles_ = {
      {".", parse_json("{}")}, {"#", parse_json(R"({"wall": true})")}, {"S", parse_json(R"({"start": true})")}};
};

}  // namespace

void apply_edits(const GridEdits& edits, JsonValue& world) {
  if (edits.action_order) {
    JsonValue names = parse_json("[]");
    for (const std::string_view name : trimmed_parts(*edits.action_order, ','))
      names.items.push_back(JsonValue::of_text(std::string(name)));
    world.set("action_order", std::move(names));
  }
  if (edits.starts.empty() && edits.labels.empty()) return;
  GridEditor editor(world);
  if (!edits.starts.empty()) editor.remove_starts();
  for (const std::string& position : edits.starts) editor.place("", position, "--start");
  for (const std::string_view placing : edits.labels) {
    const std::size_t equals = placing.rfind('=');
    if (equals == std::string_view::npos || trimmed(placing.substr(0, equals)).empty())
      throw InputError({"A label is placed as in goal=3,4, not " + in_quotes(placing) + ".", {"--label"}});
    editor.place(std::string(trimmed(placing.substr(0, equals))), placing.substr(equals + 1), "--label");
  }
  editor.finish();
}

}  // namespace lcp
