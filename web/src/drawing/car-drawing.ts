import { darkOpacity, type Explored } from "./journey";
import type { Painter, Point } from "./painter";
import { mix, type Palette } from "./palette";
import type { Slice } from "./slice";

// The hill above, and beneath it the policy over the same positions and all velocities.

export const carPictureSize: Point = [36, 27];
const [left, span, chartTop, chartHeight] = [3, 32, 11, 14];
const mostBinsDrawn = 20_000;

const along = (position: number): number => left + (span * (position + 1.2)) / 1.8;
const onHill = (position: number): Point => [along(position), 6 - 4 * Math.sin(3 * position)];

export interface CarScene {
  bins: [positions: number, velocities: number];
  palette: Palette;
  slice: Slice | null;
  showsArrows: boolean;
  /** All other bins are dark. */
  explored?: Explored | null;
}

/** The position in the middle of a bin. */
export function positionIn({ bins: [positions] }: CarScene, bin: number): number {
  return -1.2 + (1.8 * ((bin % positions) + 0.5)) / positions;
}

function binCorner({ bins: [positions, velocities] }: CarScene, bin: number): Point {
  return [
    left + (span * (bin % positions)) / positions,
    chartTop + (chartHeight * (velocities - 1 - Math.floor(bin / positions))) / velocities,
  ];
}

export function drawHillAndPolicy(painter: Painter, scene: CarScene): void {
  const {
    bins: [positions, velocities],
    palette,
    slice,
    explored,
  } = scene;
  painter.rect(0, 0, ...carPictureSize, { fill: palette.paper });
  const hill = Array.from({ length: 91 }, (_, step) => onHill(-1.2 + 0.02 * step));
  painter.path([...hill, [left + span, 10.6], [left, 10.6]], { fill: palette.mud });
  painter.path(hill, { stroke: palette.softInk, width: 0.08 });
  const [flagX, flagY] = onHill(0.5);
  painter.path(
    [
      [flagX, flagY],
      [flagX, flagY - 1.8],
    ],
    { stroke: palette.ink, width: 0.08 },
  );
  painter.path(
    [
      [flagX, flagY - 1.8],
      [flagX + 1, flagY - 1.45],
      [flagX, flagY - 1.1],
    ],
    { fill: palette.success },
  );

  const [width, height] = [span / positions, chartHeight / velocities];
  const actionColors = [mix(palette.floor, "#e69f00", 0.45), palette.floor, mix(palette.floor, "#0072b2", 0.4)];
  painter.rect(left, chartTop, span, chartHeight, { stroke: palette.line, width: 0.05 });
  if (slice) {
    for (let bin = 0; bin < Math.min(slice.size, mostBinsDrawn); bin++) {
      const [x, y] = binCorner(scene, bin);
      const action = scene.showsArrows ? slice.action(bin) : null;
      const fill = slice.overlay === "none" ? actionColors[action ?? -1] : slice.color(bin, palette);
      if (fill) painter.rect(x, y, width, height, { fill });
      if (action === null || action === 1 || height < 0.2) continue;
      const [middleX, middleY, reach] = [x + width / 2, y + height / 2, (action - 1) * Math.min(width, height) * 0.4];
      painter.path(
        [
          [middleX - reach, middleY - 0.7 * reach],
          [middleX + reach, middleY],
          [middleX - reach, middleY + 0.7 * reach],
        ],
        { fill: palette.ink, opacity: 0.6 },
      );
    }
  }
  for (let bin = 0; explored && bin < Math.min(positions * velocities, mostBinsDrawn); bin++) {
    if (!explored.has(bin))
      painter.rect(...binCorner(scene, bin), width, height, { fill: palette.night, opacity: darkOpacity(explored) });
  }
  painter.path(
    [
      [left, chartTop + chartHeight / 2],
      [left + span, chartTop + chartHeight / 2],
    ],
    { stroke: palette.softInk, width: 0.04 },
  );
  for (const [text, y] of [
    ["+0.07", 0.4],
    ["speed", chartHeight / 2 - 0.5],
    ["0", chartHeight / 2 + 0.3],
    ["−0.07", chartHeight - 0.4],
  ] as const)
    painter.text(text, 1.6, chartTop + y, 0.62, palette.softInk, 3);
  painter.text(
    "position: the triangles show which way the policy pushes",
    left + span / 2,
    chartTop + chartHeight + 1,
    0.62,
    palette.softInk,
    span,
  );
}

/** `bins` are those that the run has been through, the present one last. */
export function drawCar(painter: Painter, scene: CarScene, position: number, bins: number[]): void {
  const { palette } = scene;
  const middles = bins.map(
    (bin): Point => [
      binCorner(scene, bin)[0] + span / scene.bins[0] / 2,
      binCorner(scene, bin)[1] + chartHeight / scene.bins[1] / 2,
    ],
  );
  painter.path(middles, { stroke: palette.ink, width: 0.12, opacity: 0.7 });
  const last = middles.at(-1);
  if (last) painter.circle(...last, 0.36, { fill: palette.accent, stroke: palette.paper, width: 0.08 });

  const [[x, y], [aheadX, aheadY]] = [onHill(position), onHill(position + 1e-3)];
  const angle = Math.atan2(aheadY - y, aheadX - x);
  const at = (forward: number, up: number): Point => [
    x + forward * Math.cos(angle) + up * Math.sin(angle),
    y + forward * Math.sin(angle) - up * Math.cos(angle),
  ];
  painter.path([at(-1, 0.3), at(1, 0.3), at(1, 0.75), at(0.5, 0.8), at(0.3, 1.2), at(-0.6, 1.2), at(-1, 0.75)], {
    fill: palette.accent,
  });
  for (const wheel of [-0.55, 0.55]) painter.circle(...at(wheel, 0.27), 0.27, { fill: palette.ink });
}
