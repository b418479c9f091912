import { cellsOf, type Grid, gridOf, positionOf, tileAt } from "./grid";
import type { GridWorld, Mover, Tile, windDirections } from "./schema";
import { TileSet, withTileDefined } from "./tile-set";

export type BrushKind =
  "wall" | "erase" | "start" | "label" | "pickup" | "trap" | "cost" | "ice" | "wind" | "door" | "mover" | "route";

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
      return { ...open, trap: true };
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
  const firstWall = stroke.findIndex((cell) => tileAt(grid, cell).wall);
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

/** The world after a stroke over `stroke`'s cells, in order. It always keeps a start, and buries no mover in a wall. */
export function paint(before: GridWorld, brush: Brush, stroke: number[]): GridWorld {
  const hasKey = Object.values(before.tiles ?? {}).some((tile) => tile.pickup && tile.labels?.includes(brush.label));
  const world =
    brush.kind === "door" && !hasKey ? withTileDefined(before, { labels: [brush.label], pickup: true }) : before;
  const grid = gridOf(world);
  if (brush.kind === "mover" || brush.kind === "route") return placeMover(grid, brush, stroke);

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
  const moverCells = new Set(movers.flatMap((mover) => cellsOf(grid, mover)));
  const painted = new Map<string | undefined, string>();
  const cells = new Set(movesStart ? stroke.slice(-1) : stroke);
  for (const cell of cells) {
    if (brush.kind === "wall" && moverCells.has(cell)) continue;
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
  if (erased.length === 0 && symbols.every((symbol, cell) => symbol === grid.symbols[cell])) return world;
  return keepingLabels(
    withMovers(
      tiles.worldWith(symbols),
      movers.filter((mover) => !erased.includes(mover)),
    ),
    erased,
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

/** The world with another map, less the movers that no longer fit on it. */
export function withMap(world: GridWorld, map: GridWorld): GridWorld {
  const grid = gridOf(map);
  const isOpen = ([row, column]: [number, number]): boolean =>
    row < grid.rows && column < grid.columns && !tileAt(grid, row * grid.columns + column).wall;
  const movers = world.movers ?? [];
  const fitting = movers.filter((mover) => (mover.route ?? (mover.at ? [mover.at] : [])).every(isOpen));
  return keepingLabels(
    withMovers(map, fitting),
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
  return withMap(world, tiles.worldWith(symbols, columns));
}
