/** A step earns the rewards of the labels of the state that it starts in, less its cost. A label left out earns 0. */
export interface RewardRequest {
  labels: Record<string, number>;
  discount: number;
}

/** Of the memoryless policy that earns the most, and takes the first of tied actions. */
export interface RewardChance {
  chance: number;
  /** Proved bounds on the chance of every policy that earns as much. */
  least: number;
  most: number;
  tiedStates: number;
}

export interface RewardPolicy extends RewardChance {
  transientCost: number | null;
  gain: number | null;
  /** Whether `route` is the likeliest successful run. If not, it is the likeliest of all. */
  routeSucceeds: boolean;
  route: number[];
}

export interface RewardLabel {
  name: string;
  /** Whether the task forbids it, neither, or asks for it. */
  polarity: -1 | 0 | 1;
}

/** All are about the last answer. */
export interface RewardMethods {
  /** Those that hold in some state. */
  rewardLabels: { request: Record<never, never>; value: RewardLabel[] };
  rewardChance: { request: RewardRequest; value: RewardChance };
  /** Its numbers are those of a view from the start, without an overlay. */
  rewardPolicy: { request: RewardRequest; value: RewardPolicy };
}
