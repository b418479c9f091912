import * as defaults from "./defaults";
import { type CellPosition, type GridWorld, type Mover, own, type Tile } from "./schema";

const builtIn: Record<string, Tile> = { ".": {}, "#": { wall: true }, S: { start: true } };

/** A grid world laid out for drawing and editing. Cells are numbered row by row. */
export interface Grid {
  world: GridWorld;
  rows: number;
  columns: number;
  symbols: string[];
  tiles: Map<string, Tile>;
}

const laidOut = new WeakMap<GridWorld, Grid>();

export function gridOf(world: GridWorld): Grid {
  let grid = laidOut.get(world);
  if (!grid) {
    const symbols = [...world.map.join("")];
    const known = Object.keys({ ...builtIn, ...world.tiles });
    const tiles = new Map(known.map((symbol) => [symbol, { ...own(builtIn, symbol), ...own(world.tiles, symbol) }]));
    grid = { world, rows: world.map.length, columns: symbols.length / world.map.length, symbols, tiles };
    laidOut.set(world, grid);
  }
  return grid;
}

const plain: Tile = {};

export function tileAt(grid: Grid, cell: number): Tile {
  return grid.tiles.get(grid.symbols[cell] ?? "") ?? plain;
}

export function isBuiltIn(symbol: string): boolean {
  return Object.hasOwn(builtIn, symbol);
}

export function positionOf(grid: Grid, cell: number): [row: number, column: number] {
  return [Math.floor(cell / grid.columns), cell % grid.columns];
}

export function cellOf(grid: Grid, [row, column]: CellPosition): number {
  return row * grid.columns + column;
}

export function hasStart(grid: Grid): boolean {
  return [...grid.tiles].some(([symbol, tile]) => tile.start && grid.symbols.includes(symbol));
}

/** As x and y, in cells. */
export function centreOf(grid: Grid, cell: number): [x: number, y: number] {
  return [(cell % grid.columns) + 0.5, Math.floor(cell / grid.columns) + 0.5];
}

/** The cells that a mover starts on or walks along. */
export function cellsOf(grid: Grid, mover: Mover): number[] {
  return (mover.route ?? (mover.at ? [mover.at] : [])).map((position) => cellOf(grid, position));
}

export function mapFrom(symbols: string[], columns: number): string[] {
  return Array.from({ length: symbols.length / columns }, (_, row) =>
    symbols.slice(row * columns, (row + 1) * columns).join(""),
  );
}

/** A cell in words, for the tooltip and for screen readers. */
export function describeCell(grid: Grid, cell: number): string {
  const tile = tileAt(grid, cell);
  const slip = tile.slip ?? grid.world.slip;
  const parts = [
    tile.wall && "wall",
    tile.start && "start",
    ...(tile.labels ?? []),
    tile.pickup && "pickup",
    tile.trap && "trap",
    tile.door && `door opened by ${tile.door}`,
    tile.teleport && `teleport to [${tile.teleport.join(", ")}]`,
    tile.wind && `wind ${tile.wind.to} ${tile.wind.chance ?? defaults.windChance}`,
    tile.cost != null && `cost ${tile.cost}`,
    !tile.wall && !tile.trap && slip && `slip ${Number(slip.toPrecision(3))}`,
    ...(grid.world.fences ?? []).flatMap((fence) =>
      fence.some((side) => cellOf(grid, side) === cell)
        ? fence.filter((side) => cellOf(grid, side) !== cell).map((side) => `thin wall to [${side.join(", ")}]`)
        : [],
    ),
  ].filter(Boolean);
  return `[${positionOf(grid, cell).join(", ")}] ${parts.join(", ") || "floor"}`;
}
