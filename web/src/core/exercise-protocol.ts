import type { Step } from "./protocol";

/** An endless sequence that satisfies just one of two formulas. After its last step it goes on with `loopStart`. */
interface Lasso {
  loopStart: number;
  satisfies: "own" | "intended";
}

export interface SeparatingWord extends Lasso {
  steps: { labels: string[] }[];
}

export interface SeparatingRun extends Lasso {
  steps: { state: string; labels: string[] }[];
}

/** How a scenario's own formula compares with the intended one. No verdict quotes the intended one. */
export interface Verdict {
  /**
   * `same` holds on every word, and `sameHere` on every run of this world. `different` comes with a run. The rest say
   * why it cannot be told: `noDynamics` is a world that can only be learned, and `automaton` a task that is no formula.
   */
  kind: "same" | "sameHere" | "different" | "tooLarge" | "noDynamics" | "automaton" | "unreadableIntended";
  run?: SeparatingRun;
  /** With `sameHere` and `noDynamics`, unless comparing on all words is past the limit. */
  word?: SeparatingWord;
}

export interface ExerciseMethods {
  /** It needs no answer, and fails if the scenario's own world or task is wrong. */
  equivalence: { request: { scenario: string; intended: string }; value: Verdict };
  /** The run through the named states. It goes on after the task is violated. */
  retrace: { request: { states: string[] }; value: Step[] };
}
