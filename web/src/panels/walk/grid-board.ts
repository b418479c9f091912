import { gridActions } from "../../core/protocol";
import { drawAction, turned, wayOf } from "../../drawing/action-drawing";
import { drawActors, drawGrid, wholeGrid } from "../../drawing/grid-drawing";
import type { Painter, Point } from "../../drawing/painter";
import type { Palette } from "../../drawing/palette";
import { centreOf, type Grid, tileAt } from "../../scenario/grid";
import type { Tile } from "../../scenario/schema";
import { absentColor, type Board, drawCaption, drawCross, drawJump, has, leastForActions } from "./board";
import type { Mark } from "./step";

const tip: Point[] = [
  [0.26, -0.09],
  [0.42, 0],
  [0.26, 0.09],
];
const arrow: Point[] = [
  [-0.24, -0.045],
  [0.02, -0.045],
  [0.02, -0.16],
  [0.27, 0],
  [0.02, 0.16],
  [0.02, 0.045],
  [-0.24, 0.045],
];
const head: Point[] = [
  [-0.22, -0.28],
  [0.34, 0],
  [-0.22, 0.28],
];

/** In pixels of a cell. */
const leastForArrows = 5;

function drawActions(painter: Painter, [x, y]: Point, mark: Mark, facing: number, palette: Palette): void {
  const fitsTips = painter.cellPixels >= leastForActions;
  gridActions.forEach((action, bit) => {
    const way = wayOf(action, facing);
    const drawTip = (fill: string, opacity: number): void =>
      action === "stay"
        ? painter.circle(x, y, 0.05, { fill, opacity })
        : painter.path(turned(tip, way, [x, y]), { fill, opacity });
    if (has(mark.taken, bit)) {
      const style = { fill: palette.ink, opacity: 0.8 };
      drawAction(painter, [x, y], action, {
        arrow: painter.cellPixels < 18 ? head : arrow,
        dotRadius: 0.09,
        style,
        facing,
      });
    }
    if (fitsTips && has(mark.kept, bit)) drawTip(palette.ink, 0.6);
    if (fitsTips && has(mark.lap, bit)) drawTip(palette.accent, 1);
    if (fitsTips && has(mark.cut, bit))
      drawCross(painter, [x + 0.33 * way[0], y + 0.33 * way[1]], 0.085, palette.failure);
  });
  if (fitsTips) drawJump(painter, [x, y], mark, palette);
}

/** The same painter, but with other colours for the ground. */
function withGround(painter: Painter, colorOf: (row: number, column: number) => string | undefined): Painter {
  const cells: Painter["cells"] = (window, usual) =>
    painter.cells(window, (row, column) => colorOf(row, column) ?? usual(row, column));
  return new Proxy(painter, {
    get(target, key: keyof Painter): unknown {
      const member = key === "cells" ? cells : target[key];
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}

/** The start is on one sheet only, and a cost and a labelled trap's rings give way to a caption. */
function plainer(grid: Grid, hasStart: boolean, hasCaptions: boolean): Grid {
  const tiles = [...grid.tiles].map(([symbol, tile]): [string, Tile] => [
    symbol,
    {
      ...tile,
      start: hasStart && tile.start,
      cost: hasCaptions ? undefined : tile.cost,
      trap: tile.trap && !(hasCaptions && tile.labels?.length),
    },
  ]);
  return { ...grid, tiles: new Map(tiles) };
}

export function gridBoard(grid: Grid, colors: Map<string, string>): Board {
  const centre = (spot: number): Point => centreOf(grid, spot);
  return {
    size: [grid.columns, grid.rows],
    reach: [0.5, 0.5],
    largestUnit: 96,
    showsActions: true,
    centre,
    draw(painter, { sheet, isFirst, palette, marks }): void {
      const absent = absentColor(palette);
      const ground = withGround(painter, (row, column) => {
        const cell = row * grid.columns + column;
        const { wall, labels } = tileAt(grid, cell);
        if (wall || (painter.cellPixels < leastForActions && labels?.length)) return undefined;
        return marks[cell] === null ? absent : marks[cell]?.color;
      });
      const scene = {
        grid: plainer(
          grid,
          isFirst,
          marks.some((mark) => mark?.caption),
        ),
        palette,
        colors,
        collected: new Set(sheet.collected),
      };
      drawGrid(ground, scene, wholeGrid(grid));
      drawActors(painter, scene, { movers: sheet.movers.map(centre), trail: [] });
      if (painter.cellPixels < leastForArrows) return;
      marks.forEach((mark, cell) => {
        if (!mark) return;
        const [x, y] = centre(cell);
        drawActions(painter, [x, y], mark, sheet.facing, palette);
        if (mark.caption && mark.taken && painter.cellPixels < 30) return;
        if (mark.caption)
          drawCaption(painter, mark.caption, [x, y + (mark.taken ? 0.35 : 0.03)], palette, mark.taken ? 0.22 : 0.3);
      });
    },
  };
}
