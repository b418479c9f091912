import { expect, test } from "vitest";
import { gridActions } from "../../web/src/core/protocol";
import { jumpBit } from "../../web/src/core/walk-protocol";
import { core } from "./load";

const tiles = { g: { labels: ["goal"] } };
const walk = (spec, map) => {
  const scenario = JSON.stringify({ spec, world: { type: "grid", map, tiles } });
  return core("walk", { scenario, learn: false, firstSheet: 0, mostSheets: 4, placing: 0 });
};

test("a frame's sets of actions have the page's bits for directions and jumps", () => {
  walk("FG goal", ["#S#", "SgS", "#S#"]);
  const { numbers } = core("walkFrame", { film: "policy", frame: 0 });
  const bits = [1, 3, 5, 7, 4, 9 + 4].map((place) => Math.log2(numbers[4 * place + 2]));
  const [down, right, left, up, stay] = ["down", "right", "left", "up", "stay"].map((name) =>
    gridActions.indexOf(name),
  );
  expect(bits).toEqual([down, right, left, up, jumpBit, stay]);
  for (const request of [
    { film: "worlds", frame: 0 },
    { film: "policy", frame: 1 },
    { film: "?", frame: 0 },
  ])
    expect(core("walkFrame", request).failure.kind).toBe("input");
});

test("a product past the limit is refused, and leaves no walk to ask about", () => {
  const map = ["S", ...Array(99).fill(".")].map((first) => `${first}${".".repeat(98)}g`);
  expect(walk("X[400] goal", map).failure).toMatchObject({
    kind: "limit",
    message: expect.stringContaining("300,000"),
  });
  expect(core("walkPlace", { sheet: 0, spot: 0 }).failure.kind).toBe("input");
});

test("a successor that the graph tells of is not ruled out before it is drawn", () => {
  const world = { type: "grid", map: ["...", ".S.", "..g"], tiles, slip: 0.1 };
  const learning = { known: "graph", samples: 2000, epsilon_value: 0.1 };
  const scenario = JSON.stringify({ spec: "F goal", world, learning });
  core("walk", { scenario, learn: true, firstSheet: 0, mostSheets: 4, placing: 0 });
  const { successors, history } = core("walkPlace", { sheet: 0, spot: 4 }).value.pair;
  const partial = history.filter(({ outcomes }) => outcomes.length > 0 && outcomes.length < successors.length);
  expect(partial.length).toBeGreaterThan(0);
  for (const { outcomes, unseen } of partial) {
    const seen = outcomes.reduce((sum, { successor }) => sum + successors[successor].truth, 0);
    expect(unseen).toBeGreaterThanOrEqual(1 - seen);
  }
  expect(history.at(-1)).toMatchObject({ unseen: 0, outcomes: { length: 3 } });
});
