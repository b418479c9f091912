import { type Document, documentOf, isScenario, type Scenario } from "./schema";

const files = import.meta.glob<unknown>("../../../examples/*.json", { eager: true, import: "default" });

export const examples = new Map<string, Scenario>();
for (const [path, content] of Object.entries(files)) {
  if (isScenario(content)) examples.set(path.replace(/^.*\/|\.json$/g, ""), content);
}

export const firstExample = "first-steps";

/** Where the usual seed shows a run that fails, one that succeeds; in the first example, after the wall that it asks for. */
const seeds = new Map([
  [firstExample, 4],
  ["deadline", 3],
  ["safe-delivery", 2],
]);

export function exampleDocument(name: string): Document | undefined {
  const example = examples.get(name);
  return example && { ...documentOf(example), seed: seeds.get(name) ?? 1 };
}

const chapters: [title: string, names: string[]][] = [
  ["First steps", [firstExample, "in-order", "any-order", "deadline"]],
  ["Chance", ["frozen-lake", "frozen-lake-8x8", "windy-cliff", "guard"]],
  ["Tasks that never end", ["patrol", "response", "where-to-settle"]],
  ["Models as text", ["retransmission"]],
  ["From the paper", ["pacman", "mountain-car", "safe-delivery", "infinite-loop-1", "infinite-loop-2"]],
  [
    "The field's benchmarks",
    [
      ...["office-coffee", "office-mail", "office-both", "office-round", "cliff-walking", "cliff-walking-slippery"],
      ...["frozen-lake-100", "csrl-absorbing", "csrl-nursery", "lcrl-slippery-grid", "letter-world", "door-key"],
    ],
  ],
];

/** The examples in teaching order. Those that no chapter names come last. */
export const gallery: [title: string, names: string[]][] = [
  ...chapters,
  ["Missions", [...examples.keys()].filter((name) => !chapters.some(([, names]) => names.includes(name)))],
];

export const blankScenario: Scenario = {
  version: 1,
  title: "My world",
  spec: "F goal",
  world: {
    type: "grid",
    map: ["..........", ".S........", "..........", "..........", "..........", "........g.", ".........."],
    tiles: { g: { labels: ["goal"] } },
  },
};
