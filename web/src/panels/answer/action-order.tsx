import type { JSX } from "preact";
import type { GridWorld } from "../../scenario/schema";
import { editWorld } from "../../state/store";

const knownOrders: [environment: string, order: string[]][] = [
  ["Frozen Lake", ["left", "down", "right", "up"]],
  ["Cliff Walking", ["up", "right", "down", "left"]],
];

/** Asks what a log means by the actions 0, 1, 2 and so on. */
export function ActionOrder({ world }: { world: GridWorld }): JSX.Element {
  const set = (order: string[]): void => editWorld({ ...world, action_order: order.length > 0 ? order : undefined });
  return (
    <div class="row">
      {knownOrders.map(([environment, order]) => (
        <button key={environment} type="button" class="chip" title={order.join(", ")} onClick={() => set(order)}>
          As in {environment}
        </button>
      ))}
      <input
        type="text"
        aria-label="The actions, in order"
        placeholder="up, down, left, right"
        defaultValue={world.action_order?.join(", ")}
        onChange={({ currentTarget }) => set(currentTarget.value.split(/[\s,]+/).filter(Boolean))}
      />
    </div>
  );
}
