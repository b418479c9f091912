import { computed, effect, signal } from "@preact/signals";
import { Engine } from "../core/engine";
import { launchWorker } from "../core/launch";
import type { Failure, TradeOff, TradeOffs } from "../core/protocol";
import * as defaults from "../scenario/defaults";
import { formatChance, formatNumber } from "../support/wording";
import { resource } from "./resource";
import { askAbout, questionText, solution } from "./solving";
import { isPainting, scenario } from "./store";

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
  const about = awaitsRequest.value || isPainting.value ? null : solution.value;
  return (
    about &&
    (async () => {
      await new Promise((resolve) => setTimeout(resolve, pauseAfterEdit));
      return isPainting.peek() ? undefined : askAbout(about, "why", "");
    })
  );
});

export const why = computed(() => (explanation.value?.about === solution.value ? explanation.value.value : null));

const tradeOffSolver = new Engine(launchWorker);
const traced = signal<{ question: string; curves?: TradeOffs; failure?: Failure } | null>(null);

export const tradeOffs = computed(() => (traced.value?.question === curveQuestion.value ? traced.value : null));
export const wantsTradeOffs = computed(() =>
  Boolean(solution.value?.report.optimum?.value != null && !solution.value.learned && !awaitsRequest.value),
);

/** If it is the same at every risk, costs leave it out, and so agree with the answer's "Cost to get there". */
export const riskChangesGain = computed(() => {
  const gains = tradeOffs.value?.curves?.risk.map(({ gain }) => gain) ?? [];
  return Math.max(...gains) > Math.min(...gains) * (1 + 1e-9);
});

export function costOfSuccess({ transient_cost, gain }: TradeOff): number {
  return transient_cost + (riskChangesGain.value ? (scenario.value.lambda ?? defaults.lambda) * gain : 0);
}

/** A policy that gives up a sliver of chance, and costs much less. */
export const bargain = computed(() => {
  const curves = wantsTradeOffs.value ? tradeOffs.value?.curves : undefined;
  const [safest, point] = [curves?.risk[0], curves?.risk[curves.bargain ?? -1]];
  if (!safest || !point) return null;
  const [lost, before, after] = [safest.probability - point.probability, costOfSuccess(safest), costOfSuccess(point)];
  return {
    point,
    advice: `The last ${formatChance(lost)} of chance is dear: without it, ${riskChangesGain.value ? "J + λg" : "the cost"} falls from ${formatNumber(before)} to ${formatNumber(after)}.`,
  };
});

effect(() => {
  if (isPainting.value || !wantsTradeOffs.value) return;
  const question = curveQuestion.value;
  if (tradeOffs.peek()) return;
  const timer = setTimeout(async () => {
    const { value, failure } = await tradeOffSolver.ask("tradeOffs", question);
    if (failure?.kind !== "stopped") traced.value = { question, curves: value, failure };
  }, pauseAfterEdit);
  return () => {
    clearTimeout(timer);
    tradeOffSolver.clear(0);
  };
});
