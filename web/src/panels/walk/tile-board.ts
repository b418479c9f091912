import { jumpBit } from "../../core/walk-protocol";
import type { Painter, Point } from "../../drawing/painter";
import type { Palette } from "../../drawing/palette";
import { shortened } from "../../support/wording";
import { absentColor, type Board, drawCaption, drawCross, drawJump, has, leastForActions } from "./board";
import type { Mark } from "./step";

interface Tiling {
  spots: number;
  columns: number;
  /** Whether the first row is at the bottom. */
  rises?: boolean;
  names?: string[];
  note: string;
}

/** A dot for each action that is left, and a cross for each that is cut, in their order. */
function drawPips(painter: Painter, [x, y]: Point, mark: Mark, palette: Palette): void {
  const bits = Array.from({ length: jumpBit }, (_, bit) => bit).filter(
    (bit) => has(mark.kept, bit) || has(mark.cut, bit),
  );
  const gap = Math.min(0.26, 0.86 / bits.length);
  bits.forEach((bit, place) => {
    const across = x + (place - (bits.length - 1) / 2) * gap;
    if (has(mark.kept, bit)) painter.circle(across, y + 0.12, 0.26 * gap, { fill: palette.ink, opacity: 0.65 });
    else drawCross(painter, [across, y + 0.12], 0.3 * gap, palette.failure);
  });
}

/** A tile for each state, for worlds that are neither a map nor a small graph. */
export function tileBoard({ spots, columns, rises, names, note }: Tiling): Board {
  const rows = Math.ceil(spots / columns);
  const rowOf = (row: number): number => (rises ? rows - 1 - row : row);
  const centre = (spot: number): Point => [(spot % columns) + 0.5, rowOf(Math.floor(spot / columns)) + 0.5];
  return {
    size: [columns, rows],
    reach: [0.5, 0.5],
    largestUnit: 72,
    showsActions: false,
    note,
    centre,
    draw(painter, { palette, marks }): void {
      const absent = absentColor(palette);
      painter.cells({ top: 0, left: 0, bottom: rows, right: columns }, (row, column) => {
        const mark = marks[rowOf(row) * columns + column];
        return mark === undefined
          ? palette.paper
          : mark === null
            ? absent
            : (mark.action?.color ?? mark.color ?? palette.floor);
      });
      if (painter.cellPixels < leastForActions) return;
      marks.forEach((mark, spot) => {
        const [x, y] = centre(spot);
        painter.rect(x - 0.5, y - 0.5, 1, 1, { stroke: palette.paper, width: 1 / painter.cellPixels });
        const name = painter.cellPixels >= 34 && names?.[spot];
        if (name)
          painter.text(shortened(name, 8), x, y - 0.28, Math.max(0.18, 9 / painter.cellPixels), palette.softInk);
        if (!mark) return;
        drawPips(painter, [x, y], mark, palette);
        drawJump(painter, [x, y], mark, palette);
        const caption = mark.caption ?? (painter.cellPixels >= 34 && mark.action && shortened(mark.action.name, 8));
        if (caption) drawCaption(painter, caption, [x, y + (name ? 0.1 : 0)], palette, 0.24);
      });
    },
  };
}
