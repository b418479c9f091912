import type { JSX } from "preact";
import * as defaults from "../../scenario/defaults";
import type { Grid } from "../../scenario/grid";
import { lostIn } from "../../scenario/imported";
import { fitted, resize } from "../../scenario/painting";
import * as ranges from "../../scenario/ranges";
import { drifts, type GridWorld, largestSide, moveKinds, windDirections } from "../../scenario/schema";
import { mapToPaste } from "../../state/importing";
import { notify } from "../../state/notices";
import { burstOf, editWorld } from "../../state/store";
import { NumberField, Select, Toggle } from "../../ui/controls";
import { fitView } from "./viewport";

/** For a change that may leave something without a place. */
function reshape(world: GridWorld, changed: GridWorld): void {
  const lost = lostIn(world, changed);
  editWorld(changed);
  if (lost) notify(`${lost} Undo brings them back.`);
}

function resizeTo(world: GridWorld, rows: number, columns: number): void {
  reshape(world, resize(world, rows, columns));
  fitView();
}

const moveChoices = moveKinds.map((value) => ({
  value,
  name: { 4: "Four", 8: "Eight", heading: "Forward and turns" }[value],
}));
const facings = windDirections.map((value) => ({ value, name: value }));
const driftChoices = drifts.map((value) => ({
  value,
  name: { sideways: "goes sideways", none: "stays in place", any: "does any action" }[value],
}));

function MotionSettings({ world }: { world: GridWorld }): JSX.Element {
  return (
    <>
      <Select
        name="A slip"
        choices={driftChoices}
        value={world.drift ?? defaults.drift}
        onChange={(drift) => editWorld({ ...world, drift })}
      />
      <Select
        name="Moves"
        choices={moveChoices}
        value={world.moves ?? defaults.moves}
        onChange={(moves) => editWorld({ ...world, moves, facing: undefined, action_order: undefined })}
      />
      {world.moves === "heading" && (
        <Select
          name="Starts facing"
          choices={facings}
          value={world.facing ?? defaults.facing}
          onChange={(facing) => editWorld({ ...world, facing })}
        />
      )}
      <Toggle
        name="May stay"
        isOn={world.stay ?? defaults.stay}
        onChange={(stay) =>
          editWorld({
            ...world,
            stay,
            action_order: world.action_order?.includes("stay") ? undefined : world.action_order,
          })
        }
      />
      <Toggle
        name="Edges wrap round"
        isOn={world.wrap ?? defaults.wrap}
        onChange={(wrap) => reshape(world, fitted({ ...world, wrap }))}
      />
    </>
  );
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
        name="Step cost"
        value={world.cost ?? defaults.stepCost}
        {...ranges.cost}
        onChange={(cost) => editWorld({ ...world, cost }, burstOf("cost"))}
      />
      <NumberField
        name="Slip everywhere"
        value={world.slip ?? defaults.slip}
        {...ranges.chance}
        onChange={(slip) => editWorld({ ...world, slip }, burstOf("slip"))}
      />
      <MotionSettings world={world} />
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
