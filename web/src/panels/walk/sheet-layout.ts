import type { Point } from "../../drawing/painter";
import type { Board } from "./board";

export const titleHeight = 20;
const gap = 14;

export interface SheetLayout {
  /** Pixels for each of the board's units. */
  unit: number;
  size: Point;
  /** The top left corner of each sheet's picture, which has its title above it. */
  corners: Point[];
}

/** The rows and columns in which the sheets are largest, in the middle of the box. */
export function arrangeSheets(board: Board, count: number, [width, height]: Point): SheetLayout {
  let best = { unit: 0, columns: 1 };
  for (let columns = 1; columns <= count; columns++) {
    const rows = Math.ceil(count / columns);
    const unit = Math.min(
      board.largestUnit,
      (width - gap * (columns - 1)) / columns / board.size[0],
      ((height - (gap / 2) * (rows - 1)) / rows - titleHeight) / board.size[1],
    );
    if (unit > best.unit) best = { unit, columns };
  }
  const unit = best.unit >= 8 ? Math.floor(best.unit) : best.unit;
  const size: Point = [unit * board.size[0], unit * board.size[1]];
  const [across, down] = [size[0] + gap, size[1] + titleHeight + gap / 2];
  const left = (width - best.columns * across + gap) / 2;
  const top = (height - Math.ceil(count / best.columns) * down + gap / 2) / 2 + titleHeight;
  const corners = Array.from(
    { length: count },
    (_, sheet): Point => [
      Math.round(left + (sheet % best.columns) * across),
      Math.round(top + Math.floor(sheet / best.columns) * down),
    ],
  );
  return { unit, size, corners };
}

export function inPixels(lengths: Record<string, number>): Record<string, string> {
  return Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length}px`]));
}
