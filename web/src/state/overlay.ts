import { computed } from "@preact/signals";
import type { Overlay } from "../core/protocol";
import { solution } from "./solving";
import { canPlan, current, grid, mode } from "./store";

/** Samples exist only when learning, and the best chances and costs only where the true dynamics are a table. */
export const availableOverlays = computed((): Overlay[] => {
  const planned: Overlay[] = canPlan.value ? ["chance", "cost", "components", "visits"] : [];
  return ["none", ...planned, ...(mode.value === "learn" ? (["samples"] as const) : [])];
});
export const overlay = computed(
  () =>
    availableOverlays.value.find(
      (available) => available === current.value.overlay && current.value.driving !== "challenge",
    ) ?? "none",
);

/** How many steps the overlay of time spent counts. */
export const visitHorizon = computed(() => Math.max(100, grid.value ? 4 * (grid.value.rows + grid.value.columns) : 0));

export function overlayMeaning(shown: Overlay): string {
  return {
    none: "",
    samples: "The samples drawn in each place.",
    chance: "The best chance of success from each place.",
    cost: "The least J + λg from each place, given success.",
    components: "Where the agent can keep up the task for ever.",
    visits: `Where the policy spends its first ${visitHorizon.value} steps.`,
  }[shown];
}

/** The policy behind a property may seek the highest cost, but each action's figure is still the least. */
export const costToGoName = computed(() => (solution.value?.report.property ? "Least cost to go" : "Cost to go"));
