import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { core } from "./load";

// The core drops the end of a message from "On the command line" on before the page sees it.

test("every flag in the page's core comes after the words at which a message is cut", () => {
  const binary = readFileSync(`${import.meta.dirname}/../../web/generated/lcp.wasm`, "latin1");
  const withFlags = binary.split("\0").filter((text) => /^[ -~]+$/.test(text) && / --[a-z]{3}/.test(text));
  expect(withFlags.length).toBeGreaterThan(5);
  expect(withFlags.filter((text) => /--[a-z]/.test(text.split("On the command line")[0]))).toEqual([]);
});

const table = { type: "mdp", initial: "s", states: { s: { labels: ["a"], actions: { go: {} } } } };
const prism = { type: "prism", source: "mdp const N; module m x : [0..N]; [] true -> true; endmodule" };
const icy = { type: "grid", map: ["S.g", "..."], slip: 0.01, tiles: { g: { labels: ["a"] } } };

test.each([
  ["solve", { spec: "F x=1", world: prism }, "needs a value."],
  [
    "solve",
    { spec: "F a", world: { ...icy, map: ["S".padEnd(99, "g")], movers: Array(5).fill({ label: "b", at: [0, 9] }) } },
    "each pickup by 2.)",
  ],
  ["solve", "HOA: v1", "It is a task, not a world."],
  ["learn", { spec: "F a", world: table }, "Learn from a log."],
  ["learn", { spec: "F a", world: icy, learning: { method: "paper" } }, "100 samples for each pair, say."],
])("a refusal keeps its cause and names no flag: %#", (method, scenario, ending) => {
  const { message } = core(method, typeof scenario === "string" ? scenario : JSON.stringify(scenario)).failure;
  expect(message.slice(-ending.length)).toBe(ending);
});
