import * as v from "valibot";
import { exerciseSchema } from "./exercise";
import { lookSchema } from "./look";

// The shape that the page needs in order to draw and edit a scenario. Whether it makes sense is for the core to say.
// Objects are loose, so that keys the page does not know survive an edit.

export const largestSide = 512;
export const windDirections = ["up", "down", "left", "right"] as const;
export const moveKinds = [4, 8, "heading"] as const;
export const drifts = ["sideways", "none", "any"] as const;

const number = v.nullish(v.number());
const flag = v.nullish(v.boolean());
const text = v.nullish(v.string());
const labels = v.nullish(v.array(v.string()));
const position = v.strictTuple([v.number(), v.number()]);

const tile = v.looseObject({
  labels,
  cost: number,
  slip: number,
  wall: flag,
  start: flag,
  trap: flag,
  pickup: flag,
  door: text,
  teleport: v.nullish(position),
  wind: v.nullish(v.looseObject({ to: v.picklist(windDirections), chance: number })),
});

const mover = v.looseObject({
  label: v.string(),
  at: v.nullish(position),
  chase: number,
  route: v.nullish(v.array(position)),
});

function isRectangle(rows: string[]): boolean {
  const columns = [...(rows[0] ?? "")].length;
  return columns > 0 && columns <= largestSide && rows.every((row) => [...row].length === columns);
}

const gridWorld = v.looseObject({
  type: v.literal("grid"),
  map: v.pipe(v.array(v.string()), v.maxLength(largestSide), v.check(isRectangle)),
  tiles: v.nullish(v.record(v.string(), tile)),
  cost: number,
  slip: number,
  stay: flag,
  movers: v.nullish(v.array(mover)),
  fences: v.nullish(v.array(v.strictTuple([position, position]))),
  wrap: flag,
  moves: v.nullish(v.union([v.number(), v.literal("heading")])),
  facing: v.nullish(v.picklist(windDirections)),
  drift: v.nullish(v.picklist(drifts)),
  action_order: labels,
});

const distribution = v.union([v.string(), v.record(v.string(), v.number())]);

const tableWorld = v.looseObject({
  type: v.literal("mdp"),
  initial: distribution,
  states: v.record(
    v.string(),
    v.looseObject({
      labels,
      actions: v.nullish(v.record(v.string(), v.looseObject({ cost: number, to: v.nullish(distribution) }))),
    }),
  ),
});

const carWorld = v.looseObject({ type: v.literal("mountain-car"), bins: v.nullish(position) });

const prismWorld = v.looseObject({
  type: v.literal("prism"),
  source: v.string(),
  constants: v.nullish(v.record(v.string(), v.union([v.number(), v.boolean()]))),
  cost: text,
});

const simulatorWorld = v.looseObject({ type: v.literal("simulator") });

const scenario = v.looseObject({
  version: v.nullish(v.literal(1)),
  title: text,
  description: text,
  spec: text,
  automaton: text,
  properties: text,
  lambda: number,
  gain_slack: number,
  risk: number,
  pace: text,
  world: v.variant("type", [gridWorld, tableWorld, carWorld, prismWorld, simulatorWorld]),
  learning: v.nullish(
    v.looseObject({
      samples: number,
      samples_per_pair: number,
      seed: number,
      method: text,
      access: text,
      known: text,
      epsilon_probability: number,
      epsilon_value: v.nullish(v.union([v.number(), v.string()])),
      delta: number,
      beta: number,
      discount: number,
      learning_rate: number,
      episode_steps: number,
      shaped_cost: number,
    }),
  ),
  counts: v.optional(v.unknown()),
  logs: v.optional(v.unknown()),
  colors: v.nullish(v.record(v.string(), v.string())),
});

export type CellPosition = v.InferOutput<typeof position>;
export type Tile = v.InferOutput<typeof tile>;
export type Mover = v.InferOutput<typeof mover>;
export type GridWorld = v.InferOutput<typeof gridWorld>;
export type TableWorld = v.InferOutput<typeof tableWorld>;
export type PrismWorld = v.InferOutput<typeof prismWorld>;
export type Distribution = v.InferOutput<typeof distribution>;
export type Scenario = v.InferOutput<typeof scenario>;

export function isScenario(value: unknown): value is Scenario {
  return v.is(scenario, value);
}

/** What a link and the browser's storage hold. */
export const documentSchema = v.looseObject({
  scenario,
  mode: v.picklist(["solve", "learn"]),
  ...lookSchema.entries,
  exercise: v.optional(exerciseSchema),
  /** What was typed in the JSON tab, while it cannot be read as a scenario. */
  draft: v.optional(v.string()),
});

export type Document = v.InferOutput<typeof documentSchema>;

/** If not, the world can only be learned. */
export function hasDynamics(world: Scenario["world"]): boolean {
  return (
    world.type === "grid" ||
    world.type === "prism" ||
    (world.type === "mdp" &&
      Object.values(world.states).some((state) => Object.values(state.actions ?? {}).some(({ to }) => to != null)))
  );
}

export function documentOf(scenario: Scenario): Document {
  return { scenario, mode: "solve", seed: 1 };
}

/** A record's own entry: a label may well be called "constructor". */
export function own<T>(record: Record<string, T> | null | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
