import { batch, computed, effect, signal } from "@preact/signals";
import type { Step } from "../core/protocol";
import { view } from "./arrangement";
import { eachFrame } from "./frames";
import { reducedMotion } from "./preferences";
import { resource } from "./resource";
import { isReplayingLearning } from "./rounds";
import { askAbout, solution } from "./solving";
import { changeView, lookAt } from "./store";

/** Steps that the last position is held for before the run starts again. */
const pauseAtEnd = 4;

/** Left to itself, a run takes about this long, but goes no slower than the eye likes. */
const secondsPerRun = 8;
const slowestSpeed = 3;

const seed = lookAt("seed");
const pausedAt = lookAt("step");
const pinned = lookAt("pinned");
export const chosenSpeed = lookAt("speed");

const run = resource(() => {
  const about = solution.value;
  const request = { seed: seed.value };
  return about && (() => askAbout(about, "run", request));
});

/** The steps that the user has steered so far; null while the policy is in charge. */
export const drivenSteps = signal<Step[] | null>(null);

/** A particular run, shown in place of the seed's until the seed, the answer or the view changes. */
const replayedSteps = signal<Step[] | null>(null);

export const isReplaying = computed(() => replayedSteps.value !== null);

export const steps = computed((): Step[] => {
  if (!solution.value || isReplayingLearning.value) return [];
  return drivenSteps.value ?? replayedSteps.value ?? (run.value?.about === solution.value ? run.value.value : []);
});

/** In steps. It is fractional between two of them. */
export const time = signal(0);
const hasAskedToPlay = signal(false);
export const isPlaying = computed(() => pausedAt.value === undefined && (!reducedMotion.value || hasAskedToPlay.value));
/** An automaton state that the user chose to look at, in place of the run's. */
export const pinnedTask = computed(() =>
  pinned.value !== undefined && pinned.value < (solution.value?.report.automaton.states ?? 0) ? pinned.value : null,
);

export const lastIndex = computed(() => Math.max(0, steps.value.length - 1));
export const stepsPerSecond = computed(
  () => chosenSpeed.value ?? Math.max(slowestSpeed, Math.round(lastIndex.value / secondsPerRun)),
);
export const stepIndex = computed(() =>
  Math.min(drivenSteps.value ? Number.POSITIVE_INFINITY : Math.floor(time.value + 0.25), lastIndex.value),
);
export const step = computed(() => steps.value[stepIndex.value] ?? null);

export function seek(index: number): void {
  batch(() => {
    time.value = Math.max(0, Math.min(index, lastIndex.value));
    changeView({ step: time.value, pinned: undefined });
  });
}

export function pause(): void {
  if (isPlaying.value) changeView({ step: stepIndex.value });
}

function play(): void {
  batch(() => {
    time.value = stepIndex.value === lastIndex.value ? 0 : stepIndex.value;
    hasAskedToPlay.value = true;
    changeView({ step: undefined, pinned: undefined });
  });
}

export function togglePlaying(): void {
  if (isPlaying.value) pause();
  else play();
}

export function showAnotherRun(): void {
  changeView({ seed: (seed.value + 1) % Number.MAX_SAFE_INTEGER, step: pausedAt.value && 0, pinned: undefined });
}

export function replay(run: Step[]): void {
  batch(() => {
    replayedSteps.value = run;
    time.value = 0;
    changeView({ step: reducedMotion.value ? 0 : undefined, pinned: undefined });
  });
}

export function pinTask(task: number | null): void {
  batch(() => {
    if (!drivenSteps.value && task !== null) pause();
    changeView({ pinned: task ?? undefined });
  });
}

effect(() => {
  solution.value;
  seed.value;
  isReplayingLearning.value;
  replayedSteps.value = null;
  time.value = pausedAt.peek() ?? 0;
});

effect(() => {
  view.value;
  replayedSteps.value = null;
});

effect(() => {
  if (drivenSteps.value === null && pausedAt.value !== undefined) time.value = pausedAt.value;
});

effect(() => {
  const driving = drivenSteps.value !== null;
  const end = lastIndex.value;
  if (end === 0 || !(driving || isPlaying.value)) return;
  return eachFrame((seconds) => {
    const next = time.peek() + seconds * (driving ? 10 : stepsPerSecond.peek());
    time.value = driving ? Math.min(end, Math.max(next, end - 1)) : next > end + pauseAtEnd ? 0 : next;
    return !driving || next < end;
  });
});
