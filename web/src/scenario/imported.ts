import { gridOf } from "./grid";
import { firstTask, labelsOf } from "./labels";
import { fitted } from "./painting";
import type { GridWorld, Scenario } from "./schema";
import { withTileDefined } from "./tile-set";

/** A map or a model comes without a task. A map that has nothing to reach is given a goal, for the user to place. */
export function withFirstTask(scenario: Scenario): Scenario {
  const { world } = scenario;
  const labels = labelsOf(world);
  if (world.type !== "grid") return { ...scenario, spec: firstTask(world) };
  if (labels.includes("food")) return { ...scenario, spec: labels.includes("ghost") ? "!ghost U food" : "F food" };
  if (labels.includes("goal")) return { ...scenario, spec: "F goal" };
  if (labels.some((label) => !["swamp", "ghost", "hole"].includes(label)))
    return { ...scenario, spec: firstTask(world) };
  return { ...scenario, spec: "F goal", world: withTileDefined(world, { labels: ["goal"] }) };
}

/** The world with a map that was typed into it. The characters that it defines keep their meaning. */
export function withTypedMap(world: GridWorld, typed: GridWorld): { world: GridWorld; notes: string[] } {
  const known = gridOf(world).tiles;
  const newTiles = Object.entries(typed.tiles ?? {}).filter(([symbol]) => !known.has(symbol));
  const changed = fitted({ ...world, map: typed.map, tiles: { ...world.tiles, ...Object.fromEntries(newTiles) } });
  const notes = [
    newTiles.length > 0 && `New labels: ${newTiles.map(([symbol]) => symbol).join(", ")}.`,
    lostIn(world, changed),
  ];
  return { world: changed, notes: notes.filter((note) => typeof note === "string") };
}

/** What did not fit any more, in a sentence. */
export function lostIn(before: GridWorld, after: GridWorld): string | undefined {
  const teleports = ({ tiles, map }: GridWorld, painted = map): number =>
    Object.entries(tiles ?? {}).filter(([symbol, tile]) => tile.teleport && painted.join("").includes(symbol)).length;
  const movers = (before.movers ?? [])
    .filter((mover) => !after.movers?.includes(mover))
    .map(({ label }) => `“${label}”`);
  const others = [
    (after.fences?.length ?? 0) < (before.fences?.length ?? 0) && "thin walls",
    teleports(after) < teleports(before, after.map) && "teleports",
  ].filter(Boolean);
  const sentences = [
    movers.length > 0 && `Movers that no longer fit were removed: ${movers.join(", ")}.`,
    others.length > 0 && `Some ${others.join(" and ")} no longer fit, and were removed.`,
  ];
  return sentences.filter(Boolean).join(" ") || undefined;
}
