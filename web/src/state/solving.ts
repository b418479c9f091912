import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { keyOf } from "../core/prefetch";
import type { Answer, Failure, Inspection, Method, Methods, Prefetched, Progress, Reply } from "../core/protocol";
import * as defaults from "../scenario/defaults";
import type { Scenario } from "../scenario/schema";
import { inspector, solver } from "./engines";
import { endJourney, extendJourney, forgetJourney } from "./journey";
import { notify } from "./notices";
import { overlay, visitHorizon } from "./overlay";
import { resource } from "./resource";
import { forgetRounds, rounds } from "./rounds";
import { current, isOpen, mode, scenario, world } from "./store";

export const defaultSamplesPerPair = 100;

/** A solve that is older than this when an edit comes is stopped. A younger one is left to finish, which is cheaper. */
const graceMilliseconds = 150;

interface Question {
  mode: "solve" | "learn";
  text: string;
}

export interface Solution extends Answer {
  world: Scenario["world"];
  learned: boolean;
  milliseconds: number;
  prefetched?: Prefetched;
}

const attempt = signal(0);
const hasDraft = computed(() => current.value.draft !== undefined);

// A new title or colour is the same question.
export const questionText = computed(() => {
  const { title: _title, description: _description, colors: _colors, ...rest } = scenario.value;
  // Risk and pace choose among planned policies. They stay in the scenario for when it is planned again.
  if (mode.value === "learn") Object.assign(rest, { risk: undefined, pace: undefined });
  const hasBudget =
    (rest.learning?.method ?? defaults.method) === "certified" ||
    rest.learning?.samples != null ||
    rest.learning?.samples_per_pair != null;
  return JSON.stringify(
    hasBudget ? rest : { ...rest, learning: { ...rest.learning, samples_per_pair: defaultSamplesPerPair } },
  );
});

const question = computed((): Question | null => {
  attempt.value;
  return isOpen.value && !hasDraft.value ? { mode: mode.value, text: questionText.value } : null;
});

const outcome = signal<{ question: Question; solution?: Solution; failure?: Failure } | null>(null);
const currentOutcome = computed(() => (outcome.value?.question === question.value ? outcome.value : null));

/** Null unless it answers the scenario as it is now. */
export const solution = computed(() => currentOutcome.value?.solution ?? null);
export const failure = computed(() => currentOutcome.value?.failure ?? null);
export const isWorking = computed(() => question.value !== null && currentOutcome.value === null);
/** While working: the answer that is being replaced, to be shown as out of date. */
export const outdatedSolution = computed(() => (isWorking.value ? (outcome.value?.solution ?? null) : null));
export const progress = signal({ phase: "", began: 0 });

async function answer(asked: Question): Promise<void> {
  const askedWorld = world.peek();
  progress.value = { phase: "Starting", began: performance.now() };
  await solver.clear(graceMilliseconds);
  if (question.peek() !== asked || outcome.peek()?.question === asked) return;
  const began = performance.now();
  const onProgress = ({ phase, round, shots }: Progress): void => {
    if (question.peek() !== asked) return;
    if (round) rounds.value = [...rounds.peek(), round];
    if (shots) extendJourney(shots);
    if (phase !== undefined) progress.value = { phase, began };
  };
  const reply = await solver.ask(asked.mode, asked.text, onProgress, {
    seed: current.peek().seed,
    overlay: askedWorld.type === "prism" ? null : overlay.peek(),
    steps: visitHorizon.peek(),
    route: askedWorld.type === "grid" && !current.peek().hidesRoute,
  });
  if (question.peek() !== asked) return;
  outcome.value = reply.failure
    ? { question: asked, failure: reply.failure }
    : {
        question: asked,
        solution: {
          ...reply.value,
          world: askedWorld,
          learned: asked.mode === "learn",
          milliseconds: reply.milliseconds,
          prefetched: reply.prefetched,
        },
      };
}

effect(() => {
  const asked = question.value;
  forgetRounds();
  forgetJourney();
  queueMicrotask(() => (asked ? answer(asked) : solver.clear(graceMilliseconds)));
});

effect(() => {
  if (!isWorking.value) endJourney(solution.value !== null);
});

export function cancel(): void {
  const asked = question.peek();
  if (asked) outcome.value = { question: asked, failure: { kind: "stopped", message: "Stopped." } };
  solver.stop();
}

export function retry(): void {
  attempt.value += 1;
}

/** Asks about `about`, and gives nothing if the solver no longer holds it. */
export async function askAbout<M extends Method>(
  about: Solution,
  method: M,
  request: Methods[M]["request"],
): Promise<{ about: Solution; value: Methods[M]["value"]; numbers: Float32Array } | undefined> {
  const held = currentOutcome.peek();
  if (held?.solution !== about) return undefined;
  const prefetched = about.prefetched?.get(keyOf(method, request)) as Reply<M> | undefined;
  const reply = prefetched?.value ? prefetched : await solver.ask(method, request);
  if (reply.failure?.kind === "input" || reply.failure?.kind === "limit") {
    notify(reply.failure.message, "problem");
    return undefined;
  }
  if (!reply.failure) return { about, value: reply.value, numbers: reply.numbers };
  if (currentOutcome.peek() === held) outcome.value = { question: held.question, failure: reply.failure };
  return undefined;
}

/** How the task was read, or what is wrong with it. `spec` is the text that this is about. */
export const inspection = resource<Inspection & { spec: string }>(() => {
  if (!isOpen.value) return null;
  attempt.value;
  const text = questionText.value;
  const spec = scenario.peek().spec ?? "";
  return async () => {
    const { value } = await inspector.ask("read", text);
    return value && { ...value, spec };
  };
});

/** The failure, if it has a place in the text that the scenario holds at `path`. */
export function failureIn(path: "automaton" | "world.source"): ReadonlySignal<Failure | null> {
  return computed(() => (failure.value?.path === path && failure.value.line ? failure.value : null));
}
