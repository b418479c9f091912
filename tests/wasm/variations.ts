import { places, withValue } from "./places";

export const valueOfEachType = [null, true, 1, "text", [], {}];

/** Tried where the schema sets no limit, to find one that the core sets. */
const greatLength = 5000;

/** Each bound with its neighbours, and numbers beyond any bound. */
function numbersToTry({ type, minimum, exclusiveMinimum, maximum }, number) {
  const bounds = [minimum, exclusiveMinimum, maximum].filter((bound) => bound !== undefined);
  const step = (bound) => (type === "integer" ? 1 : Math.abs(bound) * Number.EPSILON || Number.MIN_VALUE);
  const near = bounds.flatMap((bound) => [bound - step(bound), bound, bound + step(bound)]);
  return [...near, -Number.MAX_VALUE, Number.MAX_VALUE, 0, number + 0.5, number + 1];
}

function textsToTry({ maxLength = greatLength }, text) {
  return ["", text.padEnd(maxLength, text.at(-1)), text.padEnd(maxLength + 1, text.at(-1))];
}

function listsToTry({ minItems = 0, maxItems = greatLength }, items) {
  const lengths = [minItems - 1, minItems, maxItems, maxItems + 1].filter((length) => length >= 0);
  return lengths.map((length) => Array.from({ length }, (_, index) => items[index] ?? items.at(-1)));
}

/** With each key left out, and with each key that another specimen has. Where the user names the keys, with one more. */
function objectsToTry(rule, object) {
  if (!rule.properties) return ["", "z", "zz"].map((key) => ({ ...object, [key]: Object.values(object)[0] }));
  const peers = places.filter((place) => place.rule === rule).map(({ value }) => value);
  return Object.keys(rule.properties).map((key) => ({
    ...object,
    [key]: key in object ? undefined : peers.find((peer) => key in peer)?.[key],
  }));
}

function valuesToTry({ rule, value }) {
  if (typeof value === "number") return numbersToTry(rule, value);
  if (typeof value === "string") return rule.enum ?? textsToTry(rule, value);
  if (typeof value === "boolean") return [];
  return Array.isArray(value) ? listsToTry(rule, value) : objectsToTry(rule, value);
}

/** The specimens with one value changed, to either side of each thing that the schema says of it. */
export function* variations() {
  for (const place of places) {
    for (const value of [...valueOfEachType, ...valuesToTry(place)]) {
      const change = `${place.keys.join(".")} = ${JSON.stringify(value).slice(0, 60)}`;
      yield { place, value, scenario: withValue(place, value), change };
    }
  }
}
