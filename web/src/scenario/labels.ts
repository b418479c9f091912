import { gridOf } from "./grid";
import { countPrefixLetters, isOperatorWord } from "./operators";
import { type GridWorld, own, type Scenario } from "./schema";
import { TileSet } from "./tile-set";

/** In the PRISM language, in the heading of a .lab file, and on DRN's states. Only chips and colours rest on this. */
function labelsInModel(source: string): string[] {
  const declared = [...source.matchAll(/\/\/.*|(?:\blabel\s*|\b\d+=)"([^"\n]+)"/g)].flatMap(([, name]) => name ?? []);
  const listed = [...source.matchAll(/^(?:state \d+ (?:\[.*?\])?|#DECLARATION\s+)([^[\n].*)/gm)].flatMap(
    ([, names = ""]) => [...names.matchAll(/"([^"]+)"|\S+/g)].map(([word, quoted]) => quoted ?? word),
  );
  return [...new Set([...declared, ...listed])].filter((name) => name !== "init" && name !== "deadlock");
}

export function labelsOf(world: Scenario["world"]): string[] {
  if (world.type === "mountain-car") return ["goal"];
  if (world.type === "simulator") return [];
  if (world.type === "prism") return labelsInModel(world.source);
  const labelled = world.type === "grid" ? Object.values(world.tiles ?? {}) : Object.values(world.states);
  const movers = world.type === "grid" ? (world.movers ?? []) : [];
  return [...new Set([...labelled.flatMap((part) => part.labels ?? []), ...movers.map((mover) => mover.label)])];
}

/** The world without the label: off all tiles, with its movers and the doors that it opens. */
export function withoutLabel(world: GridWorld, label: string): GridWorld {
  const grid = gridOf(world);
  const mentioning = new Set(
    [...grid.tiles].filter(([, tile]) => tile.labels?.includes(label) || tile.door === label).map(([symbol]) => symbol),
  );
  const remaining = Object.entries(world.tiles ?? {}).filter(([symbol]) => !mentioning.has(symbol));
  const movers = world.movers?.filter((mover) => mover.label !== label);
  const tiles = new TileSet(gridOf({ ...world, tiles: Object.fromEntries(remaining), movers }));
  const replacements = new Map<string, string>();
  for (const [symbol, tile] of grid.tiles) {
    if (!mentioning.has(symbol)) continue;
    const labels = tile.labels?.filter((other) => other !== label);
    const door = tile.door === label ? undefined : tile.door;
    replacements.set(
      symbol,
      tiles.symbolFor({ ...tile, labels, door, pickup: tile.pickup && Boolean(labels?.length) }),
    );
  }
  return tiles.worldWith(grid.symbols.map((symbol) => replacements.get(symbol) ?? symbol));
}

// Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
const [green, vermilion, orange, blue, purple, sky, yellow, grey] = [
  "#009e73",
  "#d55e00",
  "#e69f00",
  "#0072b2",
  "#cc79a7",
  "#56b4e9",
  "#f0e442",
  "#999999",
] as const;
const colorCycle = [blue, orange, purple, green, sky, yellow, vermilion, grey];
const colorsByName: [RegExp, string][] = [
  [/goal|safe|exit|home|base|dock/i, green],
  [/lava|fire|hole|ghost|guard|devil|monster|enemy|cliff|pit|danger|crater|hazard|stairs/i, vermilion],
  [/food|key|coin|gold/i, orange],
];

/** Each label's colour: the scenario's own, or one that suits its name, or the next that is free. */
export function colorsOf(scenario: Scenario): Map<string, string> {
  const labels = labelsOf(scenario.world);
  const colors = new Map<string, string>();
  const taken = new Set<string>();
  for (const label of labels) {
    const chosen = own(scenario.colors, label);
    const color =
      chosen && /^#[0-9a-f]{6}$/i.test(chosen)
        ? chosen
        : colorsByName.find(([name, usual]) => name.test(label) && !taken.has(usual))?.[1];
    if (color) colors.set(label, color);
    if (color) taken.add(color);
  }
  labels.forEach((label, index) => {
    const color =
      colors.get(label) ?? colorCycle.find((free) => !taken.has(free)) ?? colorCycle[index % colorCycle.length] ?? grey;
    colors.set(label, color);
    taken.add(color);
  });
  return colors;
}

/** The label as it can be typed in a task. */
export function labelInTask(label: string): string {
  const isOperator =
    countPrefixLetters(label) === label.length || isOperatorWord(label) || isOperatorWord(label.toLowerCase());
  return /^[\p{L}_][\p{L}\d_]*$/u.test(label) && !isOperator ? label : `"${label.replace(/["\\]/g, "\\$&")}"`;
}

/** Something to see for a world that comes without a task. */
export function firstTask(world: Scenario["world"]): string {
  const [label] = labelsOf(world);
  return label === undefined ? "true" : `F ${labelInTask(label)}`;
}
