import { expect, test } from "vitest";
import { core } from "./load";
import { prism } from "./specimens";

const tiles = { g: { labels: ["goal"] }, O: { trap: true }, "*": { slip: 0.2 } };
const columns = 6;
// The last column is walled off.
const lake = { spec: "F goal", world: { type: "grid", map: ["S.*.#.", ".O*g#.", "....#."], tiles } };

function filmOf(scenario, learning) {
  const frames = [];
  const { report } = core("learn", JSON.stringify({ ...scenario, learning }), (frame) => frames.push(frame)).value;
  return { report, frames, shots: frames.flatMap(({ shots = [] }) => shots) };
}

function sampledSpots() {
  const focus = core("run", { seed: 1 }).value[0].position;
  const { numbers } = core("view", { focus, task: null, overlay: "samples", steps: 1 });
  return [...numbers].flatMap((samples, at) => (at % 2 === 1 && samples > 0 ? (at - 1) / 2 : []));
}

const distance = (from, to) =>
  Math.abs((from % columns) - (to % columns)) + Math.abs(Math.floor(from / columns) - Math.floor(to / columns));

test.each(["certified", "lcrl"])("the journey of %s goes step by step, from the start to its last sample", (method) => {
  const { report, shots } = filmOf(lake, { method, access: "episodes", samples: 5000 });
  expect(shots[0]).toMatchObject({ steps: 0, spot: 0 });
  expect(shots.at(-1).steps).toBe(report.samples);
  const pairs = shots.slice(1).map((to, index) => ({ from: shots[index], to, steps: to.steps - shots[index].steps }));
  const [moves, resets] = [1, 0].map((apart) => pairs.filter(({ steps }) => steps === apart));
  expect(pairs.filter(({ steps }) => steps < 0)).toEqual([]);
  expect(new Set(moves.map(({ from, to }) => distance(from.spot, to.spot)))).toEqual(new Set([0, 1]));
  expect(new Set(resets.map(({ to }) => to.spot))).toEqual(new Set([0]));
});

test("a long journey's film is short, and still shows every cell that was sampled, and no other", () => {
  const { report, shots } = filmOf(lake, { method: "lcrl", access: "episodes", samples: 200_000 });
  expect(report.samples).toBe(200_000);
  expect(shots.length).toBeLessThan(1200);
  expect(new Set(shots.map(({ spot }) => spot))).toEqual(new Set(sampledSpots()));
});

test("a large map's film has a few shots for each cell, and misses none", () => {
  const side = 60;
  const map = Array.from(
    { length: side },
    (_, row) => (row === 0 ? "S" : ".").padEnd(side - 1, ".") + (row === side - 1 ? "g" : "."),
  );
  const { shots } = filmOf({ spec: "F goal", world: { type: "grid", map, tiles } }, { access: "episodes" });
  expect([...new Set(shots.map(({ spot }) => spot))]).toEqual(expect.arrayContaining(sampledSpots()));
  expect(shots.length).toBeGreaterThan(side * side);
  expect(shots.length).toBeLessThan(4 * side * side);
});

test("a short journey leaves cells out", () => {
  const { shots } = filmOf(lake, { access: "episodes", samples: 6 });
  expect(shots.filter(({ steps }) => steps > 0).at(-1).steps).toBe(6);
  // It has only arrived at its last cell.
  const spots = new Set(shots.map(({ spot }) => spot));
  expect([...spots]).toEqual(expect.arrayContaining(sampledSpots()));
  expect(spots.size).toBeLessThanOrEqual(7);
});

test("a round comes after the shots that led to it, and counts their steps", () => {
  const { frames } = filmOf(lake, { access: "episodes", samples: 2000 });
  let steps = 0;
  const rounds = frames.flatMap(({ shots, round }) => {
    steps = shots?.at(-1).steps ?? steps;
    return round ? { ...round, filmed: steps } : [];
  });
  expect(rounds.length).toBeGreaterThan(5);
  expect(rounds.filter((round) => round.steps !== round.samples || round.filmed > round.steps)).toEqual([]);
});

test("there is no journey from any state, or in a world that is not drawn", () => {
  expect(filmOf(lake, { samples: 500 })).toMatchObject({ report: { access: "any-state" }, shots: [] });
  const { report, shots } = filmOf(prism, { access: "episodes", samples: 500 });
  expect(report.samples).toBeGreaterThan(0);
  expect(shots).toEqual([]);
});
