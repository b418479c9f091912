import { computed, effect, signal } from "@preact/signals";
import type { GivenFile } from "../core/file-protocol";
import { hasStart } from "../scenario/grid";
import { isEmbedded } from "./arrangement";
import { current, grid } from "./store";

// What is on its way in from another format.

/** The text in the dialog "Map as text"; null while it is closed. */
export const mapToPaste = signal<string | null>(null);

/** A floor plan, or a ROS map, whose cells are still to be chosen. Its pictures are PGM by now. */
export const pictureToCut = signal<GivenFile[] | null>(null);

/** The title of the map that was just opened without a goal. */
export const awaitsGoal = signal<string | null>(null);

export const toPlace = computed((): "start" | "goal" | null => {
  if (!grid.value || isEmbedded.value) return null;
  if (!hasStart(grid.value)) return "start";
  return awaitsGoal.value === null ? null : "goal";
});

export function stopPlacing(): void {
  awaitsGoal.value = null;
}

effect(() => {
  if (awaitsGoal.value === null) return;
  const { tiles, symbols = [] } = grid.value ?? {};
  const isLacking = [...(tiles ?? [])]
    .filter(([, tile]) => tile.labels?.includes("goal"))
    .map(([symbol]) => !symbols.includes(symbol));
  if (current.value.scenario.title !== awaitsGoal.value || isLacking.length === 0 || isLacking.includes(false))
    stopPlacing();
});

/** A property file has just come, so its first property is shown once it is known to have an answer. */
export const awaitsProperty = signal(false);
