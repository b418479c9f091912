import { batch, computed, effect, signal } from "@preact/signals";
import { Engine } from "../../core/engine";
import { launchWorker } from "../../core/launch";
import type { Answer, Failure, Method, Methods, Position, Reply } from "../../core/protocol";
import type { RewardLabel, RewardPolicy } from "../../core/reward-protocol";
import { Slice } from "../../drawing/slice";
import type { Scenario } from "../../scenario/schema";
import { pinnedTask } from "../../state/playback";
import { resource } from "../../state/resource";
import { rewarded } from "../../state/rewarded";
import { questionText, solution } from "../../state/solving";
import { lookAt } from "../../state/store";
import { nextReward, type Sample } from "./samples";
import { type Setting, settingFor } from "./setting";

// A solver of its own plans the task once, and then scores one setting at a time: the present one before the chart's.

export const mostStatesUnasked = 20_000;
const graceMilliseconds = 150;
/** A chart that takes longer is shown as it grows. */
const chartPatience = 400;

/** The planned policy, and what else does not depend on the rewards. */
export interface Planned extends Answer {
  question: string;
  world: Scenario["world"];
  /** Those that the task speaks of come first. */
  labels: RewardLabel[];
  route: number[];
  start?: Position;
}

/** Our policy in the automaton state that was picked, or else at the start. `focus` is null if no run gets there. */
interface OurView {
  about: Planned;
  picked: number | null;
  focus: Position | null;
  slice: Slice;
}

export interface Scored extends RewardPolicy {
  key: string;
  about: Planned;
  slice: Slice;
}

export interface Curve {
  key: string;
  label: string;
  ours: number;
  samples: Sample[];
  isComplete: boolean;
  began: number;
}

const engine = new Engine(launchWorker);
/** The question whose answer the engine holds. */
const held = signal<string | null>(null);
const askedAbout = signal<string | null>(null);
const failed = signal<{ key: string; failure: Failure } | null>(null);
const growingCurve = signal<Curve | null>(null);

/** How many parts of the view are shown. */
export const watchers = signal(0);
/** These stay, out of date, until they are replaced. */
export const planned = signal<Planned | null>(null);
export const ourView = signal<OurView | null>(null);
export const scored = signal<Scored | null>(null);
export const curve = signal<Curve | null>(null);

export const awaitsRequest = computed(
  () => (solution.value?.report.product.states ?? 0) > mostStatesUnasked && askedAbout.value !== questionText.value,
);

export function requestComparison(): void {
  askedAbout.value = questionText.peek();
}

const question = computed(() => (solution.value && !awaitsRequest.value ? questionText.value : null));
const choices = lookAt("rewards");
export const setting = computed(() => settingFor(planned.value?.labels ?? [], choices.value));
const ours = computed(() => planned.value?.report.policy.probability ?? 0);

function withTuned({ labels, discount, tuned = "" }: Setting, reward: number): Setting {
  return { labels: { ...labels, [tuned]: reward }, discount, tuned };
}

const scoreKey = computed(() => JSON.stringify([setting.value.labels, setting.value.discount]) + question.value);
const curveKey = computed(() => JSON.stringify(withTuned(setting.value, 0)) + question.value);

const isPlanCurrent = computed(() => planned.value?.question === question.value);
export const isScoreCurrent = computed(() => isPlanCurrent.value && scored.value?.key === scoreKey.value);
export const isCurveCurrent = computed(() => isPlanCurrent.value && curve.value?.key === curveKey.value);
export const scoringFailure = computed(() => (failed.value?.key === scoreKey.value ? failed.value.failure : null));

/** Throws the failure, if it ends in one. */
async function ask<M extends Method>(
  method: M,
  request: Methods[M]["request"],
): Promise<Extract<Reply<M>, { numbers: Float32Array }>> {
  const reply = await engine.ask(method, request);
  if (reply.failure) throw reply.failure;
  return reply;
}

async function plan(text: string, world: Scenario["world"]): Promise<void> {
  held.value = null;
  const answer = (await ask("solve", text)).value;
  const labels = (await ask("rewardLabels", {})).value.sort(
    (one, other) => Math.abs(other.polarity) - Math.abs(one.polarity),
  );
  const route = (await ask("route", {})).value;
  const start = (await ask("run", { seed: 1 })).value[0]?.position;
  batch(() => {
    planned.value = { ...answer, question: text, world, labels, route, start };
    held.value = text;
  });
}

async function lookAtOurs(about: Planned, focus: Position, picked: number | null): Promise<void> {
  const { value, numbers } = await ask("view", { focus, task: picked, overlay: "none", steps: 1 });
  ourView.value = { about, picked, focus: value, slice: new Slice(numbers, "none") };
}

async function score(key: string, about: Planned, { labels, discount }: Setting): Promise<void> {
  const { value, numbers } = await ask("rewardPolicy", { labels, discount });
  scored.value = { ...value, key, about, slice: new Slice(numbers, "none") };
}

async function extend(before: Curve, around: Setting, reward: number): Promise<void> {
  const { labels, discount } = withTuned(around, reward);
  const { value } = await ask("rewardChance", { labels, discount });
  const samples = [...before.samples, { ...value, reward }].sort((one, other) => one.reward - other.reward);
  const grown = { ...before, samples, isComplete: nextReward(samples, before.ours) === undefined };
  batch(() => {
    growingCurve.value = grown;
    if (grown.isComplete || performance.now() - grown.began > chartPatience) curve.value = grown;
  });
}

function nextStep(): (() => Promise<void>) | null {
  const [text, about, wanted] = [question.value, planned.value, setting.value];
  const world = solution.value?.world;
  if (watchers.value === 0 || text === null || !world || scoringFailure.value) return null;
  if (held.value !== text || !about) return () => plan(text, world);
  const [{ start }, picked] = [about, pinnedTask.value];
  const isInView = ourView.value?.about === about && ourView.value.picked === picked;
  if (start && start.task !== null && world.type !== "prism" && !isInView)
    return () => lookAtOurs(about, start, picked);
  const key = scoreKey.value;
  if (!isScoreCurrent.value || scored.value?.about !== about) return () => score(key, about, wanted);
  if (wanted.tuned === undefined || (isCurveCurrent.value && curve.value?.isComplete)) return null;
  const before =
    growingCurve.value?.key === curveKey.value
      ? growingCurve.value
      : {
          key: curveKey.value,
          label: wanted.tuned,
          ours: ours.value,
          samples: [],
          isComplete: false,
          began: performance.now(),
        };
  const reward = nextReward(before.samples, before.ours);
  return reward === undefined ? null : () => extend(before, wanted, reward);
}

// Each step changes a signal, and so brings on the next.
resource(() => {
  const [step, key] = [nextStep(), scoreKey.value];
  const onFailure = (failure: Failure): void =>
    batch(() => {
      if (failure.kind !== "stopped") failed.value = { key, failure };
      if (failure.kind === "stopped" || failure.kind === "crash") held.value = null;
    });
  return step && (() => step().catch(onFailure));
});

effect(() => {
  question.value;
  engine.clear(graceMilliseconds);
});

effect(() => {
  const result = isScoreCurrent.value ? scored.value : null;
  const { labels, discount } = setting.value;
  rewarded.value = result && {
    chance: result.chance,
    least: result.least,
    most: result.most,
    tiedStates: result.tiedStates,
    ours: ours.value,
    labels,
    discount,
  };
});
