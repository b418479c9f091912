import type { JSX } from "preact";
import * as defaults from "../../scenario/defaults";
import type { Grid } from "../../scenario/grid";
import { resize } from "../../scenario/painting";
import * as ranges from "../../scenario/ranges";
import { largestSide } from "../../scenario/schema";
import { mapToPaste } from "../../state/pasting";
import { burstOf, editWorld } from "../../state/store";
import { NumberField } from "../../ui/controls";

export function WorldSettings({ grid: { world, rows, columns } }: { grid: Grid }): JSX.Element {
  return (
    <div class="row settings">
      <NumberField
        name="Rows"
        value={rows}
        least={1}
        most={largestSide}
        whole
        patient
        onChange={(value) => editWorld(resize(world, value, columns))}
      />
      <NumberField
        name="Columns"
        value={columns}
        least={1}
        most={largestSide}
        whole
        patient
        onChange={(value) => editWorld(resize(world, rows, value))}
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
          mapToPaste.value = world.map.join("\n");
        }}
      >
        Paste a map
      </button>
    </div>
  );
}
