import type { JSX } from "preact";
import * as defaults from "../../scenario/defaults";
import type { Grid } from "../../scenario/grid";
import { resize } from "../../scenario/painting";
import * as ranges from "../../scenario/ranges";
import { type GridWorld, largestSide } from "../../scenario/schema";
import { notify } from "../../state/notices";
import { mapToPaste } from "../../state/pasting";
import { burstOf, editWorld } from "../../state/store";
import { NumberField } from "../../ui/controls";
import { fitView } from "./viewport";

function resizeTo(world: GridWorld, rows: number, columns: number): void {
  const resized = resize(world, rows, columns);
  const gone = (world.movers ?? [])
    .filter((mover) => !resized.movers?.includes(mover))
    .map(({ label }) => `“${label}”`);
  editWorld(resized);
  fitView();
  if (gone.length > 0) notify(`Movers that no longer fit were removed: ${gone.join(", ")}. Undo brings them back.`);
}

export function WorldSettings({
  grid: { world, rows, columns },
  onDone,
}: {
  grid: Grid;
  onDone: () => void;
}): JSX.Element {
  return (
    <div class="settings">
      <NumberField
        name="Rows"
        value={rows}
        least={1}
        most={largestSide}
        whole
        patient
        onChange={(value) => resizeTo(world, value, columns)}
      />
      <NumberField
        name="Columns"
        value={columns}
        least={1}
        most={largestSide}
        whole
        patient
        onChange={(value) => resizeTo(world, rows, value)}
      />
      <NumberField
        name="Slip everywhere"
        value={world.slip ?? defaults.slip}
        {...ranges.chance}
        onChange={(slip) => editWorld({ ...world, slip }, burstOf("slip"))}
      />
      <NumberField
        name="Step cost"
        value={world.cost ?? defaults.stepCost}
        {...ranges.cost}
        onChange={(cost) => editWorld({ ...world, cost }, burstOf("cost"))}
      />
      <label>
        <input
          type="checkbox"
          checked={world.stay ?? defaults.stay}
          onChange={({ currentTarget }) => editWorld({ ...world, stay: currentTarget.checked })}
        />
        May stay
      </label>
      <button
        type="button"
        onClick={() => {
          onDone();
          mapToPaste.value = world.map.join("\n");
        }}
      >
        Paste a map
      </button>
    </div>
  );
}
