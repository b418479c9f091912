import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { gridActions } from "../../core/protocol";
import type { Sheet } from "../../core/walk-protocol";
import { CanvasPainter } from "../../drawing/canvas-painter";
import type { Painter, Point } from "../../drawing/painter";
import type { Palette } from "../../drawing/palette";
import { gridOf, positionOf, tileAt } from "../../scenario/grid";
import type { Scenario } from "../../scenario/schema";
import { useSize } from "../../ui/zoom-box";
import { type Board, drawCross, leastForActions } from "./board";
import { inspectedPlace } from "./inspection";
import { changePlace, place } from "./recording";
import { arrangeSheets, inPixels, titleHeight } from "./sheet-layout";
import { SheetOverlay } from "./sheet-overlay";
import type { Drawing, Moment } from "./step";

interface SheetsProps {
  moment: Moment;
  /** By place, as the request `walk` gives them. */
  marks: Float32Array;
  board: Board;
  pane: Drawing["panes"][number];
  showsEdges: boolean;
}

const headings: Record<string, Point> = { ArrowUp: [0, -1], ArrowDown: [0, 1], ArrowLeft: [-1, 0], ArrowRight: [1, 0] };

/** The goal of the moment comes first, since the end of a title is often cut off. */
export function nameOf({ remaining }: { remaining: string }): string {
  return remaining === "true" ? "done" : remaining.replace(/^(.*), (next .*)$/s, "$2; $1");
}

function holdings({ collected, facing }: Sheet, world: Scenario["world"]): string {
  if (world.type !== "grid") return "";
  const grid = gridOf(world);
  const held = collected.map((cell) => tileAt(grid, cell).labels?.[0] ?? `[${positionOf(grid, cell).join(", ")}]`);
  return [facing > 0 && `facing ${gridActions[facing]}`, held.length > 0 && `has ${held.join(", ")}`]
    .filter(Boolean)
    .join(", ");
}

/** Where a step breaks the task, and where it takes an accepting edge. */
function drawEdges(painter: Painter, board: Board, marks: Float32Array, palette: Palette): void {
  if (painter.cellPixels < 7) return;
  const [across, down] = board.reach;
  marks.forEach((mark, spot) => {
    const [x, y] = board.centre(spot);
    const isState = mark % 2 === 1;
    const corner: Point = [x + across - 0.2, y + down - 0.2];
    if (mark & 2)
      drawCross(painter, isState || across > down ? corner : [x, y + 0.08], isState ? 0.08 : 0.14, palette.failure);
    else if (mark & 4) painter.text("✓", ...corner, 0.32, palette.success);
  });
}

function nearestSpot(board: Board, spots: number, distanceTo: (centre: Point) => number): number | undefined {
  let [nearest, least] = [undefined as number | undefined, Number.POSITIVE_INFINITY];
  for (let spot = 0; spot < spots; spot++) {
    const distance = distanceTo(board.centre(spot));
    if (distance < least) [nearest, least] = [spot, distance];
  }
  return nearest;
}

/** One small map for each sheet. A click or the arrow keys pick a state. */
export function Sheets({ moment, marks, board, pane, showsEdges }: SheetsProps): JSX.Element {
  const { walk, cells, palette, solution } = moment;
  const host = useRef<HTMLDivElement>(null);
  const [width, height] = useSize(host);
  const { unit, size, corners } = useMemo(
    () => arrangeSheets(board, walk.sheets.length, [width, height]),
    [board, walk, width, height],
  );
  useLayoutEffect(() => {
    host.current?.querySelectorAll("canvas").forEach((canvas, index) => {
      const [sheet, first] = [walk.sheets[index], index * walk.spots];
      const painter = unit > 0 ? CanvasPainter.on(canvas, size, unit, [0, 0]) : null;
      if (!painter || !sheet) return;
      board.draw(painter, {
        sheet,
        isFirst: walk.firstSheet + index === 0,
        palette,
        marks: cells.slice(first, first + walk.spots).map((cell) => cell && pane.mark(cell)),
      });
      if (showsEdges || board.reach[0] > board.reach[1])
        drawEdges(painter, board, marks.subarray(first, first + walk.spots), palette);
    });
  }, [board, cells, palette, size, unit]);

  const pick = (sheet: number, spot: number | undefined): void => {
    if (spot !== undefined) changePlace({ sheet: walk.firstSheet + sheet, spot, action: undefined });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [heading, turn] = [headings[event.key], { PageUp: -1, PageDown: 1 }[event.key]];
    if (!heading && !turn) return;
    event.preventDefault();
    const now = inspectedPlace.value ?? Math.max(0, cells.findIndex(Boolean));
    const [sheet, spot] = [Math.floor(now / walk.spots), now % walk.spots];
    if (!heading || inspectedPlace.value === null) {
      pick((sheet + (turn ?? 0) + walk.sheets.length) % walk.sheets.length, spot);
      return;
    }
    const [fromX, fromY] = board.centre(spot);
    const ahead = ([x, y]: Point): number => {
      const along = (x - fromX) * heading[0] + (y - fromY) * heading[1];
      return along > 0.01 ? 2 * Math.hypot(x - fromX, y - fromY) - along : Number.POSITIVE_INFINITY;
    };
    pick(sheet, nearestSpot(board, walk.spots, ahead));
  };
  const isAlone = Boolean(place.value.alone);
  const hidesActions =
    unit > 0 && unit < leastForActions && moment.tally.actions > 0 && moment.actionNames.length === 0;
  const pointOf = (sheet: number, spot: number): Point => {
    const [[left, top], [x, y]] = [corners[sheet] ?? [0, 0], board.centre(spot)];
    return [left + x * unit, top + y * unit];
  };
  return (
    <div
      ref={host}
      class="walk-sheets"
      role="application"
      aria-label={`${pane.name ?? "The"} maps. The arrow keys pick a state, and Page Up and Page Down a map.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys.
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {walk.sheets.map((sheet, index) => {
        const [left, top] = corners[index] ?? [0, 0];
        const [held, remaining] = [holdings(sheet, solution.world), nameOf(sheet)];
        return (
          <figure key={index} style={inPixels({ left, top: top - titleHeight, width: size[0] })}>
            <button
              type="button"
              title={`Automaton state ${sheet.task}: ${[held, remaining].filter(Boolean).join("; ")}`}
              aria-pressed={isAlone}
              disabled={walk.sheetCount === 1}
              onClick={() => changePlace({ firstSheet: isAlone ? 0 : walk.firstSheet + index, alone: !isAlone })}
            >
              <b>{sheet.task}</b> {held && <i>{held}</i>} {remaining}
            </button>
            <canvas
              style={inPixels({ width: size[0], height: size[1] })}
              onClick={({ offsetX, offsetY }) =>
                pick(
                  index,
                  nearestSpot(board, walk.spots, ([x, y]) => Math.hypot(x - offsetX / unit, y - offsetY / unit)),
                )
              }
            />
          </figure>
        );
      })}
      {hidesActions && <p class="hint">Too small for the actions: pick a state, or a map by its title.</p>}
      {unit > 0 && (
        <SheetOverlay
          moment={moment}
          pointOf={pointOf}
          reach={[unit * board.reach[0], unit * board.reach[1]]}
          inspected={inspectedPlace.value}
          stressesCrossings={showsEdges}
        />
      )}
    </div>
  );
}
