import { expect, test } from "vitest";
import { accessKinds, knowledgeKinds, learningMethods } from "../../web/src/core/protocol";
import * as defaults from "../../web/src/scenario/defaults";
import { gridOf } from "../../web/src/scenario/grid";
import * as ranges from "../../web/src/scenario/ranges";
import {
  documentSchema,
  drifts,
  isScenario,
  largestSide,
  moveKinds,
  windDirections,
} from "../../web/src/scenario/schema";
import { core } from "../wasm/load";
import { isValid, places, withValue } from "../wasm/places";
import { corridor } from "../wasm/specimens";
import { valueOfEachType, variations } from "../wasm/variations";

// What the page repeats of the JSON Schema, which `wasm/schema.test.ts` holds to the core. The page is looser on purpose:
// it opens a scenario with a wrong value, so that the user can mend it.

const placeOf = (name) => places.find((place) => place.name === name);

/** The page carries these along without looking into them. */
const unread = /^(\$schema|(counts|logs)\..*|learning\.value_bound)$/;
const placesRead = places.filter(({ name }) => !unread.test(name));

function namesIn(shape, name) {
  if (shape.wrapped) return namesIn(shape.wrapped, name);
  if (shape.type === "union" || shape.type === "variant") return shape.options.flatMap((one) => namesIn(one, name));
  const inner = shape.item ?? shape.items?.[0] ?? shape.value;
  const parts = Object.entries(shape.entries ?? (inner ? { "*": inner } : {}));
  return [name, ...parts.flatMap(([key, part]) => namesIn(part, name ? `${name}.${key}` : key))];
}

test("the page and the schema have the same keys", () => {
  expect(new Set(namesIn(documentSchema.entries.scenario, ""))).toEqual(new Set(placesRead.map(({ name }) => name)));
});

test("the page opens whatever fits the schema, if it can draw the map", () => {
  const canBeDrawn = ({ map = [""] }) =>
    map.length <= largestSide && map.every((row) => row.length === map[0].length && row.length <= largestSide);
  const fitting = [...variations()].filter(({ scenario }) => isValid(scenario) && canBeDrawn(scenario.world));
  expect(fitting.length).toBeGreaterThan(500);
  expect(fitting.filter(({ scenario }) => !isScenario(scenario)).map(({ change }) => change)).toEqual([]);
});

test("the page opens a scenario with a number out of range, an unknown key, or null for a key that may be left out", () => {
  const refused = places.filter((place) => {
    const { rule, value } = place;
    if (typeof value === "number") return !("const" in rule) && !isScenario(withValue(place, -1.5));
    if (!rule.properties) return false;
    const optional = Object.keys(rule.properties).filter((key) => !rule.required?.includes(key));
    const nulls = Object.fromEntries(optional.map((key) => [key, null]));
    return !isScenario(withValue(place, { ...value, ...nulls, unknown: 1 }));
  });
  expect(refused.map(({ name }) => name)).toEqual([]);
});

test("the page refuses a value of a type that the schema does not have there", () => {
  const typeOf = (value) => (Array.isArray(value) ? "array" : typeof value);
  const opened = placesRead
    .filter(({ name }) => name !== "counts" && name !== "logs")
    .flatMap((place) => {
      const types = places.filter(({ name }) => name === place.name).map(({ value }) => typeOf(value));
      // valibot takes a list for an object.
      if (types.includes("object")) types.push("array");
      return valueOfEachType
        .filter((value) => value !== null && !types.includes(typeOf(value)) && isScenario(withValue(place, value)))
        .map((value) => `${place.name} = ${JSON.stringify(value)}`);
    });
  expect(opened).toEqual([]);
});

test("the page's lists of words are the schema's", () => {
  expect(windDirections).toEqual(placeOf("world.tiles.*.wind.to").rule.enum);
  expect(windDirections).toEqual(placeOf("world.facing").rule.enum);
  expect(moveKinds).toEqual(placeOf("world.moves").rule.enum);
  expect(drifts).toEqual(placeOf("world.drift").rule.enum);
  expect(learningMethods).toEqual(placeOf("learning.method").rule.enum);
  expect(accessKinds).toEqual(placeOf("learning.access").rule.enum);
  expect(knowledgeKinds).toEqual(placeOf("learning.known").rule.enum);
});

test("the page's defaults are the schema's", () => {
  const at = (name) => places.find((place) => place.name === name && "default" in place.rule).rule.default;
  expect({ ...defaults }).toEqual({
    lambda: at("lambda"),
    risk: at("risk"),
    stepCost: at("world.cost"),
    slip: at("world.slip"),
    stay: at("world.stay"),
    wrap: at("world.wrap"),
    moves: at("world.moves"),
    facing: at("world.facing"),
    drift: at("world.drift"),
    windChance: at("world.tiles.*.wind.chance"),
    bins: at("world.bins"),
    method: at("learning.method"),
    access: at("learning.access"),
    known: at("learning.known"),
    seed: at("learning.seed"),
  });
});

const namesByRange = {
  cost: ["lambda", "world.cost", "world.tiles.*.cost"],
  chance: [
    "world.slip",
    "world.tiles.*.slip",
    "world.tiles.*.wind.chance",
    "world.movers.*.chase",
    "learning.discount",
    "learning.shaped_cost",
  ],
  count: ["learning.samples", "learning.seed"],
  samplesPerPair: ["learning.samples_per_pair"],
  epsilonProbability: ["learning.epsilon_probability"],
  epsilonValue: ["learning.epsilon_value"],
  positiveChance: ["learning.delta", "learning.beta", "learning.learning_rate"],
  episodeSteps: ["learning.episode_steps"],
  constant: ["world.constants.*"],
};

test.each(Object.entries(ranges))("the schema takes both ends of the page's range %s", (range, { least, most }) => {
  const refuses = (name) => [least, most].some((end) => !isValid(withValue(placeOf(name), end)));
  expect(namesByRange[range].filter(refuses)).toEqual([]);
});

test("the schema takes the page's largest map", () => {
  const map = Array(largestSide).fill("S".repeat(largestSide));
  expect(isValid({ world: { type: "grid", map } })).toBe(true);
});

test("the page's built-in tiles are the core's", () => {
  const { tiles } = gridOf(corridor.world);
  const withMap = (row, tiles = {}) => JSON.stringify({ spec: "true", world: { type: "grid", map: [row], tiles } });
  const ascii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
  const needsNoDefinition = (symbol) => core("read", withMap(`S${symbol}`)).value.problem === null;
  expect(new Set(ascii.filter(needsNoDefinition))).toEqual(new Set(tiles.keys()));

  const modelOf = (scenario) => core("solve", scenario).failure ?? core("export", "drn").value;
  for (const [symbol, tile] of tiles)
    expect(modelOf(withMap("S.z.", { z: tile })), symbol).toBe(modelOf(withMap(`S.${symbol}.`)));
});
