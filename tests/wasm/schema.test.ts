import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { core, examples } from "./load";

const read = (path) => readFileSync(`${import.meta.dirname}/../../${path}`, "utf8");
const schema = JSON.parse(read("docs/scenario.schema.json"));
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

test.each([...examples, ["machine.json", read("examples/own-simulator/machine.json")]])(
  "%s fits the schema",
  (_name, text) => {
    isValid(JSON.parse(text));
    expect(isValid.errors).toBeNull();
  },
);

test("the schema and the reader agree on what is wrong", () => {
  const world = { type: "grid", map: ["S"] };
  for (const change of [
    { lambda: -1 },
    { lamda: 1 },
    { version: 2 },
    { automaton: "" },
    { learning: { method: "sarsa" } },
    { world: { ...world, slip: 2 } },
  ]) {
    const scenario = { spec: "true", world, ...change };
    const { problem, warnings } = core("read", JSON.stringify(scenario)).value;
    expect([isValid(scenario), problem === null && warnings.length === 0]).toEqual([false, false]);
  }
});

test("the schema has every setting of the reader's, and no other", () => {
  const settings = read("core/io/settings.cpp").matchAll(/\{"(\w+)", Home::(top_level|learning)/g);
  const keys = [...settings].map(([, key]) => key);
  const structure = [
    "$schema",
    "version",
    "title",
    "description",
    "automaton",
    "world",
    "learning",
    "counts",
    "logs",
    "colors",
  ];
  expect([...keys, ...structure].sort()).toEqual(
    Object.keys({ ...schema.properties, ...schema.definitions.Learning.properties }).sort(),
  );
});
