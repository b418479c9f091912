import { gridActions } from "../core/protocol";
import * as defaults from "../scenario/defaults";
import { cellsOf, centreOf, type Grid, positionOf, tileAt } from "../scenario/grid";
import type { Tile } from "../scenario/schema";
import { formatChance, formatNumber } from "../support/wording";
import { drawAction, turned, wayOf } from "./action-drawing";
import { drawDarkness } from "./darkness";
import type { Explored } from "./journey";
import { drawLandmarks, inside } from "./landmarks";
import type { CellWindow, Painter, Point, Style } from "./painter";
import { mix, type Palette } from "./palette";
import { drawFences, drawOpenEdges, drawTeleportLinks, drawTeleportPad, legsOf } from "./passages";
import { drawRoute } from "./route-drawing";
import type { Slice } from "./slice";

export interface GridScene {
  grid: Grid;
  palette: Palette;
  colors: Map<string, string>;
  slice?: Slice | null;
  /** Whether the slice belongs to an earlier answer. Its numbers are then faint. */
  outdated?: boolean;
  /** Whether the policy is drawn faintly, and without its overlay. */
  faded?: boolean;
  showsArrows?: boolean;
  /** The cells of the likeliest successful run. */
  route?: number[];
  collected?: Set<number>;
  /** The heading that the slice is for, as an index into `gridActions`. By default, that at the start. */
  facing?: number;
  /** By cell, its share of the lost runs. */
  losses?: Map<number, number>;
  /** All else is dark. */
  explored?: Explored | null;
}

export interface Actors {
  agent?: Point;
  violated?: boolean;
  /** An index into `gridActions`, for an agent with a heading. */
  facing?: number;
  movers: Point[];
  trail: Point[];
}

/** The cell sizes in pixels from which marks, and then words, can be made out. */
export const leastPixelsForMarks = 11;
const leastPixelsForWords = 30;
/** On a smaller picture they would hide the map. */
const leastMapPixelsForLandmarks = 250;

export function wholeGrid(grid: Grid): CellWindow {
  return { top: 0, left: 0, bottom: grid.rows, right: grid.columns };
}

/** As an index into `gridActions`. */
function firstFacing({ world }: Grid): number {
  return world.moves === "heading" ? gridActions.indexOf(world.facing ?? defaults.facing) : 0;
}

const arrow: Point[] = [
  [-0.17, -0.028],
  [0.03, -0.028],
  [0.03, -0.105],
  [0.19, 0],
  [0.03, 0.105],
  [0.03, 0.028],
  [-0.17, 0.028],
];
const arrowHead: Point[] = [
  [-0.16, -0.2],
  [0.24, 0],
  [-0.16, 0.2],
];
const chevron = (at: number): Point[] => [
  [at - 0.1, -0.24],
  [at + 0.06, 0],
  [at - 0.1, 0.24],
];

/** It points out of a circle. */
const nose = (radius: number): Point[] => [
  [0.75 * radius, -0.62 * radius],
  [1.62 * radius, 0],
  [0.75 * radius, 0.62 * radius],
];

function labelColor({ colors, palette }: GridScene, label: string | null | undefined): string {
  return colors.get(label ?? "") ?? palette.softInk;
}

export const routeColor = ({ floor, accent }: Palette): string => mix(floor, accent, 0.42);

export function groundColor(scene: GridScene, tile: Tile, small: boolean): string {
  const { palette, grid } = scene;
  if (tile.wall) return palette.wall;
  const extraCost = (tile.cost ?? 0) > (grid.world.cost ?? defaults.stepCost);
  const ground = extraCost
    ? palette.mud
    : (tile.slip ?? grid.world.slip ?? defaults.slip) > 0
      ? palette.ice
      : palette.floor;
  if (!small) return ground;
  if (tile.labels?.length) return labelColor(scene, tile.labels[0]);
  return tile.start
    ? palette.accent
    : tile.door
      ? palette.door
      : tile.trap
        ? palette.softInk
        : tile.teleport
          ? palette.portal
          : tile.wind
            ? palette.frost
            : ground;
}

function drawLabels(painter: Painter, scene: GridScene, tile: Tile, x: number, y: number, collected: boolean): void {
  const { palette } = scene;
  const labels = tile.labels ?? [];
  const color = labelColor(scene, labels[0]);
  if (tile.pickup) {
    painter.circle(
      x + 0.5,
      y + 0.5,
      0.25,
      collected ? { stroke: color, opacity: 0.6 } : { fill: mix(palette.floor, color, 0.65), stroke: color },
    );
  } else if (labels.length > 0) {
    const borderColor = labelColor(scene, labels.at(-1));
    painter.rect(x + 0.05, y + 0.05, 0.9, 0.9, { fill: color, opacity: 0.4 }, 0.12);
    painter.rect(x + 0.05, y + 0.05, 0.9, 0.9, { stroke: borderColor, width: 0.045 }, 0.12);
  }
  if (labels.length === 0 || collected) return;
  const name = [...labels.join("+")];
  if (painter.cellPixels >= leastPixelsForWords) {
    const size = Math.min(Math.max(0.18, 10 / painter.cellPixels), 0.26);
    const fitting = Math.floor(1.62 / size);
    painter.text(
      name.length > fitting ? `${name.slice(0, fitting - 1).join("")}…` : name.join(""),
      x + 0.5,
      y + (tile.pickup ? 0.14 : 0.2),
      size,
      palette.ink,
    );
  } else painter.text(name[0] ?? "", x + 0.3, y + 0.3, 0.48, palette.ink);
}

function drawTile(painter: Painter, scene: GridScene, tile: Tile, cell: number, keys: Set<string>): void {
  const { palette, grid } = scene;
  const [y, x] = positionOf(grid, cell);
  const fitsWords = painter.cellPixels >= leastPixelsForWords;
  if ((tile.slip ?? 0) > (grid.world.slip ?? defaults.slip)) {
    painter.path(
      [
        [x + 0.1, y + 0.3],
        [x + 0.3, y + 0.1],
      ],
      { stroke: palette.frost, width: 0.05 },
    );
    painter.path(
      [
        [x + 0.1, y + 0.44],
        [x + 0.44, y + 0.1],
      ],
      { stroke: palette.frost, width: 0.025 },
    );
  }
  if (tile.wind) {
    for (const at of (tile.wind.chance ?? defaults.windChance) < 1 ? [-0.28, 0.34] : [-0.28, 0.03, 0.34])
      painter.path(turned(chevron(at), wayOf(tile.wind.to), centreOf(grid, cell)), {
        stroke: palette.frost,
        width: 0.06,
      });
  }
  if (tile.door) {
    const open = keys.has(tile.door);
    painter.rect(
      x + 0.14,
      y + 0.06,
      0.72,
      0.88,
      { fill: open ? undefined : palette.door, stroke: labelColor(scene, tile.door), width: 0.06 },
      0.1,
    );
    if (!open) painter.circle(x + 0.5, y + 0.44, 0.09, { fill: palette.floor });
    if (!open)
      painter.path(
        [
          [x + 0.5, y + 0.44],
          [x + 0.57, y + 0.68],
          [x + 0.43, y + 0.68],
        ],
        { fill: palette.floor },
      );
  }
  drawLabels(painter, scene, tile, x, y, scene.collected?.has(cell) ?? false);
  if (tile.trap) {
    painter.circle(x + 0.5, y + 0.56, 0.2, { stroke: palette.ink, width: 0.035, opacity: 0.7 });
    painter.circle(x + 0.5, y + 0.56, 0.11, { fill: palette.ink, opacity: 0.7 });
  }
  if (tile.teleport) drawTeleportPad(painter, centreOf(grid, cell), palette);
  if (tile.start) {
    if (firstFacing(grid) > 0) {
      const tip: Point[] = [
        [0.3, -0.1],
        [0.45, 0],
        [0.3, 0.1],
      ];
      painter.path(turned(tip, wayOf("forward", firstFacing(grid)), centreOf(grid, cell)), { fill: palette.accent });
    }
    painter.circle(x + 0.5, y + 0.5, 0.3, { stroke: palette.accent, width: 0.045 });
    if (fitsWords && !tile.labels?.length) painter.text("S", x + 0.15, y + 0.17, 0.22, palette.accent);
  }
  const showsCaptions = scene.slice && scene.slice.overlay !== "none";
  if (tile.cost != null && !showsCaptions && painter.cellPixels >= 24) {
    const [cost, size] = [formatNumber(tile.cost, 3), fitsWords ? 0.2 : 0.3];
    painter.text(cost, x + Math.max(0.5, 0.84 - 0.33 * size * cost.length), y + 0.82, size, palette.softInk);
  }
}

function drawPolicy(painter: Painter, scene: GridScene, slice: Slice, cell: number): void {
  const { palette, grid } = scene;
  const [y, x] = positionOf(grid, cell);
  const { trap, teleport } = tileAt(grid, cell);
  const action = scene.showsArrows && !trap && !teleport ? gridActions[slice.action(cell) ?? -1] : undefined;
  const style = { fill: palette.ink, opacity: scene.faded ? 0.2 : scene.route?.length ? 0.5 : 0.78 };
  const fitsWords = painter.cellPixels >= leastPixelsForWords;
  const look = { arrow: fitsWords ? arrow : arrowHead, dotRadius: fitsWords ? 0.05 : 0.1, style };
  if (action) drawAction(painter, [x + 0.5, y + 0.5], action, { ...look, facing: scene.facing ?? firstFacing(grid) });
  const caption = fitsWords && !scene.faded ? slice.caption(cell) : null;
  if (!caption) return;
  const ink = scene.outdated ? mix(slice.color(cell, palette) ?? palette.floor, palette.ink, 0.3) : palette.ink;
  painter.text(caption, x + 0.5, y + 0.85, Math.max(0.18, 9.5 / painter.cellPixels), ink);
}

function drawLoss(painter: Painter, { grid, palette }: GridScene, cell: number, share: number): void {
  const [y, x] = positionOf(grid, cell);
  painter.rect(x + 0.04, y + 0.04, 0.92, 0.92, {
    stroke: palette.failure,
    width: Math.max(0.04 + 0.08 * share, 3 / painter.cellPixels),
  });
  if (painter.cellPixels < leastPixelsForWords) return;
  painter.rect(x + 0.04, y + 0.68, 0.92, 0.28, { fill: palette.failure });
  painter.text(formatChance(share > 1 - 1e-9 ? 1 : share, 0), x + 0.5, y + 0.83, 0.22, palette.paper);
}

function drawGridLines(painter: Painter, window: CellWindow, hairline: Style): void {
  for (let row = window.top; row <= window.bottom; row++)
    painter.path(
      [
        [window.left, row],
        [window.right, row],
      ],
      hairline,
    );
  for (let column = window.left; column <= window.right; column++)
    painter.path(
      [
        [column, window.top],
        [column, window.bottom],
      ],
      hairline,
    );
}

function drawMarks(painter: Painter, scene: GridScene, window: CellWindow, marked?: Set<number>): void {
  const { grid, slice } = scene;
  const keys = new Set([...(scene.collected ?? [])].flatMap((cell) => tileAt(grid, cell).labels ?? []));
  for (let row = window.top; row < window.bottom; row++) {
    for (let column = window.left; column < window.right; column++) {
      const cell = row * grid.columns + column;
      if (marked && !marked.has(cell)) continue;
      const tile = tileAt(grid, cell);
      if (tile.wall) continue;
      drawTile(painter, scene, tile, cell, keys);
      if (slice) drawPolicy(painter, scene, slice, cell);
    }
  }
}

/** With `marked`, only these cells get their marks and arrows. */
export function drawGrid(painter: Painter, scene: GridScene, window: CellWindow, marked?: Set<number>): void {
  const { grid, palette, slice } = scene;
  const small = painter.cellPixels < leastPixelsForMarks;
  const grounds = new Map([...grid.tiles].map(([symbol, tile]) => [symbol, groundColor(scene, tile, small)]));
  const heat = slice && !scene.faded && slice.overlay !== "none" ? slice : null;
  painter.cells(window, (row, column) => {
    const cell = row * grid.columns + column;
    // A slice that is out of date has a value where a new wall stands.
    const hidesHeat = !heat || tileAt(grid, cell).wall || (small && tileAt(grid, cell).labels?.length);
    return (hidesHeat ? null : heat.color(cell, palette)) ?? grounds.get(grid.symbols[cell] ?? "") ?? palette.failure;
  });
  const hairline = { stroke: palette.line, width: 1 / painter.cellPixels };
  painter.rect(0, 0, grid.columns, grid.rows, hairline);
  if (!small) drawGridLines(painter, window, hairline);

  if (grid.world.wrap) drawOpenEdges(painter, grid, palette);

  const legsThrough = (cells: number[]): Point[][] =>
    legsOf(
      grid,
      cells.map((cell) => centreOf(grid, cell)),
    );
  for (const mover of grid.world.movers ?? []) {
    for (const leg of legsThrough(cellsOf(grid, mover)))
      if (leg.length > 1) painter.path(leg, { stroke: labelColor(scene, mover.label), width: 0.6, opacity: 0.16 });
  }
  const routeInk = small ? palette.accent : routeColor(palette);
  for (const leg of legsThrough(scene.route ?? []))
    drawRoute(painter, leg, scene.outdated && scene.faded ? mix(palette.floor, routeInk, 0.45) : routeInk);
  drawTeleportLinks(painter, grid, palette);
  drawFences(painter, grid, palette);
  if (!small) drawMarks(painter, scene, window, marked);
  else if (Math.max(grid.rows, grid.columns) * painter.cellPixels >= leastMapPixelsForLandmarks)
    drawLandmarks(painter, grid, scene.colors, palette);
  if (scene.explored) drawDarkness(painter, grid, scene.explored, palette, window);
  for (const [cell, share] of scene.losses ?? []) drawLoss(painter, scene, cell, share);
}

export function drawActors(
  painter: Painter,
  scene: GridScene,
  { agent, violated, facing, movers, trail }: Actors,
): void {
  const { palette, grid } = scene;
  // On a large map the actors keep a size that can be seen.
  const size = Math.max(1, 18 / painter.cellPixels);
  // A small actor may walk over the edge of a map that wraps, but one that is larger than its cell must not be cut off.
  const shown = ([x, y]: Point, reach: number): Point =>
    reach > 0.5 ? [inside(x, reach, grid.columns), inside(y, reach, grid.rows)] : [x, y];
  for (const leg of legsOf(grid, trail))
    if (leg.length > 1)
      painter.path(leg, {
        stroke: palette.accent,
        width: 0.12 * size,
        opacity: scene.explored?.isUnderWay ? 0.6 : 0.28,
      });
  if (agent) {
    const [x, y] = shown(agent, 0.3 * size);
    const fill = violated ? palette.failure : palette.accent;
    if (facing)
      painter.path(turned(nose(0.27 * size), wayOf("forward", facing), [x, y]), {
        fill,
        stroke: palette.paper,
        width: 0.03 * size,
      });
    painter.circle(x, y, 0.27 * size, {
      fill,
      stroke: palette.paper,
      width: 0.05 * size,
    });
    if (violated) painter.text("✕", x, y, 0.32 * size, palette.paper);
    else
      for (const side of [-1, 1])
        painter.circle(x + side * 0.09 * size, y - 0.04 * size, 0.048 * size, { fill: palette.paper });
  }
  movers.forEach((mover, index) => {
    const [x, y] = shown(mover, 0.45 * size);
    const label = grid.world.movers?.[index]?.label ?? "";
    const spikes = Array.from({ length: 16 }, (_, corner): Point => {
      const [angle, reach] = [(Math.PI * corner) / 8, (corner % 2 ? 0.27 : 0.43) * size];
      return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
    });
    painter.path(spikes, {
      fill: mix(labelColor(scene, label), "#ffffff", 0.15),
      stroke: palette.ink,
      width: 0.03 * size,
    });
    if (size === 1) painter.text([...label][0] ?? "", x, y, 0.32, "#000000");
  });
}
