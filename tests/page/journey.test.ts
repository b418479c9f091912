import { expect, test } from "vitest";
import { isLit } from "../../web/src/drawing/darkness";
import { Journey } from "../../web/src/drawing/journey";
import { gridOf } from "../../web/src/scenario/grid";

/** Each piece is a list of steps and spots. */
function journeyOf(...pieces) {
  const journey = new Journey();
  for (const piece of pieces) journey.add(piece.map(([steps, spot]) => ({ steps, spot })));
  return journey;
}

const walk = (length) => Array.from({ length }, (_, steps) => [steps, steps % 7]);

test("a spot is found from the first shot in it on, across the pieces of the film", () => {
  const journey = journeyOf(walk(3), [
    [2, 0],
    [3, 5],
  ]);
  expect([0, 1, 2, 3, 4].map((index) => journey.foundBy(index))).toEqual([1, 2, 3, 3, 4]);
  const foundAt = (index) => [0, 1, 2, 3, 5].filter((spot) => journey.isAmongFirst(journey.foundBy(index), spot));
  expect([1, 3, 4].map(foundAt)).toEqual([
    [0, 1],
    [0, 1, 2],
    [0, 1, 2, 5],
  ]);
});

test("neither a move nor a trail crosses a reset or a cut", () => {
  const afterReset = [2, 0];
  const afterCut = [50, 4];
  const journey = journeyOf([...walk(3), afterReset, [3, 1], afterCut, [51, 5]]);
  expect([1, 2, 3, 4, 6].map((index) => journey.after(index)?.spot)).toEqual([2, undefined, 1, undefined, undefined]);
  expect([2, 3, 4, 6].map((index) => journey.trailTo(index))).toEqual([[0, 1, 2], [0], [0, 1], [4, 5]]);
  expect(journeyOf(walk(100)).trailTo(99)).toHaveLength(25);
});

test.each([50, 1000, 20_000])("a film of %i shots begins at a walk, and ends within 21 seconds", (length) => {
  const journey = journeyOf(walk(length));
  let frames = 0;
  for (let time = 0; time < length; frames++) time += journey.speedAt(time) / 60;
  expect(journey.speedAt(0)).toBeLessThan(5);
  expect(frames / 60).toBeLessThan(21);
});

test("a wall is lit from the cells around it, but floor is not, and nothing is across the edge", () => {
  const grid = gridOf({ type: "grid", map: ["#.S#", "#.##", "####"] });
  const litFrom = (visited) =>
    grid.world.map.map((cells, row) =>
      [...cells]
        .map((_, column) => (isLit(grid, { has: (spot) => spot === visited }, row, column) ? "o" : " "))
        .join(""),
    );
  expect(litFrom(2)).toEqual(["  oo", "  oo", "    "]);
  expect(litFrom(3)).toEqual(["   o", "  oo", "    "]);
});
