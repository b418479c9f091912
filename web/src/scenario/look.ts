import * as v from "valibot";
import { overlays } from "../core/protocol";
import { rewardsSchema } from "./rewards";
import { walkPlaceSchema } from "./walk-place";

/** What can take its turn beside the map. */
export const views = ["why", "trade-offs", "learning", "compare", "walk", "rewards", "exercise", "properties"] as const;
export type View = (typeof views)[number];

export const panels = ["about", "task", "answer", "world", "automaton", "view"] as const;
export type PanelName = (typeof panels)[number];

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const flag = v.optional(v.boolean());

/** How a scenario is looked at. A link keeps all of it, and Undo leaves it alone. */
export const lookSchema = v.object({
  /** Of the run that is shown. */
  seed: index,
  /** The step at which the run is paused. */
  step: v.optional(index),
  /** In steps a second. Without it, the speed suits the run's length. */
  speed: v.optional(v.pipe(v.number(), v.minValue(0.1), v.maxValue(1000))),
  /** An automaton state to look at, in place of the run's. */
  pinned: v.optional(index),
  /** A challenge hides the policy and the figures. */
  driving: v.optional(v.picklist(["open", "challenge"])),
  overlay: v.optional(v.picklist(overlays)),
  hidesPolicy: flag,
  hidesRoute: flag,
  /** Lights the places where a learner has not been. */
  hidesFog: flag,
  marksLosses: flag,
  showsAllFigures: flag,
  showsAllStates: flag,
  showsJson: flag,
  /** A factor on the size that fits, and the point of the grid in the middle. */
  camera: v.optional(v.object({ zoom: v.number(), centre: v.strictTuple([v.number(), v.number()]) })),
  view: v.optional(v.picklist(views)),
  enlarged: v.optional(v.picklist(panels)),
  lesson: v.optional(v.string()),
  /** What a teacher has typed so far for a new exercise. */
  exerciseWords: v.optional(v.string()),
  walk: v.optional(walkPlaceSchema),
  rewards: v.optional(rewardsSchema),
});

export type Look = v.InferOutput<typeof lookSchema>;
