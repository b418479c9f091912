import type { JSX } from "preact";
import { readAsciiMap } from "../../scenario/ascii";
import type { GridWorld } from "../../scenario/schema";
import { mapToPaste } from "../../state/pasting";
import { editWorld } from "../../state/store";
import { Dialog } from "../../ui/controls";
import { fitView } from "./viewport";

function close(): void {
  mapToPaste.value = null;
}

export function PasteDialog({ world }: { world: GridWorld }): JSX.Element | null {
  if (mapToPaste.value === null) return null;
  const pasted = readAsciiMap(mapToPaste.value, world);
  const use = (): void => {
    if (pasted.problem === undefined) editWorld(pasted.world);
    fitView();
    close();
  };
  return (
    <Dialog title="Map as text" onClose={close}>
      <label class="stacked">
        One character for each cell: # is a wall, S the start, and . or a space the floor. A new character becomes a
        label.
        <textarea
          class="mono"
          rows={12}
          wrap="off"
          spellcheck={false}
          autofocus
          value={mapToPaste.value}
          onInput={({ currentTarget }) => {
            mapToPaste.value = currentTarget.value;
          }}
        />
      </label>
      <div class="row">
        <button type="button" class="primary" disabled={pasted.problem !== undefined} onClick={use}>
          Use this map
        </button>
        <span role="status" class={pasted.problem ? "complaint" : "hint"}>
          {pasted.problem === undefined ? pasted.notes.join(" ") : pasted.problem}
        </span>
      </div>
    </Dialog>
  );
}
