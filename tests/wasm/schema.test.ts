import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { core, examples } from "./load";
import { isValid, places, schema, withValue } from "./places";
import { specimens } from "./specimens";
import { variations } from "./variations";
import { candidateWords } from "./words";

// The JSON Schema and the core's readers are both written by hand. These tests fail when they differ.

const machine = readFileSync(`${import.meta.dirname}/../../examples/own-simulator/machine.json`, "utf8");

function complaintsAbout(scenario) {
  const { problem, warnings } = core("read", JSON.stringify(scenario)).value;
  return problem ? [problem, ...warnings] : warnings;
}

const onePerRule = (some) => some.filter((place) => place === some.find(({ rule }) => rule === place.rule));

test.each([...examples, ["machine.json", machine]])("%s fits the schema", (_name, text) => {
  isValid(JSON.parse(text));
  expect(isValid.errors).toBeNull();
});

test.each(Object.entries(specimens))("the schema and the core accept the specimen %s", (_name, scenario) => {
  isValid(scenario);
  expect(isValid.errors).toBeNull();
  expect(complaintsAbout(scenario)).toEqual([]);
});

test("the specimens use every key of the schema", () => {
  // A scenario has a key "properties" too.
  const partsOf = ({ properties = {}, ...rest }) => [...Object.values(properties), ...Object.values(rest)];
  const rulesIn = (rule) => (typeof rule === "object" ? [rule, ...partsOf(rule).flatMap(rulesIn)] : []);
  const unused = rulesIn(schema).flatMap((rule) =>
    Object.keys(rule.properties ?? {}).filter((key) => !places.some((at) => at.rule === rule && key in at.value)),
  );
  expect(unused).toEqual([]);
});

test("the search for the core's words finds the keys that it is known to have", () => {
  const keys = places.flatMap(({ rule }) => Object.keys(rule.properties ?? {}));
  expect(candidateWords).toEqual(expect.arrayContaining(keys));
});

test("the core knows no key that the schema lacks", () => {
  const keysAtOnce = 16; // The core gives only the first 20 warnings.
  const known = [];
  for (const place of onePerRule(places.filter(({ rule }) => rule.properties))) {
    const others = candidateWords.filter((word) => !Object.hasOwn(place.rule.properties, word));
    while (others.length > 0) {
      const keys = others.splice(0, keysAtOnce);
      const added = Object.fromEntries(keys.map((key) => [key, null]));
      const complaints = complaintsAbout(withValue(place, { ...place.value, ...added }));
      const isUnknown = (key) => complaints.some(({ message }) => message.includes(`'${key}' is not known`));
      known.push(...keys.filter((key) => !isUnknown(key)).map((key) => `${place.name}.${key}`));
    }
  }
  expect(known).toEqual([]);
});

const worldTypes = schema.properties.world.oneOf.map(
  ({ $ref }) => schema.definitions[$ref.split("/").at(-1)].properties.type.const,
);

test.each([
  ...onePerRule(places.filter(({ rule }) => rule.enum)).map((place) => ({ ...place, words: place.rule.enum })),
  { ...places.find(({ name }) => name === "world.type"), words: worldTypes },
])("the core takes the schema's words for $name, and no others", ({ words, ...place }) => {
  const isTaken = (word) =>
    !complaintsAbout(withValue(place, word)).some(({ path }) => path.endsWith(place.keys.at(-1)));
  expect(new Set([...words, ...candidateWords].filter(isTaken))).toEqual(new Set(words));
});

/** The core ignores these, so only the schema minds what they hold. */
const ignoredByCore = /^(\$schema|colors)/;

/** What the core refuses for its meaning, or for how it goes with another value. That is beyond the schema. */
const beyondSchema = [
  /^spec: The (task is empty|world has no label)/,
  /^(automaton|world\.source): (?!This must be text)/,
  /^world\.(constants|cost).*(constant '|no reward structure)/,
  /^world\.map.*(is not defined in 'tiles'|but the first has|has no start)/,
  /^world\.(movers|fences|tiles.*teleport).*\[[01]\]: This must be at least 0 and at most \d, not \d/,
  /There is a wall at|A route goes one cell at a time|nothing opens this door/,
  /A fence stands between neighbours|both a trap and a teleport|This counts only with "moves"/,
  /^world\.action_order.*(has no action|has two numbers)/,
  /There is no state named|These probabilities sum to|is not among the survey's states/,
  /^world\.states.*The key 'to' is missing/,
  /one digest for each power of 2/,
];

test("the schema and the core agree on types, ranges, lengths and required keys", () => {
  const differences = [];
  const reasonsUsed = new Set();
  for (const { place, scenario, change } of variations()) {
    if (ignoredByCore.test(place.name)) continue;
    const complaints = complaintsAbout(scenario).map(({ path, message }) => `${path}: ${message}`);
    if (!isValid(scenario)) {
      if (complaints.length === 0) differences.push(`${change}, but only the schema refuses it`);
      continue;
    }
    for (const complaint of complaints) {
      const reason = beyondSchema.find((known) => known.test(complaint));
      if (reason) reasonsUsed.add(reason);
      else differences.push(`${change}, but ${complaint}`);
    }
  }
  expect(differences).toEqual([]);
  expect(reasonsUsed).toEqual(new Set(beyondSchema));
});

test.each(onePerRule(places.filter(({ rule }) => "default" in rule)))("the default of $name is the core's", (place) => {
  const outcomeWith = (value) => {
    const method = place.scenario.learning ? "learn" : "solve";
    const { value: answer, failure } = core(method, JSON.stringify(withValue(place, value)));
    expect(failure).toBeUndefined();
    return [answer, core("export", "json").value];
  };
  const without = outcomeWith(undefined);
  expect(without).toEqual(outcomeWith(place.rule.default));
  expect(without, "the specimen's value must make a difference").not.toEqual(outcomeWith(place.value));
});
