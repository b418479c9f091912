import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

/** The folders of core/, lowest first. Each may include from those before it. */
const layers = [
  ...["include", "support", "ltl", "automata", "model", "solve", "worlds", "plan", "check", "learn"],
  ...["explain", "session", "formats", "api", "cli"],
];

const core = `${import.meta.dirname}/../../core`;
const files = readdirSync(core, { recursive: true }).filter((file) => /\.[ch]pp$/.test(file));
const textOf = (file) => readFileSync(`${core}/${file}`, "utf8");

/** As paths from core/, or as written for a header that is not ours. */
const includes = files.flatMap((from) =>
  [...textOf(from).matchAll(/^\s*#\s*include\s*["<]([^">]+)/gm)].map(([, path]) => ({
    from,
    to: path.startsWith("lcp/") ? `include/${path}` : path,
  })),
);

const layerOf = (path) => path.split("/")[0];
const kindOf = (path) => path.match(/^worlds\/([^/]+)\//)?.[1];
const learnerOf = (path) => path.match(/^learn\/([^/]+)\//)?.[1];
const isProof = (path) => path.startsWith("learn/certified/proof/");

/** What an include may not do, and one that does. */
const rules = {
  "runs up the layers": {
    isBroken: ({ from, to }) => layers.indexOf(layerOf(to)) > layers.indexOf(layerOf(from)),
    example: { from: "plan/planner.cpp", to: "session/answer.hpp" },
  },
  "hides its layer behind a relative path": {
    isBroken: ({ to }) => to.startsWith("."),
    example: { from: "plan/planner.cpp", to: "../session/answer.hpp" },
  },
  "tells the numerics of worlds or tasks": {
    isBroken: ({ from, to }) => {
      const isNumeric = (path) =>
        /^(solve\/|model\/(mdp|mdp_view|end_components|attractor|qualitative_reachability|quotient)\.)/.test(path);
      return isNumeric(from) && layers.includes(layerOf(to)) && layerOf(to) !== "support" && !isNumeric(to);
    },
    example: { from: "model/end_components.hpp", to: "model/product.hpp" },
  },
  "enters a kind of world, but from its reader": {
    isBroken: ({ from, to }) =>
      kindOf(to) !== undefined &&
      kindOf(from) !== kindOf(to) &&
      !from.startsWith(`formats/scenario/${kindOf(to)}_`) &&
      // A task may be written in PRISM's property language whatever the kind of its world.
      !(from === "worlds/world_description.cpp" && to.startsWith("worlds/prism/properties/")),
    example: { from: "explain/view.cpp", to: "worlds/grid/grid_info.hpp" },
  },
  "enters a learner's folder": {
    isBroken: ({ from, to }) => learnerOf(to) !== undefined && learnerOf(from) !== learnerOf(to),
    example: { from: "learn/certified/forecast.cpp", to: "learn/paper/sampler.hpp" },
  },
  "shows a learner a built world": {
    isBroken: ({ from, to }) => learnerOf(from) !== undefined && /^(worlds\/|learn\/(named_counts|ledger))/.test(to),
    example: { from: "learn/paper/sampler.cpp", to: "worlds/world_info.hpp" },
  },
  "lets the proof rest on the steering": {
    isBroken: ({ from, to }) => isProof(from) && learnerOf(to) !== undefined && !isProof(to),
    example: { from: "learn/certified/proof/proof.cpp", to: "learn/certified/candidate.hpp" },
  },
  "brings JSON outside the formats and the page's replies": {
    isBroken: ({ from, to }) => layerOf(to) === "nlohmann" && !["formats", "api"].includes(layerOf(from)),
    example: { from: "session/answer.cpp", to: "nlohmann/json.hpp" },
  },
};

describe.each(Object.entries(rules))("an include that %s", (_name, { isBroken, example }) => {
  test("is not in the core", () => expect(includes.filter(isBroken)).toEqual([]));
  test("would be found", () => expect(isBroken(example)).toBe(true));
});

test("every folder has its place among the layers, and every layer is included", () => {
  expect(new Set(files.map(layerOf))).toEqual(new Set(layers));
  expect(includes.map(({ to }) => layerOf(to))).toEqual(expect.arrayContaining(layers));
});

test("nothing asks an object for its kind", () => {
  expect(files.filter((file) => /\b(dynamic_cast|dynamic_pointer_cast|typeid)\b/.test(textOf(file)))).toEqual([]);
});
