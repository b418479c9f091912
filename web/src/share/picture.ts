import { carPictureSize, drawHillAndPolicy } from "../drawing/car-drawing";
import { drawActors, drawGrid, type GridScene, groundColor, routeColor, wholeGrid } from "../drawing/grid-drawing";
import { darkOpacity } from "../drawing/journey";
import { mix } from "../drawing/palette";
import { SvgPainter } from "../drawing/svg-painter";
import { carActor, carScene } from "../state/car-scene";
import { isChallenge } from "../state/driving";
import { explored } from "../state/journey";
import { overlayMeaning } from "../state/overlay";
import { isReplaying } from "../state/playback";
import { palette } from "../state/preferences";
import { actors, gridScene, headingShown, slice } from "../state/scene";
import { solution } from "../state/solving";
import { colors, scenario } from "../state/store";
import { formatChance, formatNumber, shortened } from "../support/wording";
import type { Figure, LegendEntry } from "./figure";

const mostLabelsListed = 24;

/** The world as it is shown now, but whole. */
function pictureOfWorld(): SVGSVGElement | null {
  if (carScene.value) {
    const painter = new SvgPainter(...carPictureSize, 24);
    drawHillAndPolicy(painter, carScene.value);
    carActor.value(painter, carScene.value);
    return painter.root;
  }
  const scene = gridScene.value;
  if (!scene) return document.querySelector(".table-world svg.diagram");
  const { rows, columns } = scene.grid;
  const painter = new SvgPainter(columns, rows, Math.min(96, 1000 / Math.max(rows, columns)));
  drawGrid(painter, scene, wholeGrid(scene.grid));
  drawActors(painter, scene, actors.value);
  return painter.root;
}

function legendOfGrid(scene: GridScene): LegendEntry[] {
  const { grid, palette: shades, route } = scene;
  const routeName = isReplaying.value ? "the run shown" : "likeliest successful run";
  const tiles = [...new Set(grid.symbols)].map((symbol) => grid.tiles.get(symbol) ?? {});
  const grounds = new Set(tiles.map((tile) => groundColor(scene, tile, false)));
  return [
    ...[
      { text: "wall", colors: [shades.wall] },
      { text: "slippery", colors: [shades.ice] },
      { text: "costly", colors: [shades.mud] },
    ].filter((entry) => grounds.has(entry.colors[0] ?? "")),
    ...(grid.world.fences?.length ? [{ text: "thin wall", colors: [shades.wall], dash: "" }] : []),
    ...(grid.world.wrap ? [{ text: "leads to the opposite edge", colors: [shades.accent], dash: "5 4" }] : []),
    ...(tiles.some((tile) => tile.teleport) ? [{ text: "teleport", colors: [shades.portal], dash: "2 4" }] : []),
    ...(route?.length ? [{ text: routeName, colors: [routeColor(shades)], dash: "" }] : []),
  ];
}

function legendOfWorld(): LegendEntry[] {
  const { heatLow, heatHigh, floor, night } = palette.value;
  const shown = slice.value;
  const scale = shown?.hasScale && {
    text: `${shown.describe(shown.least)} to ${shown.describe(shown.most)}`,
    colors: Array.from({ length: 12 }, (_, shade) => mix(heatLow, heatHigh, shade / 11)),
  };
  return [
    ...[...colors.value]
      .slice(0, mostLabelsListed)
      .map(([label, color]) => ({ text: shortened(label, 30), colors: [color] })),
    ...(gridScene.value ? legendOfGrid(gridScene.value) : []),
    ...(explored.value ? [{ text: "not visited", colors: [mix(floor, night, darkOpacity(explored.value))] }] : []),
    ...(scale ? [scale] : []),
  ];
}

export function taskCaption(): string {
  return `Task: ${scenario.value.spec ?? "an automaton"}`;
}

function answerCaption(): string {
  const { probability, transient_cost: cost } = solution.value?.report.policy ?? {};
  if (probability === undefined || isChallenge.value) return "";
  return `Chance of success ${formatChance(probability)}${cost == null ? "" : `, cost to get there ${formatNumber(cost)}`}.`;
}

export function figureOfWorld(): Figure | null {
  const picture = pictureOfWorld();
  return (
    picture && {
      picture,
      title: scenario.value.title || "World",
      captions: [
        taskCaption(),
        `${answerCaption()} ${overlayMeaning(slice.value?.overlay ?? "none")} ${headingShown.value}`,
      ],
      legend: legendOfWorld(),
    }
  );
}

export function figureOfAutomaton(): Figure | null {
  const picture = document.querySelector<SVGSVGElement>(".automaton .stage:not(.outdated) svg.diagram");
  return (
    picture && {
      picture,
      title: `${scenario.value.title || "Task"}: automaton`,
      captions: [taskCaption(), document.querySelector(".automaton .key")?.textContent ?? ""],
      legend: [],
    }
  );
}
