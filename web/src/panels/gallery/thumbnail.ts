import { type CarScene, carPictureSize, drawCar, drawHillAndPolicy } from "../../drawing/car-drawing";
import { drawActors, drawGrid, wholeGrid } from "../../drawing/grid-drawing";
import type { Point } from "../../drawing/painter";
import { mix, type Palette } from "../../drawing/palette";
import { SvgPainter, svgUrl } from "../../drawing/svg-painter";
import { cellsOf, centreOf, gridOf } from "../../scenario/grid";
import { colorsOf } from "../../scenario/labels";
import type { Scenario, TableWorld } from "../../scenario/schema";

function drawTable(world: TableWorld, colors: Map<string, string>, palette: Palette): SVGSVGElement {
  const painter = new SvgPainter(6, 4, 30);
  const states = Object.entries(world.states).slice(0, 12);
  const centres = new Map(
    states.map(([name], index): [string, Point] => {
      const angle = (2 * Math.PI * index) / states.length;
      return [name, [3 - 2.2 * Math.cos(angle), 2 - 1.4 * Math.sin(angle)]];
    }),
  );
  for (const [name, state] of states) {
    for (const target of Object.values(state.actions ?? {}).flatMap(({ to }) =>
      typeof to === "string" ? [to] : Object.keys(to ?? {}),
    )) {
      const [from, to] = [centres.get(name), centres.get(target)];
      if (from && to) painter.path([from, to], { stroke: palette.softInk, width: 0.05 });
    }
  }
  for (const [name, state] of states) {
    const fill = mix(palette.floor, colors.get(state.labels?.[0] ?? "") ?? palette.floor, 0.5);
    painter.circle(...(centres.get(name) ?? [0, 0]), 0.42, { fill, stroke: palette.softInk, width: 0.05 });
  }
  return painter.root;
}

/** The shape of the text: a stroke for each word. */
function drawSource(source: string, palette: Palette): SVGSVGElement {
  const painter = new SvgPainter(60, 40, 3);
  source.split("\n", 19).forEach((line, row) => {
    for (const { 0: word, index } of line.slice(0, 56).matchAll(/\S+/g)) {
      const y = 2 + 2 * row;
      painter.path(
        [
          [2.4 + index, y],
          [1.6 + index + word.length, y],
        ],
        { stroke: index === 0 ? palette.heatHigh : palette.softInk, width: 0.9 },
      );
    }
  });
  return painter.root;
}

/** A small picture of the world, as an image's address. */
export function thumbnailOf(scenario: Scenario, palette: Palette): string {
  const colors = colorsOf(scenario);
  if (scenario.world.type === "mountain-car") {
    const painter = new SvgPainter(carPictureSize[0], 10.6, 10);
    const scene: CarScene = { bins: [32, 32], palette, slice: null, showsArrows: false };
    drawHillAndPolicy(painter, scene);
    drawCar(painter, scene, -0.8, []);
    return svgUrl(painter.root);
  }
  if (scenario.world.type === "prism") return svgUrl(drawSource(scenario.world.source, palette));
  if (scenario.world.type === "simulator") {
    const painter = new SvgPainter(6, 4, 30);
    painter.text("?", 3, 2, 2.4, palette.softInk);
    return svgUrl(painter.root);
  }
  if (scenario.world.type !== "grid") return svgUrl(drawTable(scenario.world, colors, palette));
  const grid = gridOf(scenario.world);
  const painter = new SvgPainter(grid.columns, grid.rows, Math.min(23, 360 / Math.max(grid.rows, grid.columns)));
  const scene = { grid, palette, colors };
  drawGrid(painter, scene, wholeGrid(grid));
  const starts = (grid.world.movers ?? []).map((mover) => cellsOf(grid, mover)[0] ?? 0);
  drawActors(painter, scene, { movers: starts.map((cell) => centreOf(grid, cell)), trail: [] });
  return svgUrl(painter.root);
}
