import { type Grid, tileAt } from "../scenario/grid";
import { darkOpacity, type Explored } from "./journey";
import type { CellWindow, Painter } from "./painter";
import type { Palette } from "./palette";

/** Nobody stays on a wall or a teleport, so these are lit from the cells around them. */
export function isLit(grid: Grid, explored: Explored, row: number, column: number): boolean {
  if (explored.has(row * grid.columns + column)) return true;
  const { wall, teleport } = tileAt(grid, row * grid.columns + column);
  if (!wall && !teleport) return false;
  for (let y = Math.max(0, row - 1); y <= Math.min(grid.rows - 1, row + 1); y++) {
    for (let x = Math.max(0, column - 1); x <= Math.min(grid.columns - 1, column + 1); x++)
      if (explored.has(y * grid.columns + x)) return true;
  }
  return false;
}

export function drawDarkness(
  painter: Painter,
  grid: Grid,
  explored: Explored,
  palette: Palette,
  window: CellWindow,
): void {
  painter.cells(
    window,
    (row, column) => (isLit(grid, explored, row, column) ? null : palette.night),
    darkOpacity(explored),
  );
}
