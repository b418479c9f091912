import type { Sheet } from "../../core/walk-protocol";
import { jumpBit } from "../../core/walk-protocol";
import type { Painter, Point } from "../../drawing/painter";
import { mix, type Palette } from "../../drawing/palette";
import type { Mark } from "./step";

export interface SheetScene {
  sheet: Sheet;
  /** Runs begin on the first sheet. */
  isFirst: boolean;
  palette: Palette;
  /** By spot; null where there is no state. */
  marks: (Mark | null)[];
}

/** How one kind of world lies on a sheet, in units of about one state. */
export interface Board {
  size: Point;
  /** Half the width and height of a state. */
  reach: Point;
  /** The most pixels that a unit is worth. */
  largestUnit: number;
  /** Whether the marks of actions show which is which. If not, a policy's actions are told by colour. */
  showsActions: boolean;
  /** What the reader must know of the layout. */
  note?: string;
  centre: (spot: number) => Point;
  draw: (painter: Painter, scene: SheetScene) => void;
}

export const absentColor = (palette: Palette): string => mix(palette.paper, palette.wall, 0.2);

export const has = (actions: number | undefined, bit: number): boolean => (((actions ?? 0) >> bit) & 1) === 1;

export function drawCross(painter: Painter, [x, y]: Point, reach: number, color: string): void {
  const style = { stroke: color, width: Math.max(0.45 * reach, 1.2 / painter.cellPixels) };
  for (const slope of [reach, -reach])
    painter.path(
      [
        [x - reach, y - slope],
        [x + reach, y + slope],
      ],
      style,
    );
}

/** A jump is a diamond, in the corner of its state. */
export function drawJump(painter: Painter, [x, y]: Point, { kept, cut, taken }: Mark, palette: Palette): void {
  const reach = has(taken, jumpBit) ? 0.2 : 0.1;
  const [across, down] = has(taken, jumpBit) ? [x, y] : [x + 0.32, y - 0.32];
  if (has(cut, jumpBit)) drawCross(painter, [across, down], 0.07, palette.failure);
  if (!has(kept, jumpBit) && !has(taken, jumpBit)) return;
  painter.path(
    [
      [across - reach, down],
      [across, down - reach],
      [across + reach, down],
      [across, down + reach],
    ],
    { fill: palette.accent },
  );
}

/** In pixels of a unit. */
const leastForCaptions = 19;
export const leastForActions = 11;

export function drawCaption(painter: Painter, text: string, [x, y]: Point, palette: Palette, size = 0.3): void {
  if (painter.cellPixels >= leastForCaptions)
    painter.text(text, x, y, Math.max(size, 9 / painter.cellPixels), palette.ink);
}
