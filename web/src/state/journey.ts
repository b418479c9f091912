import { batch, computed, effect, signal } from "@preact/signals";
import type { Shot } from "../core/protocol";
import { type Explored, Journey } from "../drawing/journey";
import { eachFrame } from "./frames";
import { reducedMotion } from "./preferences";
import { canPlan, lookAt, mode, scenario } from "./store";

// A learner's episodes are over long before the eye could follow, so they are replayed. The answer does not wait.

const chosenSpeed = lookAt("speed");
const driving = lookAt("driving");
const isDriven = computed(() => driving.value !== undefined && canPlan.value);
const hidesFog = lookAt("hidesFog");

export const journey = signal(new Journey());
export const shotCount = signal(0);
const isComplete = signal(false);
/** Whoever skips one replay is not shown the next unasked. */
let hasSkipped = false;

export const isWatching = signal(false);
export const isJourneyPaused = signal(false);
/** In shots. It is fractional between two of them. */
const time = signal(0);

export const shotIndex = computed(() => Math.floor(time.value));
export const journeyClock = computed(() => (reducedMotion.value ? shotIndex.value : time.value));
/** Null unless the journey is being watched. */
export const shot = computed(() =>
  isWatching.value && shotCount.value > 0 ? (journey.value.shots[shotIndex.value] ?? null) : null,
);
export const spotsFound = computed(() =>
  shotCount.value > 0 ? journey.value.foundBy(isWatching.value ? shotIndex.value : shotCount.value - 1) : 0,
);
export const hasJourney = computed(() => isWatching.value || (isComplete.value && shotCount.value > 0));

/** Null where nothing is dark. */
export const explored = computed((): Explored | null => {
  if (!hasJourney.value || hidesFog.value || isDriven.value) return null;
  const [film, found] = [journey.value, spotsFound.value];
  return { has: (spot) => film.isAmongFirst(found, spot), isUnderWay: isWatching.value };
});

export function forgetJourney(): void {
  batch(() => {
    journey.value = new Journey();
    shotCount.value = time.value = 0;
    isComplete.value = isJourneyPaused.value = false;
    // The map stays dark from one replay to the next, or painting would make it flash.
    const goesOn = mode.peek() === "learn" && scenario.peek().learning?.access === "episodes";
    if (!goesOn || reducedMotion.peek()) isWatching.value = false;
  });
}

export function extendJourney(shots: Shot[]): void {
  batch(() => {
    if (shotCount.peek() === 0 && !hasSkipped && !reducedMotion.peek()) isWatching.value = true;
    journey.peek().add(shots);
    shotCount.value = journey.peek().shots.length;
  });
}

/** Without an answer there is nothing to show of the way to it. */
export function endJourney(hasAnswer: boolean): void {
  batch(() => {
    if (!hasAnswer) shotCount.value = 0;
    isComplete.value = true;
    if (shotCount.peek() === 0) isWatching.value = false;
  });
}

export function watchJourney(): void {
  hasSkipped = false;
  batch(() => {
    time.value = 0;
    isJourneyPaused.value = reducedMotion.peek();
    isWatching.value = true;
  });
}

export function skipJourney(): void {
  hasSkipped = true;
  isWatching.value = false;
}

export function seekJourney(index: number): void {
  batch(() => {
    time.value = Math.max(0, Math.min(index, shotCount.peek() - 1));
    isJourneyPaused.value = true;
  });
}

export function toggleJourney(): void {
  isJourneyPaused.value = !isJourneyPaused.peek();
}

effect(() => {
  if (isDriven.value && isWatching.value) isWatching.value = false;
});

effect(() => {
  if (!isWatching.value || isJourneyPaused.value) return;
  return eachFrame((seconds) => {
    const next = time.peek() + seconds * (chosenSpeed.peek() ?? journey.peek().speedAt(time.peek()));
    const last = Math.max(0, shotCount.peek() - 1);
    if (next > last && isComplete.peek()) isWatching.value = false;
    else time.value = Math.min(next, last);
    return true;
  });
});
