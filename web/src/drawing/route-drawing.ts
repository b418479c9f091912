import type { Painter, Point } from "./painter";

/** In cells. The route keeps to the right, so that a corridor walked both ways shows two lines. */
const lane = 0.2;

function rightOf([fromX, fromY]: Point, [toX, toY]: Point): Point {
  const length = Math.hypot(toX - fromX, toY - fromY);
  return [(fromY - toY) / length, (toX - fromX) / length];
}

function keepingRight(centres: Point[], distance: number): Point[] {
  return centres.flatMap((here, index): Point[] => {
    const [before, after] = [centres[index - 1], centres[index + 1]];
    const arriving = before ? rightOf(before, here) : rightOf(here, after ?? here);
    const leaving = after ? rightOf(here, after) : arriving;
    const shifted = ([x, y]: Point): Point => [here[0] + distance * x, here[1] + distance * y];
    const straightness = 1 + arriving[0] * leaving[0] + arriving[1] * leaving[1];
    if (straightness > 0.5)
      return [shifted([(arriving[0] + leaving[0]) / straightness, (arriving[1] + leaving[1]) / straightness])];
    const ahead: Point = [arriving[1], -arriving[0]];
    return [arriving, leaving].map(([x, y]) => shifted([x + ahead[0], y + ahead[1]]));
  });
}

/** A line through the cells' centres, with a head at its end. */
export function drawRoute(painter: Painter, route: Point[], color: string): void {
  const moving = route.filter(([x, y], index) => x !== route[index - 1]?.[0] || y !== route[index - 1]?.[1]);
  if (moving.length < 2) return;
  const returns = new Set(moving.map(String)).size < moving.length;
  const line = keepingRight(moving, returns ? lane : 0);
  const width = Math.max(returns ? 0.1 : 0.16, 3 / painter.cellPixels);
  const [from = [0, 0], end = [0, 0]] = line.slice(-2);
  const [acrossX, acrossY] = rightOf(from, end);
  const at = (along: number, across: number): Point => [
    end[0] + width * (along * acrossY + across * acrossX),
    end[1] + width * (across * acrossY - along * acrossX),
  ];
  painter.path([...line.slice(0, -1), at(-2.4, 0)], { stroke: color, width });
  painter.path([at(0, 0), at(-2.4, 1.4), at(-2.4, -1.4)], { fill: color });
}
