import { effect, signal } from "@preact/signals";
import { Engine } from "../core/engine";
import { launchWorker } from "../core/launch";
import { learningMethods, type TrialResult } from "../core/protocol";
import { questionText, solution } from "./solving";

export interface Comparison {
  budgets: number[];
  total: number;
  /** `method` is an index into `learningMethods`. */
  results: (TrialResult & { method: number; budget: number })[];
  isRunning: boolean;
  problem?: string;
}

export const comparison = signal<Comparison | null>(null);

const budgetsPerPair = [0.5, 1, 2, 5, 10, 30, 100];
let pool: Engine[] = [];

export function stopComparing(problem?: string): void {
  for (const engine of pool.splice(0)) engine.stop();
  const shown = comparison.peek();
  comparison.value = shown && { ...shown, isRunning: false, problem };
}

/** Runs every method at every budget, seed by seed, so that whole curves appear early and then firm up. */
export async function compareMethods(seeds: number): Promise<void> {
  stopComparing();
  const pairs = solution.peek()?.pairs;
  if (!pairs) return;
  const scenario = questionText.peek();
  const budgets = [...new Set(budgetsPerPair.map((each) => Math.ceil(each * pairs)))];
  const trials = Array.from({ length: seeds }, (_, index) =>
    budgets.flatMap((budget) => learningMethods.map((_name, method) => ({ method, budget, seed: index + 1 }))),
  ).flat();
  comparison.value = { budgets, total: trials.length, results: [], isRunning: true };
  const engines = Array.from(
    { length: Math.max(2, Math.min(8, navigator.hardwareConcurrency - 1)) },
    () => new Engine(launchWorker),
  );
  pool = engines;
  const work = async (engine: Engine): Promise<void> => {
    for (let trial = trials.shift(); trial; trial = trials.shift()) {
      const { value, failure } = await engine.ask("trial", { scenario, ...trial });
      const soFar = comparison.peek();
      if (!pool.includes(engine) || !soFar) return;
      if (failure) return stopComparing(failure.message);
      comparison.value = { ...soFar, results: [...soFar.results, { ...value, ...trial }] };
    }
  };
  await Promise.all([...engines].map(work));
  if (pool === engines && pool.length > 0) stopComparing();
}

effect(() => {
  questionText.value;
  stopComparing();
  comparison.value = null;
});
