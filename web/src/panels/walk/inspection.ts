import { computed } from "@preact/signals";
import { resource } from "../../state/resource";
import { step } from "./moment";
import { isHeld, nearestIndex, place, recorded, recorder } from "./recording";

/** The inspected place, by its number among those shown. A learner's pair is never left without one. */
export const inspectedPlace = computed((): number | null => {
  const { walk, marks } = recorded.value ?? {};
  if (!walk || !marks) return null;
  const numberOf = ({ sheet = -1, spot = -1 }: { sheet?: number; spot?: number } = {}): number | null => {
    const number = (sheet - walk.firstSheet) * walk.spots + spot;
    return Number.isInteger(sheet) && spot >= 0 && spot < walk.spots && marks[number] !== undefined ? number : null;
  };
  return numberOf(place.value) ?? (step.value.id === "pair" ? numberOf(walk.telling) : null);
});

const action = computed(() => (place.value.action === undefined ? undefined : nearestIndex(place.value.action, 1e6)));

const lastDetails = resource(() => {
  const [walk, number, wanted] = [recorded.value?.walk, inspectedPlace.value, action.value];
  if (!walk || number === null) return null;
  return async () => {
    if (!isHeld(walk)) return undefined;
    const request = { sheet: Math.floor(number / walk.spots), spot: number % walk.spots, action: wanted };
    const { value } = await recorder.ask("walkPlace", request);
    return value === undefined ? undefined : { walk, number, details: value };
  };
});

export const inspected = computed(() =>
  inspectedPlace.value !== null && lastDetails.value?.walk === recorded.value?.walk ? lastDetails.value : undefined,
);

export function shortName(name: string): string {
  return name.replace(/^agent at /, "");
}
