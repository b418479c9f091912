import { expect, test } from "vitest";
import { chanceCurve, valueCurve } from "../../web/src/panels/learning/curves";
import { guarantee } from "../../web/src/panels/learning/guarantee";

const runs = (budget, ...scores) => scores.map(([probability, value]) => ({ budget, probability, value }));
const [good, dear, failing, hopeless] = [
  [0.8, 20],
  [0.75, 30],
  [0.1, 1],
  [0, null],
];

test("a policy with a low chance counts as the dearest, however low its value", () => {
  const all = [
    ...runs(1000, good, good, failing),
    ...runs(10, good, failing, hopeless),
    ...runs(20, good, failing),
    ...runs(100, good, dear, failing),
  ];
  expect(valueCurve(all, 0.8).line).toEqual([
    [10, Number.POSITIVE_INFINITY],
    [20, Number.POSITIVE_INFINITY],
    [100, 30],
    [1000, 20],
  ]);
});

test("a chance is low beside the best, and not beside 1", () => {
  expect(valueCurve(runs(10, failing), 0.1).line).toEqual([[10, 1]]);
  expect(valueCurve(runs(10, [0.05, 0.5]), 0.1).line).toEqual([[10, Number.POSITIVE_INFINITY]]);
});

test("a chance's curve is the mean, in a band without the outer tenths", () => {
  const eleven = runs(10, ...Array.from({ length: 11 }, (_, index) => [(10 - index) / 10]));
  expect(chanceCurve(eleven, "probability")).toEqual({ line: [[10, expect.closeTo(0.5)]], band: [[10, 0.1, 0.9]] });
});

const usual = { epsilon_probability: 0.1, epsilon_value: 3, delta: 0.05, beta: null };
const graph = "if actions lead just where the scenario allows";

test.each([
  [{ beta: 0.25 }, "beta", true, " and 3 of the best value, if no transition is rarer than 0.25."],
  [{}, "graph", true, ` and 3 of the best value, ${graph}.`],
  [{ beta: 0.25 }, "graph", true, ` and 3 of the best value, ${graph}, and no transition is rarer than 0.25.`],
  [
    {},
    "rules",
    true,
    ` and 3 of the best value, ${graph}, and moves that its rules make alike have the same probabilities.`,
  ],
  [{}, "rules", false, ` and 3 of the best value, ${graph}.`],
  [{ epsilon_value: null }, "beta", true, ", however rare a transition may be. Nothing is claimed about its cost."],
])("the guarantee states its premises: %j, %s, on a grid: %s", (tolerances, known, isGrid, ending) => {
  expect(guarantee({ ...usual, ...tolerances }, known, isGrid)).toBe(
    `With 95% confidence, the policy is within 0.1 of the best chance${ending}`,
  );
});
