import { batch, computed, effect, signal } from "@preact/signals";
import type { Tally } from "../../core/walk-protocol";
import { palette, reducedMotion } from "../../state/preferences";
import { resource } from "../../state/resource";
import { askAbout } from "../../state/solving";
import { lookAt } from "../../state/store";
import { baselineSteps, certifiedSteps } from "./learning-steps";
import { paperSteps } from "./paper-steps";
import { planningSteps } from "./planning-steps";
import { changePlace, isHeld, lastRecorded, nearestIndex, place, recorded, recorder, subject } from "./recording";
import type { Cell, Moment, WalkStep } from "./step";

// Which step and frame the walk is at, and their numbers.

/** While a new answer is on its way, the text stays that of the last. */
export const facts = computed(() => {
  const solution = subject.value ?? lastRecorded.value?.about;
  return solution && { solution, walk: lastRecorded.value?.about === solution ? lastRecorded.value.walk : undefined };
});

export const steps = computed((): WalkStep[] => {
  const method = facts.value?.solution.report.method;
  if (!method) return planningSteps;
  return method === "certified" ? certifiedSteps(facts.value?.walk) : method === "paper" ? paperSteps : baselineSteps;
});

export const step = computed(
  () => (steps.value.find(({ id }) => id === place.value.step) ?? steps.value[0]) as WalkStep,
);

const seed = lookAt("seed");
const lastRun = resource(() => {
  const [about, request] = [subject.value, { seed: seed.value }];
  return about && (() => askAbout(about, "run", request));
});

/** Sheets cannot show a run where they keep movers still, nor where their spots are not the run's. */
const run = computed(() => {
  const steps = lastRun.value?.about === subject.value ? lastRun.value.value : [];
  const fitsSheets = !steps[0]?.position.movers.length && subject.value?.world.type !== "prism";
  return step.value.unit === "run" && (step.value.id === "automaton" || fitsSheets) ? steps : [];
});

const frames = computed(() => (step.value.film && recorded.value?.walk?.films[step.value.film]) || []);
export const frameCount = computed(() => (step.value.unit === "run" ? run.value : frames.value).length);

/** The frame while playing. The document gets it when that ends. */
const playedFrame = signal<number | null>(null);
export const isPlaying = computed(() => playedFrame.value !== null);
const savedFrame = computed(() => place.value.frame);

export const frame = computed(() =>
  nearestIndex(
    playedFrame.value ?? savedFrame.value ?? (step.value.unit === "round" ? frameCount.value : 0),
    frameCount.value,
  ),
);

export function showFrame(index: number): void {
  batch(() => {
    changePlace({ frame: nearestIndex(index, frameCount.peek()) });
    playedFrame.value = null;
  });
}

export function play(): void {
  playedFrame.value = frame.peek() + 1 < frameCount.peek() ? frame.peek() : 0;
}

export function goTo(next: WalkStep): void {
  const keepsRound = step.peek().unit === "round" && next.unit === "round" && frame.peek() + 1 < frameCount.peek();
  const kept = keepsRound && !isPlaying.peek() ? frame.peek() : undefined;
  batch(() => {
    playedFrame.value = null;
    changePlace({ step: next.id, frame: kept });
  });
}

effect(() => {
  step.value;
  const playsByItself = savedFrame.value === undefined && frameCount.value > 1 && !reducedMotion.value;
  playedFrame.value = playsByItself ? 0 : null;
});

/** In milliseconds: how long all frames take at most, and how long one does. Each cut has a sentence to be read. */
const paces = { cut: [20_000, 2800], sweep: [9000, 400], round: [9000, 400], run: [12_000, 400] } as const;

effect(() => {
  const now = playedFrame.value;
  if (now === null) return;
  const count = frameCount.value;
  const [whole, longest] = paces[step.value.unit ?? "run"];
  const pause = Math.min(longest, whole / count);
  const advance = (): void => {
    if (now + 2 >= count) showFrame(count - 1);
    else playedFrame.value = now + 1;
  };
  const timer = setTimeout(advance, now === 0 ? Math.max(pause, 700) : pause);
  return () => clearTimeout(timer);
});

const filmFrame = computed(() => (step.value.unit === "run" ? 0 : frame.value));

function cellsOf(marks: Float32Array, numbers: Float32Array): (Cell | null)[] {
  const at = (index: number): number => numbers[index] ?? Number.NaN;
  return Array.from(marks, (mark, index) =>
    mark % 2 === 0
      ? null
      : {
          first: at(4 * index),
          second: at(4 * index + 1),
          actions: at(4 * index + 2) || 0,
          otherActions: at(4 * index + 3) || 0,
        },
  );
}

const picture = resource(() => {
  const { about, walk, marks } = recorded.value ?? {};
  const [shown, index] = [step.value, filmFrame.value];
  if (!about || !walk || !marks) return null;
  return async () => {
    if (!isHeld(walk)) return undefined;
    const reply = shown.film
      ? await recorder.ask("walkFrame", { film: shown.film, frame: index })
      : { value: [], numbers: new Float32Array() };
    if (!reply.value) return undefined;
    return {
      solution: about,
      walk,
      marks,
      step: shown,
      index,
      cells: cellsOf(marks, reply.numbers),
      actionNames: reply.value,
    };
  };
});

const noTally: Tally = {
  number: null,
  states: 0,
  start: null,
  secondStates: 0,
  secondStart: 0,
  actions: 0,
  otherActions: 0,
  parts: 0,
};

/** All of one piece, so it lags behind `step` and `frame` until their numbers have come. */
export const moment = computed((): (Moment & { step: WalkStep; marks: Float32Array }) | undefined => {
  const shown = picture.value;
  if (!shown) return undefined;
  const film = shown.step.film ? shown.walk.films[shown.step.film] : [];
  const playsRun = shown.step === step.value && shown.step.unit === "run" && shown.solution === subject.value;
  return {
    ...shown,
    frames: film,
    index: playsRun ? frame.value : shown.index,
    tally: film[shown.index] ?? noTally,
    round: shown.walk.rounds[shown.index],
    run: playsRun ? run.value.slice(0, frame.value + 1) : [],
    palette: palette.value,
  };
});

/** The automaton needs no recording, so it is shown whatever the size of the product. */
export const runSoFar = computed(() => run.value.slice(0, frame.value + 1));
