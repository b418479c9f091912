import { areNeighbours, fenceKey, fenceKeys, keepingFences } from "./fences";
import { cellOf, cellsOf, type Grid, gridOf, positionOf, tileAt } from "./grid";
import type { CellPosition, GridWorld, Mover, Tile, windDirections } from "./schema";
import { TileSet, withTileDefined } from "./tile-set";

export type BrushKind =
  | "wall"
  | "erase"
  | "start"
  | "label"
  | "pickup"
  | "trap"
  | "cost"
  | "ice"
  | "wind"
  | "door"
  | "teleport"
  | "mover"
  | "route";

export interface Brush {
  kind: BrushKind;
  label: string;
  cost: number;
  slip: number;
  wind: { to: (typeof windDirections)[number]; chance: number };
  chase: number;
  /** Whether a new start is added to the others, or replaces them. */
  addsStart: boolean;
}

function paintTile(tile: Tile, brush: Brush): Tile {
  const open = { ...tile, wall: undefined };
  const labels = [...new Set([...(tile.labels ?? []), brush.label])];
  switch (brush.kind) {
    case "wall":
      return { wall: true };
    case "start":
      return { ...open, start: true };
    case "label":
      return { ...open, labels };
    case "pickup":
      return { ...open, labels, pickup: true };
    case "trap":
      return { ...open, trap: true, teleport: undefined };
    case "cost":
      return { ...open, cost: brush.cost };
    case "ice":
      return { ...open, slip: brush.slip };
    case "wind":
      return { ...open, wind: brush.wind };
    case "door":
      return { ...open, door: brush.label };
    default:
      return {};
  }
}

function withMovers(world: GridWorld, movers: Mover[]): GridWorld {
  return { ...world, movers: movers.length > 0 ? movers : undefined };
}

function placeMover(grid: Grid, brush: Brush, stroke: number[]): GridWorld {
  const fences = fenceKeys(grid);
  const firstWall = stroke.findIndex(
    (cell, step) => tileAt(grid, cell).wall || fences.has(fenceKey(cell, stroke[step - 1] ?? cell)),
  );
  const cells = brush.kind === "mover" ? stroke.slice(-1) : stroke.slice(0, firstWall < 0 ? undefined : firstWall);
  const first = cells[0];
  if (first === undefined || tileAt(grid, first).wall) return grid.world;
  const mover: Mover =
    brush.kind === "mover"
      ? { label: brush.label, at: positionOf(grid, first), chase: brush.chase }
      : { label: brush.label, route: cells.map((cell) => positionOf(grid, cell)) };
  // A stroke that begins on a mover picks it up.
  const others = (grid.world.movers ?? []).filter((other) => ![stroke[0], first].includes(cellsOf(grid, other)[0]));
  return keepingLabels(withMovers(grid.world, [...others, mover]), grid.world.movers ?? []);
}

/** From the stroke's first cell to its last. A click leads to the start, as off a cliff. */
function placeTeleport(grid: Grid, stroke: number[]): GridWorld {
  const [from = 0, last = 0] = [stroke[0], stroke.at(-1)];
  const to = last === from ? grid.symbols.findIndex((_, cell) => tileAt(grid, cell).start) : last;
  if (to < 0 || to === from || tileAt(grid, to).wall) return grid.world;
  const tiles = new TileSet(grid);
  const tile = { ...tileAt(grid, from), wall: undefined, trap: undefined, teleport: positionOf(grid, to) };
  return tiles.worldWith(grid.symbols.with(from, tiles.symbolFor(tile)));
}

/** The world after a stroke over `stroke`'s cells, in order. It keeps a start, and walls in no mover and no teleport's end. */
export function paint(before: GridWorld, brush: Brush, stroke: number[]): GridWorld {
  const hasKey = Object.values(before.tiles ?? {}).some((tile) => tile.pickup && tile.labels?.includes(brush.label));
  const world =
    brush.kind === "door" && !hasKey ? withTileDefined(before, { labels: [brush.label], pickup: true }) : before;
  const grid = gridOf(world);
  if (brush.kind === "mover" || brush.kind === "route") return placeMover(grid, brush, stroke);
  if (brush.kind === "teleport") return placeTeleport(grid, stroke);

  const tiles = new TileSet(grid);
  const symbols = [...grid.symbols];
  const starts = new Set<number>();
  const startSymbols = new Set([...grid.tiles].filter(([, tile]) => tile.start).map(([symbol]) => symbol));
  grid.symbols.forEach((symbol, cell) => {
    if (startSymbols.has(symbol)) starts.add(cell);
  });
  const movesStart = brush.kind === "start" && !brush.addsStart;
  if (movesStart)
    for (const cell of starts) symbols[cell] = tiles.symbolFor({ ...tileAt(grid, cell), start: undefined });

  const movers = world.movers ?? [];
  const keptOpen = new Set([
    ...movers.flatMap((mover) => cellsOf(grid, mover)),
    ...[...grid.tiles.values()].flatMap(({ teleport }) => (teleport ? cellOf(grid, teleport) : [])),
  ]);
  const painted = new Map<string | undefined, string>();
  const cells = new Set(movesStart ? stroke.slice(-1) : stroke);
  for (const cell of cells) {
    if (brush.kind === "wall" && keptOpen.has(cell)) continue;
    if ((brush.kind === "wall" || brush.kind === "erase") && starts.has(cell)) {
      if (starts.size === 1) {
        if (brush.kind === "erase") symbols[cell] = tiles.symbolFor({ start: true });
        continue;
      }
      starts.delete(cell);
    }
    const symbol = painted.get(grid.symbols[cell]) ?? tiles.symbolFor(paintTile(tileAt(grid, cell), brush));
    painted.set(grid.symbols[cell], symbol);
    symbols[cell] = symbol;
  }
  const erased =
    brush.kind === "erase" ? movers.filter((mover) => cellsOf(grid, mover).some((cell) => cells.has(cell))) : [];
  const isUnchanged = erased.length === 0 && symbols.every((symbol, cell) => symbol === grid.symbols[cell]);
  const remaining = movers.filter((mover) => !erased.includes(mover));
  return keepingFences(
    isUnchanged ? world : keepingLabels(withMovers(tiles.worldWith(symbols), remaining), erased),
    (fence) => brush.kind !== "erase" || !fence.some((side) => cells.has(cellOf(grid, side))),
  );
}

/** Keeps the labels of movers that are gone declared, so that the task still reads. */
function keepingLabels(world: GridWorld, gone: Mover[]): GridWorld {
  const isDeclared = (label: string): boolean =>
    [
      ...Object.values(world.tiles ?? {}).flatMap((tile) => tile.labels ?? []),
      ...(world.movers ?? []).map((mover) => mover.label),
    ].includes(label);
  return gone.reduce(
    (result, { label }) => (isDeclared(label) ? result : withTileDefined(result, { labels: [label] })),
    world,
  );
}

/** After a change of the map or its rules: the world less the movers, fences and teleports that no longer fit. */
export function fitted(world: GridWorld): GridWorld {
  const grid = gridOf(world);
  const isOpen = (position: CellPosition): boolean =>
    position[0] < grid.rows && position[1] < grid.columns && !tileAt(grid, cellOf(grid, position)).wall;
  const isStep = (position: CellPosition, before = position): boolean =>
    String(position) === String(before) || areNeighbours(grid, [before, position]);
  const movers = world.movers ?? [];
  const fitting = movers.filter(({ at, route = at && [at] }) =>
    (route ?? []).every((position, step) => isOpen(position) && isStep(position, route?.[step - 1])),
  );
  const tiles = Object.entries(world.tiles ?? {}).map(([symbol, tile]): [string, Tile] => [
    symbol,
    tile.teleport && !isOpen(tile.teleport) ? { ...tile, teleport: undefined } : tile,
  ]);
  const fenced = keepingFences({ ...world, tiles: Object.fromEntries(tiles) }, (fence) => areNeighbours(grid, fence));
  return keepingLabels(
    withMovers(fenced, fitting),
    movers.filter((mover) => !fitting.includes(mover)),
  );
}

/** Grows or cuts the map at its right and bottom. A start that is cut off moves to the top left. */
export function resize(world: GridWorld, rows: number, columns: number): GridWorld {
  const grid = gridOf(world);
  const tiles = new TileSet(grid);
  const floor = tiles.symbolFor({});
  const symbols = Array.from({ length: rows * columns }, (_, cell) => {
    const column = cell % columns;
    return (
      (column < grid.columns ? grid.symbols[Math.floor(cell / columns) * grid.columns + column] : undefined) ?? floor
    );
  });
  if (!symbols.some((symbol) => grid.tiles.get(symbol)?.start)) symbols[0] = tiles.symbolFor({ start: true });
  return fitted(tiles.worldWith(symbols, columns));
}
