import { expect, test } from "vitest";
import { core, examples, native } from "./load";

const corridor = (spec) =>
  JSON.stringify({
    spec,
    world: { type: "grid", map: ["S.ab"], tiles: { a: { labels: ["a"] }, b: { labels: ["b"] } } },
  });
const withLearning = (text, learning) => JSON.stringify({ ...JSON.parse(text), learning });

/** The program adds to its warnings what the page asks for by "why". */
function reportOf(method, scenario) {
  const { report } = core(method, scenario).value;
  const trivialities = (core("why", "").value?.trivialities ?? []).map((message) => ({ message, path: "spec" }));
  return { ...report, warnings: [...report.warnings, ...trivialities] };
}

test.each(examples.filter(([name]) => name !== "mountain-car.json"))(
  "%s has the same answer natively, to the last bit",
  (_name, text) => {
    expect(reportOf("solve", text)).toEqual(native("solve", text));
  },
);

test.each(examples)("%s is learned from the same draws natively", (name, text) => {
  for (const learning of [
    { method: "paper", samples_per_pair: name === "mountain-car.json" ? 5 : 1e9, seed: 2 ** 40 },
    { method: "certified", samples: 12_000, seed: 7 },
    { method: "lcrl-shaped", samples: 5000, seed: 3 },
  ]) {
    const scenario = withLearning(text, learning);
    expect(reportOf("learn", scenario)).toEqual(native("learn", scenario));
  }
});

test.each(examples)("%s is learned alike natively in episodes, and from its graph or rules", (name, text) => {
  const told = [
    { access: "episodes", known: "graph", samples: 2000, seed: 5 },
    { access: "episodes", known: "rules", epsilon_value: "none", samples: 2000 },
    { known: "rules", samples: 2000, seed: 2 ** 40 },
  ];
  for (const learning of [
    { access: "episodes", samples: 2000, seed: 7 },
    { access: "episodes", method: "lcrl", samples: 2000, seed: 3 },
    ...(name === "mountain-car.json" ? [] : told),
  ]) {
    const scenario = withLearning(text, learning);
    expect(reportOf("learn", scenario)).toEqual(native("learn", scenario));
  }
});

test.each(examples.filter(([name]) => name !== "mountain-car.json"))(
  "%s is certified with the default options",
  (_name, text) => {
    const { certificate, policy, optimum } = native("learn", text);
    expect(certificate.met).toBe(true);
    expect(policy.probability).toBeGreaterThanOrEqual(optimum.probability - certificate.epsilon_probability);
    expect(policy.value).toBeLessThanOrEqual(optimum.value + certificate.epsilon_value);
  },
);

test("what is learned does depend on the draws", () => {
  const lake = examples.find(([name]) => name === "frozen-lake.json")[1];
  const chances = [1, 2, 3, 4, 5].map(
    (seed) =>
      core("learn", withLearning(lake, { method: "paper", samples_per_pair: 3, seed })).value.report.policy.probability,
  );
  expect(new Set(chances).size).toBeGreaterThan(2);
});

test("errors come back as data, and the core goes on", () => {
  expect(core("solve", corridor("F (a")).failure).toMatchObject({
    kind: "input",
    path: "spec",
    column: 5,
    replacement: ")",
  });
  expect(core("run", { seed: 1 }).failure.message).toContain("Nothing has been solved");
  expect(core("solve", corridor("(".repeat(50_000))).failure.kind).toBe("limit");
  expect(core("solve", corridor("F b")).value.report.optimum.transient_cost).toBe(3);
  expect(core("view", { focus: { state: 99, task: 0, mode: 0 }, overlay: "none" }).failure.path).toBe("focus.state");
});

test("tasks at the limits fit on the stack", () => {
  for (const spec of [`${"X(a | ".repeat(66)}b${")".repeat(66)}`, `${"!".repeat(199)}a`, "F<=1000 (a & X b)"]) {
    expect(core("solve", corridor(spec)).value.report.optimum.probability).toBe(1);
  }
});

test("phases are reported, and a view has two numbers for each cell", () => {
  const phases = [];
  core("solve", corridor("F b"), ({ phase }) => phases.push(phase));
  expect(phases).toContain("Minimising the cost");
  const focus = core("run", { seed: 1 }).value[0].position;
  expect([...core("view", { focus, overlay: "cost" }).numbers]).toEqual([4, 4, 4, 3, 4, 2, Number.NaN, Number.NaN]);
});
