import { linesOf } from "../scenario/fences";
import { cellOf, centreOf, type Grid } from "../scenario/grid";
import type { Painter, Point } from "./painter";
import type { Palette } from "./palette";

// Where the agent cannot pass though cells touch, and where it passes though they do not.

const isStep = ([fromX, fromY]: Point, [toX, toY]: Point): boolean =>
  Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)) <= 1 + 1e-9;

/** `to`, moved by whole maps to where one step from `from` would take it; undefined for a teleport. */
export function nextTo(grid: Grid, from: Point, to: Point): Point | undefined {
  if (isStep(from, to)) return to;
  const nearest = (axis: 0 | 1, cells: number): number =>
    to[axis] - cells * Math.round((to[axis] - from[axis]) / cells);
  const beyondEdge: Point = [nearest(0, grid.columns), nearest(1, grid.rows)];
  return grid.world.wrap && isStep(from, beyondEdge) ? beyondEdge : undefined;
}

/** A path in the pieces that can be drawn as lines. One that crosses the map's edge runs up to it on both sides. */
export function legsOf(grid: Grid, path: Point[]): Point[][] {
  const legs: Point[][] = [];
  const halfway = (from: Point, to: Point): Point => [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  path.forEach((here, index) => {
    const before = path[index - 1];
    const continued = before && nextTo(grid, before, here);
    if (continued === here) legs.at(-1)?.push(here);
    else if (before && continued) {
      legs.at(-1)?.push(halfway(before, continued));
      legs.push([halfway(here, nextTo(grid, here, before) ?? here), here]);
    } else legs.push([here]);
  });
  return legs;
}

export function drawFences(painter: Painter, grid: Grid, palette: Palette): void {
  const style = { stroke: palette.wall, width: Math.max(0.1, 1.5 / painter.cellPixels) };
  for (const fence of grid.world.fences ?? []) for (const line of linesOf(grid, fence)) painter.path(line, style);
}

/** An edge that lets the agent through is dashed. */
export function drawOpenEdges(painter: Painter, { rows, columns }: Grid, palette: Palette): void {
  const style = { stroke: palette.accent, width: 2.5 / painter.cellPixels, opacity: 0.8 };
  const inset = style.width / 2;
  const period = painter.cellPixels >= 24 ? 0.5 : Math.ceil(12 / painter.cellPixels);
  const dashes = (cells: number, at: (along: number) => Point[]): void => {
    for (let along = period / 4; along + period / 2 < cells; along += period)
      for (const side of [0, 1])
        painter.path(
          [along, along + period / 2].flatMap((end) => at(end).slice(side, side + 1)),
          style,
        );
  };
  dashes(columns, (x) => [
    [x, inset],
    [x, rows - inset],
  ]);
  dashes(rows, (y) => [
    [inset, y],
    [columns - inset, y],
  ]);
}

const diamond = ([x, y]: Point, reach: number): Point[] => [
  [x - reach, y],
  [x, y - reach],
  [x + reach, y],
  [x, y + reach],
  [x - reach, y],
];

export function drawTeleportPad(painter: Painter, [x, y]: Point, palette: Palette): void {
  painter.path(diamond([x, y + 0.04], 0.21), { stroke: palette.portal, width: 0.045 });
  painter.path(diamond([x, y + 0.04], 0.1), { fill: palette.portal });
}

/** For each kind of teleport, a dotted arc from its middle cell to a hollow diamond where it leads. */
export function drawTeleportLinks(painter: Painter, grid: Grid, palette: Palette): void {
  const size = Math.max(1, 24 / painter.cellPixels);
  for (const [symbol, { teleport }] of grid.tiles) {
    const pads = teleport ? grid.symbols.flatMap((other, cell) => (other === symbol ? cell : [])) : [];
    const pad = pads[Math.floor(pads.length / 2)];
    if (!teleport || pad === undefined) continue;
    const [[fromX, fromY], [toX, toY]] = [centreOf(grid, pad), centreOf(grid, cellOf(grid, teleport))];
    const length = Math.hypot(toX - fromX, toY - fromY);
    // It bows towards the middle of the map, so that it stays on it.
    const side =
      Math.sign((fromY - toY) * (grid.columns - fromX - toX) + (toX - fromX) * (grid.rows - fromY - toY)) || 1;
    const dots = Math.ceil(length / (0.16 * size));
    for (let dot = 2; dot < dots - 1; dot++) {
      const share = dot / dots;
      const bow = (side * share * (1 - share) * Math.min(length, 2.4)) / length;
      const [x, y] = [
        fromX + (toX - fromX) * share + (fromY - toY) * bow,
        fromY + (toY - fromY) * share + (toX - fromX) * bow,
      ];
      painter.circle(x, y, 0.028 * size, { fill: palette.portal });
    }
    painter.path(diamond([toX, toY], 0.42), { stroke: palette.portal, width: 0.035 * size });
  }
}
