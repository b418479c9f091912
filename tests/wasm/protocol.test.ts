import Ajv from "ajv";
import { createGenerator } from "ts-json-schema-generator";
import { expect, test } from "vitest";
import { gridActions, learningMethods, modeNames, overlays } from "../../web/src/core/protocol";
import { messages } from "./conversation";
import { core } from "./load";
import { isValid } from "./places";
import { car, ledge, tableWithoutDynamics } from "./specimens";
import { unseenIn } from "./unseen";
import { candidateWords } from "./words";

// The page's types for the core's replies are written by hand. These tests fail when the core differs from them.

const declared = createGenerator({ path: `${import.meta.dirname}/messages.ts`, skipTypeCheck: true }).createSchema(
  "Messages",
);

test("the core sends nothing that the page's types do not allow", () => {
  const fits = new Ajv({ allErrors: true, allowUnionTypes: true }).compile(declared);
  fits(messages);
  const faults = (fits.errors ?? []).map(
    ({ instancePath, message, params }) =>
      `${instancePath.replace(/\/\d+/g, "[]")} ${message} ${params.additionalProperty ?? ""}`,
  );
  expect([...new Set(faults)]).toEqual([]);
});

/** If a type gains a case, make the core send it in `conversation.ts`. These cannot be brought about there. */
const outOfReach = [
  // The page's own.
  "Failure.kind is never stopped",
  // It takes all of the memory, or a fault.
  "Failure.kind is never crash",
  // Only failures suggest one.
  "Diagnostic.replacement is never there",
  // Without β there is no schedule.
  "Report.schedule.beta is never null",
  // Nor is there one for the chance alone.
  "Report.schedule.epsilon_value is never null",
  // A step has these, but not one that stands for a state of a PRISM model.
  "ModelState.chance is never null",
  "ModelState.car as array is never there",
  "ModelState.action is never string",
  // These take probabilities at the edge of what a double can hold.
  "Report.schedule.per_pair.support is never null",
  "TradeOff.steps_per_lap is never null",
];

test("the page's types allow nothing that the core does not send", () => {
  expect(unseenIn(messages, declared).sort()).toEqual(outOfReach.toSorted());
});

test("the page knows every request that the core takes", () => {
  const isTaken = (word) => !core(word, "{}").failure?.message.includes("There is no method");
  expect(new Set(candidateWords.filter(isTaken))).toEqual(new Set(Object.keys(messages.values)));
});

test("the samples of a log fit the scenario's schema", () => {
  expect(messages.values.log.length).toBeGreaterThan(0);
  for (const { samples } of messages.values.log) {
    isValid({ ...tableWithoutDynamics, ...JSON.parse(samples) });
    expect(isValid.errors).toBeNull();
  }
});

test("a trial's method is an index into the page's list", () => {
  const tiles = { a: { labels: ["a"] }, b: { labels: ["b"] }, O: { trap: true } };
  const scenario = { spec: "F(a & F b)", world: { type: "grid", map: ["S..a", ".O..", "b..O"], tiles, slip: 0.3 } };
  const budgets = [100, 300, 3000];
  const learned = (method, budget) =>
    core("learn", JSON.stringify({ ...scenario, learning: { method, samples: budget, seed: 2 } })).value.report.policy
      .probability;
  const tried = (method, budget) =>
    core("trial", { scenario: JSON.stringify(scenario), method, budget, seed: 2 }).value.probability;
  const chances = learningMethods.map((method) => budgets.map((budget) => learned(method, budget)));
  expect(learningMethods.map((_, index) => budgets.map((budget) => tried(index, budget)))).toEqual(chances);
  expect(new Set(chances.map(String)).size, "the methods must be told apart").toBe(learningMethods.length);
});

test("a trial in episodes gives the chance and the value of learning in episodes", () => {
  const scenario = { ...ledge, risk: undefined, world: { ...ledge.world, slip: 0.3 } };
  const budgets = [40, 80, 160];
  const tried = (inEpisodes) =>
    budgets.map((budget) => {
      const request = { scenario: JSON.stringify(scenario), method: 0, inEpisodes, budget, seed: 2 };
      const { probability, value } = core("trial", request).value;
      return { probability, value };
    });
  const learned = budgets.map((samples) => {
    const learning = { access: "episodes", samples, seed: 2 };
    const { probability, value } = core("learn", JSON.stringify({ ...scenario, learning })).value.report.policy;
    return { probability: expect.closeTo(probability, 9), value: value && expect.closeTo(value, 6) };
  });
  expect(tried(true)).toEqual(learned);
  expect(tried(false)).not.toEqual(learned);
});

test("the baselines' settings are read with the defaults of their world", () => {
  const settingsOf = (scenario) => core("read", JSON.stringify(scenario)).value.baselines;
  expect(settingsOf(ledge)).toEqual({ discount: 0.99, learning_rate: 0.95, episode_steps: 100, shaped_cost: 0.1 });
  expect(settingsOf({ ...car, learning: { discount: 0.5 } })).toMatchObject({ discount: 0.5, episode_steps: 200 });
});

function actionsShown(map, rules) {
  const world = { type: "grid", map, tiles: { g: { labels: ["goal"] } }, ...rules };
  core("solve", JSON.stringify({ spec: "FG goal", world }));
  const focus = core("run", { seed: 1 }).value[0].position;
  const { numbers } = core("view", { focus, task: null, overlay: "none", steps: 1 });
  const shown = [...numbers].filter((_, at) => at % 2 === 0).map((action) => gridActions[action]);
  return { shown, facing: gridActions[focus.facing] };
}

test("a view's actions, and a position's heading, are indices into the page's list", () => {
  expect(actionsShown(["SSS", "SgS", "SSS"], { moves: 8 }).shown).toEqual([
    ...["down-right", "down", "down-left"],
    ...["right", "stay", "left"],
    ...["up-right", "up", "up-left"],
  ]);
  expect(actionsShown(["SgS", "#S#"], { moves: "heading", facing: "up" })).toEqual({
    shown: ["turn right", "stay", "turn left", undefined, "forward", undefined],
    facing: "up",
  });
});

test("the page's overlays are those that the core has values for", () => {
  core("learn", JSON.stringify({ ...ledge, risk: undefined, spec: "GF goal", learning: { samples: 300 } }));
  const focus = core("run", { seed: 1 }).value[0].position;
  const hasValues = (overlay) =>
    core("view", { focus, task: null, overlay, steps: 10 }).numbers.some((number, at) => at % 2 === 1 && number >= 0);
  expect(new Set(["none", ...candidateWords.filter(hasValues)])).toEqual(new Set(overlays));
});

test("a position's mode is an index into the page's names", () => {
  const tiles = { g: { labels: ["goal"] }, "~": { cost: 0.1 }, ">": { wind: { to: "right" } } };
  core("solve", JSON.stringify({ spec: "GF goal", gain_slack: 0.05, world: { type: "grid", map: ["S>~..g"], tiles } }));
  const names = core("run", { seed: 1 }).value.map(({ position }) => modeNames[position.mode]);
  expect([...new Set(names)]).toEqual(["on the way", "settled", "on a lap"]);
});
