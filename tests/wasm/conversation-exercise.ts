import { ask } from "./recorder";
import { car } from "./specimens";

const tiles = { g: { labels: ["goal"], trap: true }, h: { labels: ["hole"], trap: true }, a: { labels: ["a"] } };
const world = { type: "grid", map: ["hSag"], tiles };

function compare(scenario, intended) {
  return ask("equivalence", { scenario: JSON.stringify(scenario), intended });
}

compare({ world, spec: "F goal" }, "true U goal");
compare({ world, spec: "F goal" }, "F goal & G !hole");
compare({ world, spec: "F goal & G !hole" }, "F goal");
compare({ world, spec: "F goal" }, "F gaol");
compare({ world, spec: "F goal" }, "X[1000] X[1000] X[1000] goal");
compare({ world, automaton: "HOA: v1 AP: 0 Start: 0 Acceptance: 0 t --BODY-- State: 0 [t] 0 --END--" }, "F goal");
compare({ world: car.world, spec: "F goal" }, "GF goal");
compare({ world, spec: "G !hole" }, "F goal");

const { run } = compare({ world, spec: "F goal & G !a" }, "F goal");
ask("solve", JSON.stringify({ world, spec: "F goal & G !a" }));
ask("retrace", { states: run.steps.map(({ state }) => state) });
