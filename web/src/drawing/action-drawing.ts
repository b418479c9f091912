import { type GridAction, gridActions } from "../core/protocol";
import type { Painter, Point, Style } from "./painter";

const diagonal = Math.SQRT1_2;
const ways: Partial<Record<GridAction, Point>> = {
  up: [0, -1],
  down: [0, 1],
  left: [-1, 0],
  right: [1, 0],
  "up-left": [-diagonal, -diagonal],
  "up-right": [diagonal, -diagonal],
  "down-left": [-diagonal, diagonal],
  "down-right": [diagonal, diagonal],
};

/** The unit vector along which an action steps or ends up looking. `facing` is an index into `gridActions`. */
export function wayOf(action: GridAction, facing = 0): Point {
  const [x, y] = ways[gridActions[facing] ?? "stay"] ?? [0, 0];
  if (action === "forward") return [x, y];
  return action === "turn left" ? [y, -x] : action === "turn right" ? [-y, x] : (ways[action] ?? [0, 0]);
}

/** A shape given as pointing right from the origin, turned along `way` and moved to `centre`. */
export function turned(shape: Point[], [cos, sin]: Point, [x, y]: Point): Point[] {
  return shape.map(([along, across]) => [x + along * cos - across * sin, y + along * sin + across * cos]);
}

/** For a turn to the right. */
const bend: Point[] = [
  [-0.16, -0.11],
  [-0.04, -0.11],
  [0.03, -0.08],
  [0.07, -0.02],
  [0.07, 0.05],
];
const bendHead: Point[] = [
  [-0.03, 0.04],
  [0.07, 0.19],
  [0.17, 0.04],
];

export interface ActionLook {
  arrow: Point[];
  dotRadius: number;
  style: Style;
  facing?: number;
}

/** A dot to stay, an arrow to step, and a bent arrow to turn. */
export function drawAction(painter: Painter, centre: Point, action: GridAction, look: ActionLook): void {
  const { arrow, dotRadius, style, facing } = look;
  if (action === "stay") painter.circle(...centre, dotRadius, style);
  else if (action === "turn left" || action === "turn right") {
    const side = action === "turn right" ? 1 : -1;
    const size = Math.max(1, 36 / painter.cellPixels) ** 0.7;
    const placed = (shape: Point[]): Point[] =>
      turned(
        shape.map(([along, across]) => [size * along, size * side * across]),
        wayOf("forward", facing),
        centre,
      );
    painter.path(placed(bend), { stroke: style.fill, opacity: style.opacity, width: 0.045 * size });
    painter.path(placed(bendHead), style);
  } else painter.path(turned(arrow, wayOf(action, facing), centre), style);
}
