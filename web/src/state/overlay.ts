import { computed } from "@preact/signals";
import type { Overlay } from "../core/protocol";
import { canPlan, current, grid, mode } from "./store";

/** Samples exist only when learning, and the best chances and costs only where the true dynamics are a table. */
export const availableOverlays = computed((): Overlay[] => {
  const planned: Overlay[] = canPlan.value ? ["chance", "cost", "components", "visits"] : [];
  return ["none", ...planned, ...(mode.value === "learn" ? (["samples"] as const) : [])];
});
export const overlay = computed(
  () => availableOverlays.value.find((available) => available === current.value.overlay) ?? "none",
);

/** How many steps the overlay of time spent counts. */
export const visitHorizon = computed(() => Math.max(100, grid.value ? 4 * (grid.value.rows + grid.value.columns) : 0));
