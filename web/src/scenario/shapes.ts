import { type Grid, positionOf } from "./grid";

/** The cells after `from` up to `to`, each sharing a side with the one before, so that a drawn wall has no gaps. */
export function lineCells(grid: Grid, from: number, to: number): number[] {
  const [fromRow, fromColumn] = positionOf(grid, from);
  const [toRow, toColumn] = positionOf(grid, to);
  const [down, across] = [Math.abs(toRow - fromRow), Math.abs(toColumn - fromColumn)];
  const cells: number[] = [];
  for (let cell = from, rows = 0, columns = 0; cell !== to; ) {
    if ((rows + 0.5) * across < (columns + 0.5) * down) {
      rows += 1;
      cell += Math.sign(toRow - fromRow) * grid.columns;
    } else {
      columns += 1;
      cell += Math.sign(toColumn - fromColumn);
    }
    cells.push(cell);
  }
  return cells;
}

export function rectangleCells(grid: Grid, corner: number, opposite: number): number[] {
  const [rowA, columnA] = positionOf(grid, corner);
  const [rowB, columnB] = positionOf(grid, opposite);
  const cells: number[] = [];
  for (let row = Math.min(rowA, rowB); row <= Math.max(rowA, rowB); row++) {
    for (let column = Math.min(columnA, columnB); column <= Math.max(columnA, columnB); column++)
      cells.push(row * grid.columns + column);
  }
  return cells;
}

/** The connected cells that have the same tile as `start`. */
export function floodCells(grid: Grid, start: number): number[] {
  const cells = new Set([start]);
  for (const cell of cells) {
    const column = cell % grid.columns;
    const sides = [
      cell - grid.columns,
      cell + grid.columns,
      column > 0 ? cell - 1 : -1,
      column + 1 < grid.columns ? cell + 1 : -1,
    ];
    for (const side of sides) if (grid.symbols[side] === grid.symbols[start]) cells.add(side);
  }
  return [...cells];
}
