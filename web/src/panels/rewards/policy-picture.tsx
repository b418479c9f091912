import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CanvasPainter } from "../../drawing/canvas-painter";
import { drawActors, drawGrid, wholeGrid } from "../../drawing/grid-drawing";
import type { Point } from "../../drawing/painter";
import type { Slice } from "../../drawing/slice";
import { cellsOf, centreOf, type Grid, gridOf } from "../../scenario/grid";
import { palette } from "../../state/preferences";
import { colors } from "../../state/store";
import { isDrawable, TableDiagram } from "../../ui/table-diagram";
import { useSize } from "../../ui/zoom-box";
import type { Planned } from "./scoring";

const largestCell = 160;

export interface PolicyLook {
  name: string;
  slice?: Slice;
  route: number[];
  collected?: number[];
  facing?: number;
}

/** The width of the world's picture for a height of 1; null if it has none. */
export function aspectOf({ world }: Planned): number | null {
  if (world.type === "grid") return gridOf(world).columns / gridOf(world).rows;
  return world.type === "mdp" && isDrawable(world) ? 1.5 : null;
}

function PolicyMap({ grid, name, slice, route, collected, facing }: PolicyLook & { grid: Grid }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = useSize(canvas);
  const [inks, labelColors] = [palette.value, colors.value];
  useLayoutEffect(() => {
    const fitting = Math.min(largestCell, (width - 2) / grid.columns, (height - 2) / grid.rows);
    const pixels = fitting >= 8 ? Math.floor(fitting) : fitting;
    const origin: Point = [Math.round((width - pixels * grid.columns) / 2), 1];
    const painter = canvas.current && pixels > 0 && CanvasPainter.on(canvas.current, [width, height], pixels, origin);
    if (!painter) return;
    const look = { palette: inks, colors: labelColors, showsArrows: true };
    const scene = { ...look, grid, slice, route, facing, collected: new Set(collected) };
    drawGrid(painter, scene, wholeGrid(grid));
    const movers = (grid.world.movers ?? []).map((mover) => centreOf(grid, cellsOf(grid, mover)[0] ?? 0));
    const end = route.at(-1);
    drawActors(painter, scene, { agent: end === undefined ? undefined : centreOf(grid, end), movers, trail: [] });
  }, [grid, slice, route, collected, facing, width, height, inks, labelColors]);
  return <canvas ref={canvas} role="img" aria-label={`${name}, on the map`} />;
}

export function PolicyPicture({ about, ...look }: PolicyLook & { about: Planned }): JSX.Element | null {
  const { world, tableStates } = about;
  if (world.type === "grid") return <PolicyMap grid={gridOf(world)} {...look} />;
  if (world.type !== "mdp") return null;
  const lookOf = (state: string): { chosen?: string; highlighted: boolean } => {
    const spot = tableStates.findIndex(({ name }) => name === state);
    const chosen = tableStates[spot]?.actions[look.slice?.action(spot) ?? -1];
    return { chosen, highlighted: look.route.includes(spot) };
  };
  return <TableDiagram name={look.name} world={world} lookOf={lookOf} isTerse />;
}
