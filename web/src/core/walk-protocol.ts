import type { Certificate } from "./report";

// A *film* has the frames of one algorithm. A *sheet* is a small map of the product, and a *place* is a spot on one of
// the sheets shown, numbered sheet by sheet. `core/explain/walk/recording.hpp` says what each film's frames hold.

export type Film =
  | "pruning"
  | "chance"
  | "keeping"
  | "cost"
  | "policy"
  | "samples"
  | "components"
  | "worlds"
  | "recurrent"
  | "transient";

/** The bit of a set of actions that stands for the jumps. Each bit below it is an action's symbol. */
export const jumpBit = 23;

/** A frame's sums over the whole product, shown or not. */
export interface Tally {
  /** Of the round or sweep; null for the solver's result. */
  number: number | null;
  /** How many states have a number above 0, and the number at the start; likewise for the second number. */
  states: number;
  start: number | null;
  secondStates: number;
  secondStart: number;
  actions: number;
  otherActions: number;
  parts: number;
}

export interface WalkRound {
  number: number;
  samples: number;
  sampledPairs: number;
  /** Null if the learner has no intervals. */
  knownSupports: number | null;
  certificate?: Certificate;
}

export interface Sheet {
  task: number;
  remaining: string;
  movers: number[];
  collected: number[];
  facing: number;
}

export interface Crossing {
  from: number;
  to: number;
  spot: number;
  jump: boolean;
}

export interface Walk {
  states: number;
  costsIncludeGain: boolean;
  films: Record<Film, Tally[]>;
  rounds: WalkRound[];
  sheetCount: number;
  firstSheet: number;
  sheets: Sheet[];
  /** Between sheets, by their numbers among all. */
  crossings: Crossing[];
  /** Of the movers. */
  placings: number;
  hasMorePlacings: boolean;
  spots: number;
  statesWithoutSpot: number;
  /** Of a PRISM model: one variable runs across, and the others down. */
  axes?: { columns: number; across: number; variables: string[] };
  /** Between the spots of a small table. */
  moves: { from: number; action: number; to: number }[];
  /** Where a learner drew most, of the pairs with several successors. */
  telling?: { sheet: number; spot: number };
}

export interface PairHistory {
  action: number;
  /** `truth` is null unless the samples are known to be of the scenario's own probabilities. */
  successors: { name: string; truth: number | null }[];
  /** For each of the walk's rounds. */
  history: { unseen: number; outcomes: { successor: number; count: number; lower: number; upper: number }[] }[];
}

/** When planning, each action has the best chance after it. When learning, one of them has its history. */
export interface PlaceDetails {
  name: string;
  actions: { name: string; symbol: number; chance?: number }[];
  pair?: PairHistory;
}

export interface WalkMethods {
  /**
   * Solves or learns afresh, with a recording, unless that of the last walk fits. It has a number for each place, the
   * sum of 1 if it is a state, 2 if a step onto it can violate the task, and 4 if such a step can be accepting.
   */
  walk: {
    request: { scenario: string; learn: boolean; firstSheet: number; mostSheets: number; placing: number };
    value: Walk;
  };
  /** Of the last walk. Each place has two numbers and two sets of actions. The value names a policy's second numbers. */
  walkFrame: { request: { film: Film; frame: number }; value: string[] };
  /** `sheet` is among those shown. Null where there is no state. */
  walkPlace: { request: { sheet: number; spot: number; action?: number }; value: PlaceDetails | null };
}
