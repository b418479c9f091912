import { expect, test } from "vitest";
import { crossingsIn, layOut } from "../../web/src/drawing/graph-layout";
import { lightPalette } from "../../web/src/drawing/palette";
import { Slice } from "../../web/src/drawing/slice";
import { csvOf } from "../../web/src/share/csv";

test("a chart's CSV keeps text as text, and numbers as numbers", () => {
  expect(csvOf([["=cmd|' /C calc'!A0", 'say "a, b"', -1.5, undefined, "-x\ny"]])).toBe(
    `'=cmd|' /C calc'!A0,"say ""a, b""",-1.5,,"'-x\ny"\n`,
  );
});

test("an overlay's colours span the values that occur, and leave out hopeless places", () => {
  const sliceOf = (...chances) => new Slice(new Float32Array(chances.flatMap((chance) => [0, chance])), "chance");
  const narrow = sliceOf(0, 0.992, 0.999, Number.NaN);
  expect([0, 1, 2, 3].map((spot) => narrow.color(spot, lightPalette))).toEqual([
    null,
    lightPalette.heatLow,
    lightPalette.heatHigh,
    null,
  ]);
  expect([0, 1, 2].map((spot) => narrow.caption(spot))).toEqual(["0%", "99.2%", "99.9%"]);
  expect(sliceOf(0.5, 0.5 + 1e-7).hasScale).toBe(false);
});

test("Safe Delivery's graph is laid out without a crossing", () => {
  const line = (...points) => ({ points });
  expect(crossingsIn({ routes: [line([0, 0], [2, 2]), line([0, 2], [2, 0]), line([2, 2], [3, 0])] })).toBe(1);
  const nodes = ["start", "B", "sniffed", "stolen", "delivered"].map((id) => ({ id, width: 80, height: 30 }));
  const edges = ["start sniffed", "start B", "B stolen", "B delivered", "sniffed delivered"].map((edge) => {
    const [from, to] = edge.split(" ");
    return { from, to, label: [60, 14] };
  });
  for (const direction of ["LR", "TB"]) expect(crossingsIn(layOut(nodes, edges, direction))).toBe(0);
});
