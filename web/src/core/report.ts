// Part of the npm package, and so public.

export interface Diagnostic {
  message: string;
  path?: string;
  /** From 1, in characters: within the text of "spec", "automaton", "properties" or "world.source" if `path` is that, else within the file. */
  line?: number;
  column?: number;
  length?: number;
  replacement?: string;
}

export interface Score {
  probability: number;
  transient_cost: number | null;
  gain: number | null;
  value: number | null;
  probability_error: number;
  value_error: number | null;
}

/** An upper bound of null is no bound. */
export type Bounds = [lower: number, upper: number | null];

/** What a guarantee was made with. */
export interface Tolerances {
  epsilon_probability: number;
  /** Null if the chance alone is certified. */
  epsilon_value: number | null;
  delta: number;
  /** Null if none is known. */
  beta: number | null;
}

export interface Certificate {
  met: boolean;
  policy_probability: Bounds;
  max_probability: Bounds;
  policy_value: Bounds;
  optimal_value: Bounds;
  obstacle?: string;
}

/** The samples that the paper's theorem asks for. A count of null is too large for a number. */
interface Schedule {
  drawn: boolean;
  total: number | null;
  per_pair: { support: number | null; recurrent: number | null; transient: number | null };
  value_bound: number;
}

/** The answer to a PRISM property: a result, with the bound on its error if it is a number, or else a refusal. */
export interface PropertyResult {
  name: string | null;
  property: string;
  result?: number | boolean | "Infinity";
  error?: number;
  refusal?: string;
}

/** The same as `lcp solve --json` and `lcp learn --json` print. Scores are there only if the true dynamics are a table. */
export interface Report {
  spec: string;
  model: { states: number };
  automaton: { states: number };
  product: { states: number };
  optimum?: Score;
  policy: Partial<Score> & {
    label_frequency?: Record<string, number> | null;
    steps_per_lap?: number | null;
    success_within_horizon?: number;
    rollouts?: { runs: number; horizon: number; bounds: [number, number] };
  };
  method?: "certified" | "paper" | "lcrl" | "lcrl-shaped";
  access?: "any-state" | "episodes";
  /** What the learner was told of the transitions. */
  known?: "beta" | "graph" | "rules";
  /** In episodes, the steps. */
  samples?: number;
  certificate?: Certificate & Tolerances;
  schedule?: Schedule & Tolerances;
  /** For a task that is a property other than the plain Pmax=?. */
  property?: PropertyResult;
  warnings: Diagnostic[];
}
