import { computed, effect } from "@preact/signals";
import { Engine } from "../../core/engine";
import { launchWorker } from "../../core/launch";
import type { Failure } from "../../core/protocol";
import type { Walk } from "../../core/walk-protocol";
import type { WalkPlace } from "../../scenario/walk-place";
import { view } from "../../state/arrangement";
import { isNarrow } from "../../state/preferences";
import { resource } from "../../state/resource";
import { questionText, type Solution, solution } from "../../state/solving";
import { changeView, lookAt } from "../../state/store";

// The walk solves or learns once more, in a worker of its own, so that no answer waits for a recording.

export const recorder = new Engine(launchWorker);

const savedPlace = lookAt("walk");
export const place = computed((): WalkPlace => savedPlace.value ?? {});

export function changePlace(changes: WalkPlace): void {
  changeView({ walk: { ...place.peek(), ...changes } });
}

/** A link may hold any number. */
export function nearestIndex(wanted: number, count: number): number {
  return Math.max(0, Math.min(Math.floor(wanted), count - 1));
}

/** The answer that is walked through. */
export const subject = computed(() => (view.value === "walk" ? solution.value : null));

const mostSpots = 600_000;
const firstSheet = computed(() => nearestIndex(place.value.firstSheet ?? 0, 1e6));
const placing = computed(() => nearestIndex(place.value.placing ?? 0, 1e6));

export const mostSheets = computed(() => {
  const world = subject.value?.world;
  const spots = world?.type === "grid" ? world.map.length * (world.map[0]?.length ?? 1) : 1;
  return place.value.alone ? 1 : nearestIndex(mostSpots / spots - 1, isNarrow.value ? 6 : 12) + 1;
});

export interface Recorded {
  about: Solution;
  walk?: Walk;
  /** By place. */
  marks?: Float32Array;
  failure?: Failure;
}

/** The recorder answers questions only about the last walk that it was asked for. */
let held: Walk | undefined;

export const lastRecorded = resource<Recorded>(() => {
  const about = subject.value;
  if (!about) return null;
  const request = {
    scenario: questionText.peek(),
    learn: about.learned,
    firstSheet: firstSheet.value,
    mostSheets: mostSheets.value,
    placing: placing.value,
  };
  return async () => {
    held = undefined;
    const reply = await recorder.ask("walk", request);
    if (reply.failure) return reply.failure.kind === "stopped" ? undefined : { about, failure: reply.failure };
    held = reply.value;
    return { about, walk: reply.value, marks: reply.numbers };
  };
});

export function isHeld(walk: Walk): boolean {
  return held === walk;
}

export const recorded = computed(() => (lastRecorded.value?.about === subject.value ? lastRecorded.value : undefined));

effect(() => {
  if (!subject.value) recorder.clear(100);
});
