import * as defaults from "./defaults";
import { gridOf } from "./grid";
import type { Scenario } from "./schema";

/** No step costs less. A PRISM model's own rewards are not read here, so they may be 0. */
export function leastStepCost(world: Scenario["world"]): number {
  if (world.type === "prism") return world.cost ? 0 : defaults.stepCost;
  if (world.type === "simulator") return 0;
  if (world.type === "mountain-car") return defaults.stepCost;
  const [usual, priced] =
    world.type === "grid"
      ? [world.cost ?? defaults.stepCost, [...gridOf(world).tiles.values()]]
      : [defaults.stepCost, Object.values(world.states).flatMap((state) => Object.values(state.actions ?? {}))];
  return priced.reduce((least, { cost }) => Math.min(least, cost ?? usual), Number.POSITIVE_INFINITY);
}
