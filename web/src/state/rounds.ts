import { computed, effect, signal } from "@preact/signals";
import type { Round } from "../core/protocol";
import { reducedMotion } from "./preferences";

// The rounds of the certified learner. They can come faster than the eye follows, so they are shown at a steady rate.

const showMilliseconds = 3500;
const longestRound = 200;

export const rounds = signal<Round[]>([]);
const shownCount = signal(0);

export const shownRounds = computed(() =>
  reducedMotion.value ? rounds.value : rounds.value.slice(0, shownCount.value),
);
export const isReplayingRounds = computed(() => shownRounds.value.length < rounds.value.length);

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
  if (!isReplayingRounds.value) return;
  const next = shownCount.value + 1;
  const timer = setTimeout(
    () => {
      shownCount.value = next;
    },
    Math.min(longestRound, showMilliseconds / rounds.peek().length),
  );
  return () => clearTimeout(timer);
});
