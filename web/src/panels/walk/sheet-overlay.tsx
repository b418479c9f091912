import type { JSX } from "preact";
import { useId, useMemo } from "preact/hooks";
import type { Position } from "../../core/protocol";
import type { Crossing, Walk } from "../../core/walk-protocol";
import type { Point } from "../../drawing/painter";
import type { Moment } from "./step";

// What is drawn across the sheets: the crossings, a run, and the inspected place.

interface OverlayProps {
  moment: Moment;
  /** In pixels. `sheet` is among those shown. */
  pointOf: (sheet: number, spot: number) => Point;
  /** Half the width and height of a state, in pixels. */
  reach: Point;
  inspected: number | null;
  stressesCrossings: boolean;
}

/** More crossings between two sheets than this get one arrow, and more than that no rings. */
const mostArrows = 2;
const mostRings = 40;
/** With more pairs of sheets than this, only the crossings from the inspected sheet, or the run's, are drawn. */
const mostGroups = 8;

export const hasManyCrossings = ({ crossings }: Walk): boolean => groupsOf(crossings).length > mostGroups;

function groupsOf(crossings: Crossing[]): Crossing[][] {
  const groups = new Map<string, Crossing[]>();
  for (const crossing of crossings) {
    const key = `${crossing.from} ${crossing.to} ${crossing.jump}`;
    if (!groups.get(key)?.push(crossing)) groups.set(key, [crossing]);
  }
  return [...groups.values()];
}

/** It bends to the left, so that the way back does not lie on it, and keeps clear of both ends. */
function bow([fromX, fromY]: Point, [toX, toY]: Point, clearance: number): string {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const bend = Math.min(0.22, 60 / Math.hypot(dx, dy));
  const [midX, midY] = [fromX + dx / 2 + dy * bend, fromY + dy / 2 - dx * bend];
  const clear = (x: number, y: number): Point => {
    const share = clearance / Math.hypot(midX - x, midY - y);
    return [x + (midX - x) * share, y + (midY - y) * share];
  };
  return `M${clear(fromX, fromY)} Q${midX},${midY} ${clear(toX, toY)}`;
}

function sheetOf({ sheets }: Walk, { task, collected, facing }: Position): number {
  return sheets.findIndex(
    (sheet) => sheet.task === task && sheet.facing === facing && sheet.collected.join() === collected.join(),
  );
}

function Run({ moment: { walk, run }, pointOf, reach }: OverlayProps): JSX.Element {
  let [trail, sheet, agent] = ["", -1, null as Point | null];
  for (const { position } of run) {
    const next = position.task === null ? sheet : sheetOf(walk, position);
    if (sheet >= 0 && next !== sheet) trail += `L${pointOf(sheet, position.spot)}`;
    agent = next >= 0 && position.spot < walk.spots ? pointOf(next, position.spot) : null;
    if (agent) trail += `${next === sheet ? "L" : "M"}${agent}`;
    sheet = agent ? next : -1;
  }
  const [radius, isWide] = [Math.max(5, 0.55 * reach[1]), reach[0] > reach[1]];
  return (
    <g class="walk-run">
      {!isWide && <path d={trail} stroke-width={Math.max(2, 0.45 * radius)} />}
      {agent && (
        <circle
          class={run.at(-1)?.position.task === null ? "failed" : undefined}
          r={isWide ? 0.7 * radius : radius}
          style={{
            transform: `translate(${agent[0] - (isWide ? reach[0] : 0)}px, ${agent[1] - (isWide ? reach[1] : 0)}px)`,
          }}
        />
      )}
    </g>
  );
}

export function SheetOverlay(props: OverlayProps): JSX.Element {
  const {
    moment: { walk, run },
    pointOf,
    reach,
    inspected,
    stressesCrossings,
  } = props;
  const head = useId();
  const all = useMemo(() => groupsOf(walk.crossings), [walk]);
  const now = run.at(-1)?.position;
  const current =
    walk.firstSheet + (inspected !== null ? Math.floor(inspected / walk.spots) : now ? sheetOf(walk, now) : 0);
  const groups =
    all.length <= mostGroups ? all : all.filter((group) => stressesCrossings && group[0]?.from === current);
  const isShown = (sheet: number): boolean => sheet >= walk.firstSheet && sheet < walk.firstSheet + walk.sheets.length;
  const at = (sheet: number, spot: number): Point => pointOf(sheet - walk.firstSheet, spot);
  const [width, height] = [Math.max(4, reach[0]), Math.max(4, reach[1])];
  const box = ([x, y]: Point, grown: number): Record<string, number> => ({
    x: x - width - grown,
    y: y - height - grown,
    width: 2 * (width + grown),
    height: 2 * (height + grown),
  });
  return (
    <svg class="walk-overlay" aria-hidden="true">
      <marker
        id={head}
        viewBox="0 0 10 10"
        refX="7"
        refY="5"
        markerWidth="9"
        markerHeight="9"
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path d="M0,0 L10,5 L0,10 z" />
      </marker>
      <g class={stressesCrossings ? "walk-crossings" : "walk-crossings faint"}>
        {groups.map((group) =>
          group.map(({ from, to, spot, jump }, index) => {
            const hasArrow = group.length <= mostArrows || index === Math.floor(group.length / 2);
            const hasRing = hasArrow || (group.length <= mostRings && !jump && stressesCrossings);
            return (
              hasRing && (
                <g key={`${from} ${to} ${jump} ${spot}`} data-crossing stroke-dasharray={jump ? "5 4" : undefined}>
                  <rect {...box(at(from, spot), -0.1 * height)} rx={width > height ? 0.4 * height : height} />
                  {hasArrow && isShown(to) && (
                    <path d={bow(at(from, spot), at(to, spot), height)} marker-end={`url(#${head})`} />
                  )}
                </g>
              )
            );
          }),
        )}
      </g>
      <Run {...props} />
      {inspected !== null && (
        <rect
          class="walk-inspected"
          {...box(pointOf(Math.floor(inspected / walk.spots), inspected % walk.spots), 1)}
          rx="4"
        />
      )}
    </svg>
  );
}
