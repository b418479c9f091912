import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Answer, Failure, Inspection, Method, Methods, Preview, PreviewRequest, Progress } from "../core/protocol";
import * as defaults from "../scenario/defaults";
import type { Scenario } from "../scenario/schema";
import { canDraftFrom, draftFrom } from "./drafting";
import { inspector, solver } from "./engines";
import { endJourney, extendJourney, forgetJourney } from "./journey";
import { notify } from "./notices";
import { overlay } from "./overlay";
import { resource } from "./resource";
import { forgetRounds, rounds } from "./rounds";
import { current, isOpen, isPainting, mode, scenario, world } from "./store";

export const defaultSamplesPerPair = 100;

/** A solve that is older than this when an edit comes is stopped. A younger one is left to finish, which is cheaper. */
const graceMilliseconds = 150;

interface Question {
  mode: "solve" | "learn";
  text: string;
  /** Whether the brush has asked it. */
  isPainted: boolean;
}

export interface Solution extends Answer {
  world: Scenario["world"];
  learned: boolean;
  milliseconds: number;
  preview?: Preview;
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
  if (!isOpen.value || hasDraft.value) return null;
  return { mode: mode.value, text: questionText.value, isPainted: isPainting.peek() };
});

const outcome = signal<{ question: Question; solution?: Solution; failure?: Failure } | null>(null);
const currentOutcome = computed(() => (outcome.value?.question === question.value ? outcome.value : null));

/** Null unless it answers the scenario as it is now. */
export const solution = computed(() => currentOutcome.value?.solution ?? null);
export const failure = computed(() => currentOutcome.value?.failure ?? null);
export const isWorking = computed(() => question.value !== null && currentOutcome.value === null);
/** While working: the last answer that came, to be shown as out of date. */
export const outdatedSolution = computed(() => (isWorking.value ? (outcome.value?.solution ?? null) : null));
export const latestSolution = computed(() => solution.value ?? outdatedSolution.value);
export const progress = signal({ phase: "", began: 0 });

/** The last answer, if the present question gets a draft of it before its own. */
export const draftedSolution = computed(() => {
  const last = question.value?.isPainted && question.value.mode === "solve" ? outdatedSolution.value : null;
  return last && canDraftFrom(last) ? last : null;
});

/** The question that the solver is at. */
let underWay: Question | undefined;
let isDrafting = false;
let lastDrafted: Question | undefined;
/** It runs while a draft stands in for a slow answer, and the brush may yet move on. */
let brushRest: ReturnType<typeof setTimeout> | undefined;

function previewFor({ type }: Scenario["world"]): PreviewRequest | undefined {
  if (type === "prism") return undefined;
  const { seed, hidesRoute } = current.peek();
  // Counting the visits is slow, and must not hold up the answer.
  return {
    seed,
    overlay: overlay.peek() === "visits" ? "none" : overlay.peek(),
    route: type === "grid" && !hidesRoute,
  };
}

async function answer(asked: Question): Promise<void> {
  const askedWorld = world.peek();
  const began = performance.now();
  const onProgress = ({ phase, round, shots }: Progress): void => {
    if (phase !== undefined) progress.value = { phase, began };
    if (question.peek() !== asked) return;
    if (round) rounds.value = [...rounds.peek(), round];
    if (shots) extendJourney(shots);
  };
  underWay = asked;
  const reply = await solver.ask(asked.mode, asked.text, onProgress, previewFor(askedWorld));
  underWay = undefined;
  const learned = asked.mode === "learn";
  const isOvertaken = question.peek() !== asked;
  batch(() => {
    if (reply.failure) {
      if (!isOvertaken) outcome.value = { question: asked, failure: reply.failure };
    } else if (!isOvertaken || !learned) {
      // A plan that was overtaken is still the nearest to the truth, and is shown as out of date.
      const { milliseconds, preview } = reply;
      outcome.value = {
        question: asked,
        solution: { ...reply.value, world: askedWorld, learned, milliseconds, preview },
      };
    }
    // Within the batch, so that the solver works while the page renders.
    if (isOvertaken) catchUp();
  });
}

async function draft(asked: Question, last: Solution): Promise<void> {
  isDrafting = true;
  lastDrafted = asked;
  // Stopping the solver would lose the plan that is to be mended.
  await solver.clear(Math.max(graceMilliseconds, last.milliseconds));
  const drafted = draftFrom(last, asked.text);
  // A quick solve goes right behind the draft, and keeps the figures live too.
  const isQuick = last.milliseconds <= graceMilliseconds;
  if (!isQuick) await drafted;
  isDrafting = false;
  if (isQuick && question.peek() === asked && isWorking.peek()) return answer(asked);
  if (question.peek() === asked && draftedSolution.peek()) {
    progress.value = { ...progress.peek(), phase: "Waiting for the brush" };
    // A solve would hold up the next draft, so it waits for as long as it would take.
    brushRest = setTimeout(endBrushRest, last.milliseconds);
  }
  catchUp();
}

function endBrushRest(): void {
  clearTimeout(brushRest);
  brushRest = undefined;
  catchUp();
}

/** Has the solver answer the latest question next. Those in between are never asked. */
async function catchUp(): Promise<void> {
  const asked = question.peek();
  if (isDrafting || asked === underWay || (asked && !isWorking.peek())) return;
  // If each move of the brush stopped the solve, none would ever end.
  if (isPainting.peek() && (underWay?.mode === "solve" || brushRest !== undefined)) return;
  const last = draftedSolution.peek();
  if (asked && last && asked !== lastDrafted && !underWay) return draft(asked, last);
  if (solver.isBusy) await solver.clear(graceMilliseconds);
  if (asked && question.peek() === asked && isWorking.peek() && !underWay && !isDrafting) answer(asked);
}

effect(() => {
  question.value;
  progress.value = { phase: "Starting", began: performance.now() };
  forgetRounds();
  forgetJourney();
  // At once, so that the solver works while the page renders.
  untracked(endBrushRest);
});

effect(() => {
  if (!isPainting.value) untracked(endBrushRest);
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
  const reply = await solver.ask(method, request);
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
  if (!isOpen.value || isPainting.value) return null;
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
