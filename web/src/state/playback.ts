import { batch, computed, effect, signal } from "@preact/signals";
import type { Step } from "../core/protocol";
import { reducedMotion } from "./preferences";
import { resource } from "./resource";
import { isReplayingRounds } from "./rounds";
import { askAbout, solution } from "./solving";
import { current } from "./store";

/** Steps that the last position is held for before the run starts again. */
const pauseAtEnd = 4;

const seed = computed(() => current.value.seed);

const run = resource(() => {
  const about = solution.value;
  const request = { seed: seed.value };
  return about && (() => askAbout(about, "run", request));
});

/** The steps that the user has steered so far; null while the policy is in charge. */
export const drivenSteps = signal<Step[] | null>(null);

/** A particular run, shown in place of the seed's until the seed or the answer changes. */
const replayedSteps = signal<Step[] | null>(null);

export const steps = computed((): Step[] => {
  if (!solution.value || isReplayingRounds.value) return [];
  return drivenSteps.value ?? replayedSteps.value ?? (run.value?.about === solution.value ? run.value.value : []);
});

/** In steps. It is fractional between two of them. */
export const time = signal(0);
export const isPlaying = signal(!reducedMotion.peek());
export const stepsPerSecond = signal(3);
/** An automaton state that the user chose to look at, in place of the run's. */
export const pinnedTask = signal<number | null>(null);

export const lastIndex = computed(() => Math.max(0, steps.value.length - 1));
export const stepIndex = computed(() =>
  Math.min(drivenSteps.value ? Number.POSITIVE_INFINITY : Math.floor(time.value + 0.25), lastIndex.value),
);
export const step = computed(() => steps.value[stepIndex.value] ?? null);

export function seek(index: number): void {
  batch(() => {
    isPlaying.value = false;
    pinnedTask.value = null;
    time.value = Math.max(0, Math.min(index, lastIndex.value));
  });
}

export function togglePlaying(): void {
  batch(() => {
    pinnedTask.value = null;
    time.value = !isPlaying.value && stepIndex.value === lastIndex.value ? 0 : stepIndex.value;
    isPlaying.value = !isPlaying.value;
  });
}

export function replay(run: Step[]): void {
  batch(() => {
    replayedSteps.value = run;
    seek(0);
    isPlaying.value = !reducedMotion.value;
  });
}

export function pinTask(task: number | null): void {
  batch(() => {
    if (!drivenSteps.value) seek(stepIndex.value);
    pinnedTask.value = task;
  });
}

effect(() => {
  solution.value;
  seed.value;
  isReplayingRounds.value;
  replayedSteps.value = null;
  time.value = 0;
  pinnedTask.value = null;
});

effect(() => {
  const driving = drivenSteps.value !== null;
  const end = lastIndex.value;
  if (end === 0 || !(driving || isPlaying.value)) return;
  let previous = performance.now();
  let frame = requestAnimationFrame(function tick(now: number): void {
    const seconds = Math.max(0, Math.min(0.1, (now - previous) / 1000));
    previous = now;
    const next = time.peek() + seconds * (driving ? 10 : stepsPerSecond.peek());
    time.value = driving ? Math.min(end, Math.max(next, end - 1)) : next > end + pauseAtEnd ? 0 : next;
    if (!driving || next < end) frame = requestAnimationFrame(tick);
  });
  return () => cancelAnimationFrame(frame);
});
