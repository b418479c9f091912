import { expect, test } from "vitest";
import { conjoin } from "../../web/src/panels/task/patterns";
import { withFenceToggled } from "../../web/src/scenario/fences";
import { formatScenario } from "../../web/src/scenario/format";
import { gridOf } from "../../web/src/scenario/grid";
import { withTypedMap } from "../../web/src/scenario/imported";
import { labelInTask, labelsOf, withoutLabel } from "../../web/src/scenario/labels";
import { fitted, paint, resize } from "../../web/src/scenario/painting";
import { isScenario } from "../../web/src/scenario/schema";
import { lineCells } from "../../web/src/scenario/shapes";
import { core, examples } from "../wasm/load";

function randomBelow(seed) {
  let state = seed;
  return (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
}

const room = { type: "grid", map: ["S...", "....", "...g"], tiles: { g: { labels: ["goal"] } } };
const kinds = "wall erase start label pickup trap cost ice wind door teleport mover route".split(" ");

test("whatever is painted, the core reads the world and no label is lost", () => {
  let withThinWalls = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const below = randomBelow(seed);
    let world = room;
    for (let stroke = 0; stroke < 30; stroke++) {
      const grid = gridOf(world);
      const [from, to] = [below(grid.symbols.length), below(grid.symbols.length)];
      const label = ["goal", "key", "é x"][below(3)];
      const brush = {
        kind: kinds[below(kinds.length)],
        label,
        cost: below(3),
        slip: 0.5,
        wind: { to: "up", chance: 1 },
        chase: 0,
        addsStart: below(2) === 0,
      };
      const edit = below(15);
      const kept = labelsOf(world).filter((other) => edit !== 0 || other !== label);
      if (edit === 0) world = withoutLabel(world, label);
      else if (edit === 1) world = resize(world, 1 + below(5), 1 + below(5));
      else if (edit === 2) world = fitted({ ...world, wrap: !world.wrap });
      else if (edit <= 6) world = withFenceToggled(world, from, edit <= 4 ? (from + 1) % grid.symbols.length : to);
      else world = paint(world, brush, [from, ...lineCells(grid, from, to)]);
      withThinWalls += world.fences ? 1 : 0;
      const text = formatScenario({ spec: "true", world });
      expect(core("read", text).value, text).toMatchObject({ problem: null, warnings: [] });
      expect(labelsOf(world), text).toEqual(expect.arrayContaining(kept));
      expect(isScenario(JSON.parse(text))).toBe(true);
    }
  }
  expect(withThinWalls).toBeGreaterThan(500);
});

test.each(examples)("%s is written back as the same scenario", (_name, text) => {
  expect(JSON.parse(formatScenario(JSON.parse(text)))).toEqual(JSON.parse(text));
});

test("a map that is typed into a world keeps the world's tiles, and says what no longer fits", () => {
  const fenced = withFenceToggled(room, 10, 11);
  const typed = { type: "grid", map: ["Sg🙂"], tiles: { g: { labels: ["g"] }, "🙂": { labels: ["🙂"] } } };
  expect(withTypedMap(fenced, typed)).toEqual({
    world: { ...typed, tiles: { ...typed.tiles, ...room.tiles } },
    notes: ["New labels: 🙂.", "Some thin walls no longer fit, and were removed."],
  });
});

test("adding a pattern never changes how the task before it is read", () => {
  const labels = ["a", "b", "F", "until", "Goal", "x|y", 'say "hi"', "ª·"];
  const world = { type: "grid", map: ["S"], tiles: { S: { labels } } };
  const read = (spec) => core("read", JSON.stringify({ spec, world })).value.reading.bracketed;
  for (const task of [
    "a | b",
    "a -> b",
    "a <=> b",
    "a or b",
    "a ∨ b",
    "a ^ b",
    "a U b",
    "F(a | b)",
    "<>a",
    "F<=3 a",
    ...labels.map((label) => `F ${labelInTask(label)}`),
  ]) {
    expect(read(conjoin(task, "G b"))).toBe(read(`(${task}) & G b`));
  }
});
