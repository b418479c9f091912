#include <algorithm>
#include <array>
#include <map>

#include "formats/scenario/world_readers.hpp"
#include "support/text.hpp"
#include "worlds/grid/grid_world.hpp"

namespace lcp {
namespace {

using TileNumbers = std::map<std::string, Index, std::less<>>;

/// `what` begins the error, as in "A wind blows".
Direction read_direction(const Field& name, const std::string& what) {
  for (const Direction direction : straight_directions) {
    if (name.text() == name_of(direction)) return direction;
  }
  name.fail(what + " 'up', 'down', 'left' or 'right', not " + in_quotes(name.text()) + ".");
}

Wind read_wind(const Field& definition) {
  definition.expect_keys({"to", "chance"});
  const auto chance = definition.find("chance");
  return {read_direction(definition.require("to"), "A wind blows"), chance ? chance->number(probability_range) : 1};
}

void require_key(const Field& door, const Grid& grid) {
  std::vector<std::string> keys;
  for (const Tile& tile : grid.tiles) {
    if (tile.pickup) keys.insert(keys.end(), tile.labels.begin(), tile.labels.end());
  }
  if (std::find(keys.begin(), keys.end(), door.text()) != keys.end()) return;
  door.fail("No pickup has the label " + in_quotes(door.text()) + ", so nothing opens this door." +
            did_you_mean(door.text(), keys));
}

/// What the definition leaves out stays as it is in `tile`, so that `S` can be given labels and remain the start.
void read_tile(const Field& definition, Tile& tile) {
  definition.expect_keys({"labels", "cost", "slip", "wall", "start", "trap", "pickup", "wind", "door", "teleport"});
  if (const auto wind = definition.find("wind")) tile.wind = read_wind(*wind);
  if (const auto door = definition.find("door")) tile.door = door->name();
  if (const auto labels = definition.find("labels")) tile.labels = labels->names();
  if (const auto cost = definition.find("cost")) tile.cost = cost->number(cost_range);
  if (const auto slip = definition.find("slip")) tile.slip = slip->number(probability_range);
  for (const auto& [key, flag] :
       {std::pair{"wall", &Tile::wall}, {"start", &Tile::start}, {"trap", &Tile::trap}, {"pickup", &Tile::pickup}}) {
    if (const auto value = definition.find(key)) tile.*flag = value->boolean();
  }
  if (tile.wall && tile.start) definition.fail("A tile cannot be both a wall and a start.");
}

TileNumbers read_tiles(const Field& world, Grid& grid) {
  grid.tiles = {{.symbol = "."}, {.symbol = "#", .wall = true}, {.symbol = "S", .start = true}};
  TileNumbers numbers;
  for (const Index tile : indices_of(grid.tiles)) numbers.emplace(grid.tiles[tile].symbol, tile);
  const auto tiles = world.find("tiles");
  const std::vector<Field> definitions = tiles ? tiles->members() : std::vector<Field>();
  for (const Field& definition : definitions) {
    if (split_characters(definition.key()).size() != 1) {
      definition.fail("A tile is named by one character, not by " + in_quotes(definition.key()) + ".");
    }
    const auto [entry, is_new] = numbers.emplace(definition.key(), count_of(grid.tiles));
    if (is_new) grid.tiles.push_back({definition.key()});
    read_tile(definition, grid.tiles[entry->second]);
  }
  for (const Field& definition : definitions) {
    if (const auto door = definition.find("door")) require_key(*door, grid);
  }
  return numbers;
}

void read_map(const Field& map, const TileNumbers& tile_numbers, Grid& grid) {
  const std::vector<Field> rows = map.items();
  if (rows.empty()) map.fail("The map has no rows.");
  grid.rows = count_of(rows);
  std::array<Index, 128> tile_of_ascii{};
  tile_of_ascii.fill(none);
  for (const auto& [symbol, tile] : tile_numbers) {
    if (const auto code = static_cast<unsigned char>(symbol[0]); code < tile_of_ascii.size())
      tile_of_ascii[code] = tile;
  }
  const auto tile_of = [&](std::string_view symbol) {
    if (const auto code = static_cast<unsigned char>(symbol[0]); code < tile_of_ascii.size())
      return tile_of_ascii[code];
    const auto found = tile_numbers.find(symbol);
    return found == tile_numbers.end() ? none : found->second;
  };
  for (const Field& row : rows) {
    const std::vector<std::string_view> symbols = split_characters(row.name());
    if (std::max(rows.size(), symbols.size()) > limit::grid_side) {
      throw LimitError(
          {"A map may have at most " + format_count(limit::grid_side) + " rows and columns.", map.place()});
    }
    if (grid.columns == 0) grid.columns = count_of(symbols);
    if (symbols.size() != grid.columns) {
      row.fail("This row has " + std::to_string(symbols.size()) + " cells, but the first has " +
               std::to_string(grid.columns) + ".");
    }
    for (const std::string_view symbol : symbols) {
      const Index tile = tile_of(symbol);
      if (tile == none) {
        row.fail("The character " + in_quotes(symbol) + " at " + grid.cell_name(count_of(grid.tile_of_cell)) +
                 " is not defined in 'tiles'.");
      }
      grid.tile_of_cell.push_back(tile);
    }
  }
  if (std::none_of(grid.tile_of_cell.begin(), grid.tile_of_cell.end(),
                   [&](Index tile) { return grid.tiles[tile].start; })) {
    map.fail("The map has no start. Put an 'S' on it. On the command line, --start ROW,COLUMN places one.");
  }
}

Index read_cell(const Field& position, const Grid& grid) {
  const std::vector<Field> parts = position.items();
  if (parts.size() != 2) position.fail("A position is [row, column].");
  const auto row = static_cast<Index>(parts[0].whole_number(0, grid.rows - 1));
  return row * grid.columns + static_cast<Index>(parts[1].whole_number(0, grid.columns - 1));
}

Index read_open_cell(const Field& position, const Grid& grid) {
  const Index cell = read_cell(position, grid);
  if (grid.tile_at(cell).wall) position.fail("There is a wall at " + grid.cell_name(cell) + ".");
  return cell;
}

void read_teleports(const Field& tiles, const TileNumbers& numbers, Grid& grid) {
  for (const Field& definition : tiles.members()) {
    const auto target = definition.find("teleport");
    if (!target) continue;
    Tile& tile = grid.tiles[numbers.at(definition.key())];
    if (tile.trap) definition.fail("A tile cannot be both a trap and a teleport.");
    tile.teleport = read_open_cell(*target, grid);
  }
}

void read_fence(const Field& fence, Grid& grid) {
  const std::vector<Field> sides = fence.items();
  if (sides.size() != 2) fence.fail("A fence is the two cells that it parts, as in [[0, 2], [0, 3]].");
  const Index cell = read_cell(sides[0], grid);
  const Index other = read_cell(sides[1], grid);
  if (!grid.add_fence(cell, other)) {
    fence.fail("A fence stands between neighbours, but " + grid.cell_name(other) + " is not next to " +
               grid.cell_name(cell) + ".");
  }
}

Moves read_moves(const Field& moves) {
  if (moves.is_text() && moves.text() == "heading") return Moves::heading;
  const double count = moves.is_number() ? moves.number({-limit::whole_number, limit::whole_number}) : 0;
  if (count != 4 && count != 8) moves.fail("The moves are the number 4, the number 8, or \"heading\".");
  return count == 4 ? Moves::four : Moves::eight;
}

Drift read_drift(const Field& drift) {
  if (drift.text() == "sideways") return Drift::sideways;
  if (drift.text() == "none") return Drift::stuck;
  if (drift.text() == "any") return Drift::any;
  drift.fail("The drift is 'sideways', 'none' or 'any', not " + in_quotes(drift.text()) + ".");
}

void read_action_order(const Field& names, Grid& grid) {
  const std::vector<GridAction> actions = grid.actions();
  std::vector<std::string> known;
  known.reserve(actions.size());
  for (const GridAction action : actions) known.emplace_back(name_of(action));
  for (const Field& name : names.items()) {
    const auto place = static_cast<std::size_t>(std::find(known.begin(), known.end(), name.text()) - known.begin());
    if (place == known.size())
      name.fail("This grid has no action " + in_quotes(name.text()) + ". It has " + join(known, ", ") + ".");
    if (std::count(grid.action_order.begin(), grid.action_order.end(), actions[place]) > 0)
      name.fail("The action " + in_quotes(name.text()) + " has two numbers.");
    grid.action_order.push_back(actions[place]);
  }
}

void read_rules(const Field& world, Grid& grid) {
  if (const auto cost = world.find("cost")) grid.cost = cost->number(cost_range);
  if (const auto slip = world.find("slip")) grid.slip = slip->number(probability_range);
  if (const auto stay = world.find("stay")) grid.stay = stay->boolean();
  if (const auto wrap = world.find("wrap")) grid.wrap = wrap->boolean();
  if (const auto moves = world.find("moves")) grid.moves = read_moves(*moves);
  if (const auto drift = world.find("drift")) grid.drift = read_drift(*drift);
  if (const auto facing = world.find("facing")) {
    grid.facing = read_direction(*facing, "The agent faces");
    if (grid.moves != Moves::heading) facing->warn("This counts only with \"moves\": \"heading\".");
  }
  if (const auto order = world.find("action_order")) read_action_order(*order, grid);
}

/// A route that ends where it began is a loop. Any other is walked there and back.
std::vector<Index> read_route(const Field& positions, const Grid& grid) {
  std::vector<Index> route;
  for (const Field& position : positions.items()) {
    const Index cell = read_open_cell(position, grid);
    const auto leads_here = [&](Direction direction) { return grid.step(route.back(), direction) == cell; };
    if (!route.empty() && cell != route.back() &&
        std::none_of(straight_directions.begin(), straight_directions.end(), leads_here)) {
      position.fail("A route goes one cell at a time, but " + grid.cell_name(cell) + " is not next to " +
                    grid.cell_name(route.back()) + (grid.fences.empty() ? "." : ", or a fence parts them."));
    }
    route.push_back(cell);
  }
  if (route.empty()) positions.fail("A route needs at least one cell.");
  if (route.front() != route.back()) {
    const std::vector<Index> way_back(route.rbegin() + 1, route.rend());
    route.insert(route.end(), way_back.begin(), way_back.end());
  }
  if (route.size() > 1) route.pop_back();
  return route;
}

Mover read_mover(const Field& definition, const Grid& grid) {
  definition.expect_keys({"label", "at", "chase", "route"});
  if (const auto route = definition.find("route")) {
    if (definition.find("at") || definition.find("chase"))
      route->fail("A mover with a 'route' takes neither 'at' nor 'chase'.");
    return {definition.require("label").name(), 0, 0, read_route(*route, grid)};
  }
  Mover mover{definition.require("label").name(), read_open_cell(definition.require("at"), grid)};
  if (const auto chase = definition.find("chase")) mover.chase = chase->number(probability_range);
  return mover;
}

}  // namespace

std::shared_ptr<const WorldDescription> read_grid(const Field& world) {
  world.expect_keys({"type", "map", "tiles", "cost", "slip", "stay", "movers", "fences", "wrap", "moves", "facing",
                     "drift", "action_order"});
  Grid grid;
  const TileNumbers tile_numbers = read_tiles(world, grid);
  read_map(world.require("map"), tile_numbers, grid);
  read_rules(world, grid);
  if (const auto tiles = world.find("tiles")) read_teleports(*tiles, tile_numbers, grid);
  if (const auto fences = world.find("fences")) {
    for (const Field& fence : fences->items()) read_fence(fence, grid);
  }
  if (const auto movers = world.find("movers")) {
    for (const Field& mover : movers->items()) grid.movers.push_back(read_mover(mover, grid));
    if (grid.movers.size() > limit::movers) {
      throw LimitError(
          {"A world may have at most " + format_count(limit::movers) + " movers: each multiplies its states.",
           movers->place()});
    }
  }
  return std::make_shared<GridWorld>(std::move(grid));
}

}  // namespace lcp
