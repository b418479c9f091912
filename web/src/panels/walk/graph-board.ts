import type { Answer } from "../../core/protocol";
import type { Walk } from "../../core/walk-protocol";
import { layOut } from "../../drawing/graph-layout";
import type { Painter, Point, Style } from "../../drawing/painter";
import { shortened } from "../../support/wording";
import { absentColor, type Board, drawJump, has } from "./board";

/** The layout is in pixels, of which a unit has this many. */
const unit = 48;
const [nodeWidth, nodeHeight, loopHeight] = [72 / unit, 38 / unit, 30 / unit];
const letterWidth = 7.5 / unit;

/** Chaikin's corner cutting. */
function smoothed(points: Point[]): Point[] {
  const cut = points.slice(1).flatMap(([x, y], index): Point[] => {
    const [fromX, fromY] = points[index] ?? [x, y];
    return [0.25, 0.75].map((share) => [fromX + (x - fromX) * share, fromY + (y - fromY) * share]);
  });
  return [...points.slice(0, 1), ...cut, ...points.slice(-1)];
}

function drawArrow(painter: Painter, points: Point[], style: Style): void {
  const [[fromX, fromY] = [0, 0], [x, y] = [0, 0]] = points.slice(-2);
  const angle = Math.atan2(y - fromY, x - fromX);
  const wing = (turn: number): Point => [x - 0.17 * Math.cos(angle + turn), y - 0.17 * Math.sin(angle + turn)];
  painter.path(smoothed(smoothed(points)), style);
  painter.path([wing(0.45), [x, y], wing(-0.45)], { fill: style.stroke, opacity: style.opacity });
}

/** A small table, as its graph. Each edge bears the names of the actions that can take it. */
export function graphBoard(states: Answer["tableStates"], moves: Walk["moves"]): Board {
  const edges = new Map<string, { from: number; to: number; actions: { bit: number; name: string }[] }>();
  for (const { from, action, to } of moves) {
    const edge = edges.get(`${from} ${to}`) ?? { from, to, actions: [] };
    edge.actions.push({ bit: action, name: shortened(states[from]?.actions[action] ?? "", 7) });
    edges.set(`${from} ${to}`, edge);
  }
  const widthOf = (names: { name: string }[]): number =>
    names.reduce((sum, { name }) => sum + (name.length + 1) * letterWidth, 0);
  const links = [...edges.values()].filter(({ from, to }) => from !== to);
  const layout = layOut(
    states.map((_, spot) => {
      const loop = edges.get(`${spot} ${spot}`);
      return {
        id: String(spot),
        width: unit * Math.max(nodeWidth, widthOf(loop?.actions ?? [])),
        height: unit * (nodeHeight + (loop ? 2 * loopHeight : 0)),
      };
    }),
    links.map(({ from, to, actions }) => ({
      from: String(from),
      to: String(to),
      label: [unit * widthOf(actions), 14],
    })),
    "LR",
  );
  const inUnits = ([x, y]: Point): Point => [x / unit, y / unit];
  const centre = (spot: number): Point => inUnits(layout.centres[spot] ?? [0, 0]);
  const border = (spot: number, [towardsX, towardsY]: Point): Point => {
    const [x, y] = centre(spot);
    const share = 0.52 / Math.max(Math.abs(towardsX - x) / nodeWidth, Math.abs(towardsY - y) / nodeHeight, 1e-9);
    return [x + (towardsX - x) * share, y + (towardsY - y) * share];
  };
  const routes = [...edges.values()].map((edge) => {
    const route = layout.routes[links.indexOf(edge)];
    const [x, y] = centre(edge.from);
    const top = y - nodeHeight / 2;
    const loop: Point[] = [
      [x - 0.15, top],
      [x - 0.27, top - 0.34],
      [x + 0.27, top - 0.34],
      [x + 0.15, top],
    ];
    if (!route) return { ...edge, points: loop, label: [x, top - 0.48] };
    const bends = route.points.slice(1, -1).map(inUnits);
    const points = [border(edge.from, bends[0] ?? centre(edge.to)), ...bends, border(edge.to, bends.at(-1) ?? [x, y])];
    return { ...edge, points, label: inUnits(route.label) };
  });
  return {
    size: inUnits([layout.width, layout.height]),
    reach: [nodeWidth / 2, nodeHeight / 2],
    largestUnit: 1.7 * unit,
    showsActions: true,
    centre,
    draw(painter, { palette, marks }): void {
      const inksOf = ({ from, actions }: (typeof routes)[number]): (string | undefined)[] => {
        const mark = marks[from];
        const plain = mark && mark.kept === undefined && mark.taken === undefined;
        return actions.map(({ bit }) =>
          has(mark?.taken, bit) || has(mark?.lap, bit)
            ? palette.accent
            : has(mark?.cut, bit)
              ? palette.failure
              : has(mark?.kept, bit) || plain
                ? palette.softInk
                : undefined,
        );
      };
      for (const route of routes) {
        const inks = inksOf(route);
        const stroke = [palette.accent, palette.softInk, palette.failure].find((ink) => inks.includes(ink));
        drawArrow(painter, route.points, {
          stroke: stroke ?? palette.line,
          width: stroke === palette.accent ? 0.06 : 0.03,
        });
      }
      for (const route of routes) {
        const [x = 0, y = 0] = route.label;
        let left = x - widthOf(route.actions) / 2;
        if (route.from !== route.to)
          painter.rect(left, y - 0.16, widthOf(route.actions), 0.32, { fill: palette.paper }, 0.1);
        inksOf(route).forEach((ink, index) => {
          const name = route.actions[index]?.name ?? "";
          const width = widthOf([{ name }]);
          painter.text(name, left + width / 2, y, 0.25, ink ?? absentColor(palette), width);
          if (ink === palette.failure)
            painter.path(
              [
                [left + 0.03, y + 0.06],
                [left + width - 0.03, y - 0.06],
              ],
              { stroke: ink, width: 0.03 },
            );
          left += width;
        });
      }
      states.forEach(({ name }, spot) => {
        const [[x, y], mark] = [centre(spot), marks[spot]];
        const style = mark
          ? { fill: mark.color ?? palette.floor, stroke: palette.softInk, width: 0.025 }
          : { fill: absentColor(palette) };
        painter.rect(x - nodeWidth / 2, y - nodeHeight / 2, nodeWidth, nodeHeight, style, 0.16);
        painter.text(
          shortened(name, 11),
          x,
          y - (mark?.caption ? 0.15 : 0),
          0.25,
          mark ? palette.ink : palette.softInk,
          nodeWidth - 0.1,
        );
        if (mark?.caption) painter.text(mark.caption, x, y + 0.18, 0.29, palette.ink, nodeWidth);
        if (mark) drawJump(painter, [x + 0.4, y + 0.3], mark, palette);
      });
    },
  };
}
