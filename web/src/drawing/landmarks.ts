import { centreOf, type Grid } from "../scenario/grid";
import { shortened } from "../support/wording";
import type { Painter } from "./painter";
import type { Palette } from "./palette";

/** A kind of tile that covers more cells than this shows by itself, and one with more than a few gets no names. */
const mostCellsMarked = 40;
const mostCellsNamed = 3;
const radiusPixels = 6;
const outlinePixels = 1.5;
const textPixels = 12;

/** The nearest place to `at` from which a mark of this reach stays on a map of so many cells, or else its middle. */
export function inside(at: number, reach: number, cells: number): number {
  return 2 * reach > cells ? cells / 2 : Math.max(reach, Math.min(cells - reach, at));
}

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
      const [cellX, cellY] = centreOf(grid, cell);
      const reach = (radiusPixels + outlinePixels / 2) * pixel;
      const [x, y] = [inside(cellX, reach, grid.columns), inside(cellY, reach, grid.rows)];
      painter.circle(x, y, radiusPixels * pixel, { fill, stroke: palette.ink, width: outlinePixels * pixel });
      if (cells.length > mostCellsNamed) continue;
      const text = shortened(name, 14);
      const [width, height] = [(0.65 * textPixels * [...text].length + 8) * pixel, 1.4 * textPixels * pixel];
      const textX = inside(x, width / 2, grid.columns);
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
