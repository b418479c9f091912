import { computed } from "@preact/signals";
import { describeDiagnostic } from "../core/diagnostics";
import { why } from "./analysis";
import { toPlace } from "./importing";
import { solution } from "./solving";

/** What the user should know before trusting the figures, the weightiest first. */
export const remarks = computed((): string[] => {
  if (toPlace.value) return [];
  const { optimum, property, warnings = [] } = solution.value?.report ?? {};
  const isImpossible = optimum?.probability === 0 && optimum.probability_error === 0;
  const cause = why.value?.impossible?.message;
  return [
    ...(property?.refusal ? [property.refusal] : []),
    ...(isImpossible ? ["No policy can satisfy this task in this world."] : []),
    ...(cause ? [cause] : []),
    ...warnings.map(({ path, message }) =>
      describeDiagnostic({ path: path === "spec" || path === "automaton" ? undefined : path, message }),
    ),
    ...(why.value?.trivialities ?? []),
  ];
});
