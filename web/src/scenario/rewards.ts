import * as v from "valibot";

/** What is left out has its default. A number out of range counts as the nearest in range. */
export const rewardsSchema = v.looseObject({
  labels: v.optional(v.record(v.string(), v.number())),
  discount: v.optional(v.number()),
  /** The label whose reward the chart varies. */
  tuned: v.optional(v.string()),
});

export type RewardChoices = v.InferOutput<typeof rewardsSchema>;
