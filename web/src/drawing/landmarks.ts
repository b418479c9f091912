import { centreOf, type Grid } from "../scenario/grid";
import { shortened } from "../support/wording";
import type { Painter } from "./painter";
import type { Palette } from "./palette";

/** A kind of tile that covers more cells than this shows by itself, and one with more than a few gets no names. */
const mostCellsMarked = 40;
const mostCellsNamed = 3;
const radiusPixels = 6;
const textPixels = 12;

/** Where cells are too small to see, marks the start and the labelled places at a size that does not shrink. */
export function drawLandmarks(painter: Painter, grid: Grid, colors: Map<string, string>, palette: Palette): void {
  const pixel = 1 / painter.cellPixels;
  for (const [symbol, tile] of grid.tiles) {
    const name = tile.labels?.[0] ?? (tile.start ? "start" : tile.door ? "door" : undefined);
    if (name === undefined) continue;
    const cells: number[] = [];
    for (let cell = grid.symbols.indexOf(symbol); cell >= 0 && cells.length <= mostCellsMarked; ) {
      cells.push(cell);
      cell = grid.symbols.indexOf(symbol, cell + 1);
    }
    if (cells.length > mostCellsMarked) continue;
    const fill = tile.labels?.length ? colors.get(name) : tile.start ? palette.accent : palette.door;
    for (const cell of cells) {
      const [x, y] = centreOf(grid, cell);
      painter.circle(x, y, radiusPixels * pixel, { fill, stroke: palette.ink, width: 1.5 * pixel });
      if (cells.length > mostCellsNamed) continue;
      const text = shortened(name, 14);
      const [width, height] = [(0.65 * textPixels * [...text].length + 8) * pixel, 1.4 * textPixels * pixel];
      const textX = Math.max(width / 2, Math.min(grid.columns - width / 2, x));
      const textY = y + (y < grid.rows / 2 ? 1 : -1) * (radiusPixels + textPixels) * pixel;
      painter.rect(
        textX - width / 2,
        textY - height / 2,
        width,
        height,
        { fill: palette.paper, opacity: 0.85 },
        4 * pixel,
      );
      painter.text(text, textX, textY, textPixels * pixel, palette.ink, width);
    }
  }
}
