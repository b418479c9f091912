import { computed, signal } from "@preact/signals";
import { type PanelName, panels, type View } from "../scenario/look";
import { current, lookAt, mode } from "./store";

// Which panels are on the screen, and which view has its turn.

/** The panels of an embedded page; null if it is not embedded. */
export const embeddedPanels = signal<PanelName[] | null>(null);
export const isEmbedded = computed(() => embeddedPanels.value !== null);
export const usualEmbeddedPanels: PanelName[] = ["task", "answer", "world", "view"];

/** `list` is what follows `embed=` in the address. */
export function panelsNamedIn(list: string): PanelName[] {
  const named = panels.filter((panel) => list.split(",").includes(panel));
  return named.length > 0 ? named : usualEmbeddedPanels;
}

const chosenView = lookAt("view");
const hasExercise = computed(() => current.value.exercise !== undefined);
const hasProperties = computed(() => current.value.scenario.properties != null);

export const availableViews = computed((): View[] => [
  ...(hasExercise.value || chosenView.value === "exercise" ? (["exercise"] as const) : []),
  ...(hasProperties.value && mode.value === "solve" ? (["properties"] as const) : []),
  ...(mode.value === "solve"
    ? (["why", "trade-offs", "rewards", "walk"] as const)
    : (["learning", "compare", "why", "walk"] as const)),
]);

export const view = computed(
  (): View => availableViews.value.find((name) => name === chosenView.value) ?? availableViews.value[0] ?? "why",
);

const chosenToEnlarge = lookAt("enlarged");
export const enlarged = computed(() =>
  (embeddedPanels.value ?? panels).find((panel) => panel === chosenToEnlarge.value),
);
