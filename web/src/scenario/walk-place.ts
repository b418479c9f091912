import * as v from "valibot";

// Which of these exist depends on the scenario, so the walk takes the nearest that does.
const index = v.optional(v.number());

export const walkPlaceSchema = v.object({
  step: v.optional(v.string()),
  /** Among the step's rounds or sweeps. Without it, they play. */
  frame: index,
  /** The inspected state, and its action. */
  sheet: index,
  spot: index,
  action: index,
  firstSheet: index,
  /** Whether that sheet has the stage to itself. */
  alone: v.optional(v.boolean()),
  /** Of the movers. */
  placing: index,
});

export type WalkPlace = v.InferOutput<typeof walkPlaceSchema>;
