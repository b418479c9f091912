import { computed, effect, signal } from "@preact/signals";
import { Engine } from "../core/engine";
import { launchWorker } from "../core/launch";
import type { Failure, TradeOffs } from "../core/protocol";
import { isPressed } from "./pointer";
import { resource } from "./resource";
import { askAbout, questionText, solution } from "./solving";

// What is worked out after the answer: why it is what it is, and what else could be had.

/** Analyses solve many related questions, so for a larger product they wait to be asked. */
const mostStatesUnasked = 20_000;
const pauseAfterEdit = 250;

const askedAbout = signal<string | null>(null);

/** Risk and pace pick a point on the curves, and leave the curves as they are. */
const curveQuestion = computed(() => {
  const { risk: _risk, gain_slack: _slack, pace: _pace, learning: _learning, ...rest } = JSON.parse(questionText.value);
  return JSON.stringify(rest);
});

export const awaitsRequest = computed(
  () => (solution.value?.report.product.states ?? 0) > mostStatesUnasked && askedAbout.value !== curveQuestion.value,
);

export function requestAnalysis(): void {
  askedAbout.value = curveQuestion.value;
}

const explanation = resource(() => {
  const about = awaitsRequest.value ? null : solution.value;
  return (
    about &&
    (async () => {
      await new Promise((resolve) => setTimeout(resolve, pauseAfterEdit));
      return askAbout(about, "why", "");
    })
  );
});

const shownExplanation = signal(explanation.value);
effect(() => {
  if (!isPressed.value) shownExplanation.value = explanation.value;
});

export const why = computed(() =>
  shownExplanation.value?.about === solution.value ? shownExplanation.value.value : null,
);
export const showsLosses = signal(false);

const tradeOffSolver = new Engine(launchWorker);
const traced = signal<{ question: string; curves?: TradeOffs; failure?: Failure } | null>(null);

export const tradeOffs = computed(() => (traced.value?.question === curveQuestion.value ? traced.value : null));
export const wantsTradeOffs = computed(() =>
  Boolean(solution.value?.report.optimum?.value != null && !solution.value.learned && !awaitsRequest.value),
);

effect(() => {
  const question = curveQuestion.value;
  if (!wantsTradeOffs.value || tradeOffs.peek()) return;
  const timer = setTimeout(async () => {
    const { value, failure } = await tradeOffSolver.ask("tradeOffs", question);
    if (failure?.kind !== "stopped") traced.value = { question, curves: value, failure };
  }, pauseAfterEdit);
  return () => {
    clearTimeout(timer);
    tradeOffSolver.clear(0);
  };
});
