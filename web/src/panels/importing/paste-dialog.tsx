import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { withTypedMap } from "../../scenario/imported";
import type { GridWorld } from "../../scenario/schema";
import { adopt } from "../../share/opening";
import { mapToPaste } from "../../state/importing";
import { changeView, editWorld } from "../../state/store";
import { Dialog } from "../../ui/controls";
import { useReading } from "./use-reading";

function close(): void {
  mapToPaste.value = null;
}

export function PasteDialog({ world, text }: { world: GridWorld; text: string }): JSX.Element {
  const files = useMemo(() => [{ name: "Pasted map", bytes: new TextEncoder().encode(text) }], [text]);
  const options = useMemo(() => ({ symbols: Object.keys(world.tiles ?? {}).join("") }), [world]);
  const { reading, isCurrent } = useReading(files, options);
  const opened = reading?.problem === undefined && reading?.content ? reading : undefined;
  const typed =
    opened?.kind === "ownMap" && opened.content?.world.type === "grid"
      ? withTypedMap(world, opened.content.world)
      : undefined;
  const notes = [
    ...(typed ? typed.notes : [opened?.reading, "It opens as new work."]),
    ...(opened?.warnings ?? []).map(({ message }) => message),
  ];
  const problem = text.trim() === "" ? "The map is empty." : (reading?.problem ?? "This is no map. Open it as a file.");
  const use = (): void => {
    close();
    if (typed) editWorld(typed.world);
    else if (opened) adopt(opened, "what was pasted");
    changeView({ camera: undefined });
  };
  return (
    <Dialog title="Map as text" onClose={close}>
      <label class="stacked">
        One character for each cell: # is a wall, S the start, and . or a space the floor. A new character becomes a
        label. Frozen Lake's rows, Pacman layouts, craft and MovingAI maps, and whole scenarios are recognised.
        <textarea
          class="mono"
          rows={12}
          wrap="off"
          spellcheck={false}
          autofocus
          value={text}
          onInput={({ currentTarget }) => {
            mapToPaste.value = currentTarget.value;
          }}
        />
      </label>
      <div class="row">
        <button type="button" class="primary" disabled={!opened || !isCurrent} onClick={use}>
          Use this map
        </button>
        <span role="status" class={opened ? "hint" : "complaint"}>
          {opened ? notes.filter(Boolean).join(" ") : reading && problem}
        </span>
      </div>
    </Dialog>
  );
}
