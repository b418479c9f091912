// What the page may ask of the core, and what it answers. `tests/wasm/protocol.test.ts` holds the core to it.

import type { ExerciseMethods } from "./exercise-protocol";
import type { Opened } from "./file-protocol";
import type { Certificate, Diagnostic, PropertyResult, Report, Tolerances } from "./report";
import type { RewardMethods } from "./reward-protocol";
import type { WalkMethods } from "./walk-protocol";

export type * from "./report";

export interface Failure extends Diagnostic {
  /** After a crash the worker is replaced. `stopped` is a request that was cancelled or superseded. */
  kind: "input" | "limit" | "crash" | "stopped";
}

export const learningMethods = ["certified", "paper", "lcrl", "lcrl-shaped"] as const;
export const accessKinds = ["any-state", "episodes"] as const;
export const knowledgeKinds = ["beta", "graph", "rules"] as const;

/** The certified learner after one round. Its numbers are those of a view with the overlay "samples". */
export interface Round {
  samples: number;
  /** Those of its journey so far; 0 if it has none. */
  steps: number;
  certificate: Certificate;
  numbers: Float32Array;
}

/** A learner in its episodes, after so many steps. A reset is no step. Not every step has a shot, but each first visit does. */
export interface Shot extends Pick<Position, "spot" | "movers" | "collected" | "facing"> {
  steps: number;
}

export interface TrialResult {
  horizon: number;
  onTrack: number;
  /** Both are null unless the true dynamics are a table. A policy that never succeeds has no value. */
  probability: number | null;
  value: number | null;
}

/** The settings of the two Q-learners. */
export interface Baselines {
  discount: number;
  learning_rate: number;
  episode_steps: number;
  shaped_cost: number;
}

/** What a request says before its reply, one at a time. */
export interface Progress {
  phase?: string;
  round?: Round;
  shots?: Shot[];
}

export interface Answer {
  report: Report;
  /** A table world's reachable states, by spot. */
  tableStates: { name: string; actions: string[] }[];
  taskLabels: string[];
  pairs: number;
}

export const modeNames = ["on the way", "settled", "on a lap"] as const;

export interface Position {
  state: number;
  /** The automaton's state; null once the task is violated. */
  task: number | null;
  mode: 0 | 1 | 2;
  /** The agent's cell, or a table's state. */
  spot: number;
  movers: number[];
  collected: number[];
  /** An index into `gridActions`; 0 for an agent without a heading. */
  facing: number;
}

export interface Step {
  position: Position;
  labels: string[];
  accepting: boolean;
  /** Paid so far in a run; paid for this one step when driving. */
  cost: number;
  /** The best chance of success from here, if the true dynamics are a table. */
  chance: number | null;
  car: [position: number, velocity: number] | null;
  action: string | null;
}

export interface ActionProspect {
  name: string;
  chance: number;
  cost: number | null;
  chosen: boolean;
}

/** A state of a PRISM model. Only the first few outcomes of an action are listed. */
export interface ModelState extends Step {
  variables: { name: string; isBoolean: boolean; least: number; most: number }[];
  values: number[];
  actions: (ActionProspect & {
    outcomeCount: number;
    outcomes: { probability: number; values: number[]; position: Position }[];
  })[];
}

export interface AutomatonSketch {
  states: { id: number; remaining: string }[];
  edges: { from: number; to: number; condition: string; accepting: boolean; jump: boolean }[];
}

/** Each part is there if those before it are sound. */
export interface Inspection {
  json?: string;
  model?: { constants: { name: string; type: "bool" | "int" | "double" }[]; costs: string[] };
  /** As the core reads them, with its defaults. `beta` is only the one that the scenario states. */
  tolerances?: Tolerances;
  baselines?: Baselines;
  reading?: { bracketed: string; english: string | null };
  problem: Failure | null;
  warnings: Diagnostic[];
}

export interface Losses {
  at_start: number;
  moves: { place: string; action: string; probability: number; spot: number }[];
  elsewhere: number;
  likeliest_failure: { probability: number; steps: Step[] };
}

export interface Why {
  impossible?: { cause: "unsatisfiable" | "unreachable_label" | "conflict"; conjuncts: string[]; message: string };
  losses?: Losses;
  trivialities: string[];
}

export interface TradeOff {
  risk: number;
  gain_slack: number | null;
  probability: number;
  transient_cost: number;
  gain: number;
  steps_per_lap: number | null;
}

export interface TradeOffs {
  risk: TradeOff[];
  bargain: number | null;
  pace: TradeOff[];
  papers_pace: TradeOff | null;
}

export const overlays = ["none", "chance", "cost", "components", "visits", "samples"] as const;
export type Overlay = (typeof overlays)[number];

export const gridActions = [
  "stay",
  "up",
  "down",
  "left",
  "right",
  "up-left",
  "up-right",
  "down-left",
  "down-right",
  "forward",
  "turn left",
  "turn right",
] as const;
export type GridAction = (typeof gridActions)[number];

export interface CheckedProperties {
  model: { states: number };
  results: PropertyResult[];
  warnings: Diagnostic[];
}

export interface Methods extends ExerciseMethods, RewardMethods, WalkMethods {
  read: { request: string | Uint8Array; value: Inspection };
  solve: { request: string | Uint8Array; value: Answer };
  learn: { request: string | Uint8Array; value: Answer };
  /**
   * The request is the last planned scenario with its map edited. The numbers are, for each spot, an action as in a
   * view of the start. Null if it takes planning.
   */
  draft: { request: string; value: { route: number[] } | null };
  /** The request is made by `openRequest`. */
  open: { request: Uint8Array; value: Opened };
  /** The request is a scenario with `properties`. */
  check: { request: string; value: CheckedProperties };
  /**
   * The request is a line of JSON with the log's `name` and the scenario's `counts` and `logs`, and then the log's bytes.
   * `samples` is the JSON of those two keys with the log added.
   */
  log: { request: Uint8Array; value: { samples: string; warnings: Diagnostic[] } };
  trial: {
    request: { scenario: string; method: number; inEpisodes: boolean; budget: number; seed: number };
    value: TrialResult;
  };
  why: { request: ""; value: Why };
  tradeOffs: { request: string; value: TradeOffs };
  /** The request is a format of `lcp export`. */
  export: { request: string; value: string };
  /** The first position of the seed's run. */
  start: { request: { seed: number }; value: Position };
  run: { request: { seed: number }; value: Step[] };
  /** The spots of a most likely successful run, up to the end of its first lap. Empty if there is none. */
  route: { request: Record<never, never>; value: number[] };
  drive: { request: { seed: number; from?: Position; action?: number }; value: Step };
  /** Its numbers are, for each spot, the policy's action (an index into `gridActions` on a grid) and the overlay's value. */
  view: { request: { focus: Position; task: number | null; overlay: Overlay; steps: number }; value: Position | null };
  compare: { request: { focus: Position; spot: number }; value: ActionProspect[] };
  /** With `values`, the state that has them; null if none can be reached. */
  state: { request: { focus: Position; values?: number[] }; value: ModelState | null };
  automaton: { request: { centre: number; most: number }; value: AutomatonSketch };
}

export type Method = keyof Methods;

export type Reply<M extends Method> =
  | {
      value: Methods[M]["value"];
      numbers: Float32Array;
      milliseconds: number;
      preview?: Preview;
      failure?: undefined;
    }
  | { failure: Failure; value?: undefined };

/** How a new answer will first be shown. */
export interface PreviewRequest {
  seed: number;
  overlay: Overlay;
  route: boolean;
}

/** A new answer's picture at the start of its run. The numbers are those of a view. */
export interface Preview {
  start: Position;
  overlay: Overlay;
  numbers: Float32Array;
  route?: number[];
}

export type ToWorker =
  | { module: WebAssembly.Module; lease: string }
  | { method: Method; request: Methods[Method]["request"]; preview?: PreviewRequest };
export type FromWorker = { progress: Progress } | { reply: Reply<Method> };
