import { computed, effect, signal } from "@preact/signals";
import type { Round } from "../core/protocol";
import { isWatching, shot, shotCount } from "./journey";
import { reducedMotion } from "./preferences";

// The rounds of the certified learner. They can come faster than the eye follows, so they are shown at a steady rate.

const showMilliseconds = 3500;
const longestRound = 200;

export const rounds = signal<Round[]>([]);
const shownCount = signal(0);

/** With a journey, its replay sets the pace. */
const roundsReached = computed(() => {
  const all = rounds.value;
  if (isWatching.value) return all.findLastIndex(({ steps }) => steps <= (shot.value?.steps ?? 0)) + 1;
  return reducedMotion.value || shotCount.value > 0 ? all.length : shownCount.value;
});
export const shownRounds = computed(() => rounds.value.slice(0, roundsReached.value));
export const isReplayingLearning = computed(() => isWatching.value || roundsReached.value < rounds.value.length);

export function replayRounds(): void {
  shownCount.value = 1;
}

export function skipRounds(): void {
  shownCount.value = rounds.value.length;
}

export function forgetRounds(): void {
  rounds.value = [];
  shownCount.value = 0;
}

effect(() => {
  if (!isReplayingLearning.value || isWatching.value) return;
  const next = shownCount.value + 1;
  const timer = setTimeout(
    () => {
      shownCount.value = next;
    },
    Math.min(longestRound, showMilliseconds / rounds.peek().length),
  );
  return () => clearTimeout(timer);
});
