import type { TrialResult } from "../../core/protocol";
import type { Point } from "../../drawing/painter";

// From a method's runs to its curves.

export type Run = TrialResult & { budget: number };

export interface Curve {
  line: Point[];
  band?: [budget: number, lower: number, upper: number][];
}

/** A value counts only the runs that succeed, so a policy that mostly fails would look cheap. It needs this share. */
export const shareOfBestChance = 0.9;

function scoresByBudget(runs: Run[], scoreOf: (run: Run) => number): [budget: number, ascending: number[]][] {
  const ascending = (numbers: number[]): number[] => numbers.sort((left, right) => (left > right ? 1 : -1));
  return ascending([...new Set(runs.map(({ budget }) => budget))]).map((budget) => [
    budget,
    ascending(runs.filter((run) => run.budget === budget).map(scoreOf)),
  ]);
}

/** The mean, and the 10th and 90th percentile. */
export function chanceCurve(runs: Run[], measure: "onTrack" | "probability"): Curve {
  const columns = scoresByBudget(runs, (run) => run[measure] ?? 0);
  return {
    line: columns.map(([budget, scores]) => [budget, scores.reduce((sum, score) => sum + score) / scores.length]),
    band: columns.map(([budget, scores]) => [
      budget,
      scores.at(Math.floor(scores.length / 10)) ?? 0,
      scores.at(-1 - Math.floor(scores.length / 10)) ?? 0,
    ]),
  };
}

/** The upper median, where a policy whose chance is too low counts as infinitely dear. Leaving it out would flatter. */
export function valueCurve(runs: Run[], bestChance: number): Curve {
  const dearest = Number.POSITIVE_INFINITY;
  const columns = scoresByBudget(runs, ({ probability, value }) =>
    (probability ?? 0) >= shareOfBestChance * bestChance ? (value ?? dearest) : dearest,
  );
  return { line: columns.map(([budget, scores]) => [budget, scores[Math.floor(scores.length / 2)] ?? dearest]) };
}
