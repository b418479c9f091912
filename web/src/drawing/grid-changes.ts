import type { Grid } from "../scenario/grid";
import type { GridScene } from "./grid-drawing";
import type { CellWindow } from "./painter";

// Which part of a grid's picture an edit or a new answer changes, so that the rest need not be drawn again.

export interface Changes {
  /** What must be drawn again. */
  patches: CellWindow[];
  /** The cells whose marks may reach into that. */
  marked: Set<number>;
}

/** Beyond this share of the cells, it is quicker to draw all. */
const mostChanged = 0.5;

/** All that bears on more than its own cell. */
function setting(scene: GridScene): unknown[] {
  const { grid, slice, route, colors, collected = [], outdated: _onlyInOverlays, ...rest } = scene;
  const rules = JSON.stringify([{ ...grid.world, map: undefined }, [...colors], [...collected]]);
  return [rules, grid.rows, grid.columns, slice?.overlay, Boolean(route?.length), ...Object.values(rest)];
}

function withNeighbours({ rows, columns }: Grid, cells: Iterable<number>): Set<number> {
  const all = new Set<number>();
  for (const cell of cells) {
    const [row, column] = [Math.floor(cell / columns), cell % columns];
    for (let y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++)
      for (let x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) all.add(y * columns + x);
  }
  return all;
}

/** For cells that are large enough to have marks. Undefined if all is to be drawn. */
export function changesBetween(before: GridScene, after: GridScene): Changes | undefined {
  const { grid, slice, route = [] } = after;
  // An overlay's scale, a teleport's link and a route across the edge depend on cells far away.
  const reachesFar =
    (slice && slice.overlay !== "none") || grid.world.wrap || [...grid.tiles.values()].some((tile) => tile.teleport);
  const old = setting(before);
  if (reachesFar || setting(after).some((part, index) => part !== old[index])) return undefined;

  const oldRoute = before.route ?? [];
  const changed = withNeighbours(grid, String(route) === String(oldRoute) ? [] : [...oldRoute, ...route]);
  grid.symbols.forEach((symbol, cell) => {
    if (symbol !== before.grid.symbols[cell] || slice?.action(cell) !== before.slice?.action(cell)) changed.add(cell);
  });
  if (changed.size > mostChanged * grid.symbols.length) return undefined;
  const patches = [...changed].map((cell) => {
    const [top, left] = [Math.floor(cell / grid.columns), cell % grid.columns];
    return { top, left, bottom: top + 1, right: left + 1 };
  });
  return { patches, marked: withNeighbours(grid, changed) };
}
