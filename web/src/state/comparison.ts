import { effect, signal } from "@preact/signals";
import { Engine } from "../core/engine";
import { launchWorker } from "../core/launch";
import { learningMethods, type Score, type TrialResult } from "../core/protocol";
import { questionText, solution } from "./solving";

/** LCRL runs episodes whatever its access. */
export const entrants = [
  { method: "certified", inEpisodes: false },
  { method: "paper", inEpisodes: false },
  { method: "lcrl", inEpisodes: false },
  { method: "lcrl-shaped", inEpisodes: false },
  { method: "certified", inEpisodes: true },
] as const;

export interface Comparison {
  budgets: number[];
  total: number;
  /** If the true dynamics are a table. */
  optimum?: Score;
  results: (TrialResult & { entrant: (typeof entrants)[number]; budget: number })[];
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
  const { pairs, report } = solution.peek() ?? {};
  if (!pairs) return;
  const scenario = questionText.peek();
  const budgets = [...new Set(budgetsPerPair.map((each) => Math.ceil(each * pairs)))];
  const trials = Array.from({ length: seeds }, (_, index) =>
    budgets.flatMap((budget) => entrants.map((entrant) => ({ entrant, budget, seed: index + 1 }))),
  ).flat();
  comparison.value = { budgets, total: trials.length, optimum: report?.optimum, results: [], isRunning: true };
  const engines = Array.from(
    { length: Math.max(2, Math.min(8, navigator.hardwareConcurrency - 1)) },
    () => new Engine(launchWorker),
  );
  pool = engines;
  const work = async (engine: Engine): Promise<void> => {
    for (let trial = trials.shift(); trial; trial = trials.shift()) {
      const { entrant, budget, seed } = trial;
      const [method, inEpisodes] = [learningMethods.indexOf(entrant.method), entrant.inEpisodes];
      const { value, failure } = await engine.ask("trial", { scenario, method, inEpisodes, budget, seed });
      const soFar = comparison.peek();
      if (!pool.includes(engine) || !soFar) return;
      if (failure) return stopComparing(failure.message);
      comparison.value = { ...soFar, results: [...soFar.results, { ...value, entrant, budget }] };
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
