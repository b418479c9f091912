import { Braces, Check, Pencil, Redo2, Settings2, Undo2 } from "lucide-preact";
import type { JSX } from "preact";
import { isEmbedded } from "../../state/arrangement";
import { mapToPaste } from "../../state/importing";
import { isNarrow } from "../../state/preferences";
import { canRedo, canUndo, changeView, current, grid, redo, undo, world } from "../../state/store";
import { IconButton } from "../../ui/controls";
import { lazily } from "../../ui/lazy";
import { Panel } from "../../ui/panel";
import { Popover } from "../../ui/popover";
import { RunControls } from "../run/run-controls";
import { GridView, ZoomButtons } from "./grid-view";
import { Overlays } from "./overlays";
import { BrushBar, Toolbar } from "./toolbar";
import { canPaint, hasTappedEdit } from "./tools";
import { WorldSettings } from "./world-settings";

const JsonEditor = lazily(async () => (await import("./json-editor")).JsonEditor);
const PasteDialog = lazily(async () => (await import("../importing/paste-dialog")).PasteDialog);
const TableView = lazily(async () => (await import("./table-view")).TableView);
const CarView = lazily(async () => (await import("./car-view")).CarView);
const ModelView = lazily(async () => (await import("../model/model-view")).ModelView);
const SimulatorView = lazily(async () => (await import("./simulator-view")).SimulatorView);

function Picture(): JSX.Element {
  if (world.value.type === "prism") return <ModelView model={world.value} />;
  if (world.value.type === "simulator") return <SimulatorView />;
  const map = grid.value;
  return (
    <div class="workbench">
      {map && canPaint.value && <Toolbar />}
      {map && canPaint.value && isNarrow.value && <BrushBar />}
      {map && <GridView grid={map} />}
      {world.value.type === "mdp" && <TableView world={world.value} />}
      {world.value.type === "mountain-car" && <CarView />}
      <RunControls />
      <div class="row below">
        <Overlays />
        {map && !isNarrow.value && <ZoomButtons />}
      </div>
      {map && mapToPaste.value !== null && <PasteDialog world={map.world} text={mapToPaste.value} />}
    </div>
  );
}

function EditButtons({ showsJson }: { showsJson: boolean }): JSX.Element {
  const map = grid.value;
  const hasBrushes = map && !showsJson;
  return (
    <>
      {(canPaint.value || !hasBrushes) && (
        <>
          <IconButton icon={Undo2} name="Undo" class="quiet" onClick={undo} disabled={!canUndo.value} />
          <IconButton icon={Redo2} name="Redo" class="quiet" onClick={redo} disabled={!canRedo.value} />
          {hasBrushes && (
            <Popover icon={Settings2} name="Size and rules">
              {(close) => <WorldSettings grid={map} onDone={close} />}
            </Popover>
          )}
          <IconButton
            icon={Braces}
            name="JSON"
            named
            class="quiet"
            aria-pressed={showsJson}
            disabled={current.value.draft !== undefined}
            onClick={() => changeView({ showsJson: !showsJson })}
          />
        </>
      )}
      {hasBrushes && isNarrow.value && (
        <IconButton
          icon={hasTappedEdit.value ? Check : Pencil}
          name={hasTappedEdit.value ? "Done" : "Edit"}
          named
          onClick={() => {
            hasTappedEdit.value = !hasTappedEdit.value;
          }}
        />
      )}
    </>
  );
}

export function WorldPanel(): JSX.Element {
  // With a draft, the picture would show an older world than the one being typed.
  const showsJson = current.value.draft !== undefined || Boolean(current.value.showsJson);
  const hasBrushBar = grid.value && canPaint.value && !showsJson && !isNarrow.value;
  const head = (
    <>
      <h2>World</h2>
      {hasBrushBar ? <BrushBar /> : <span class="spacer" />}
      {grid.value && !showsJson && isNarrow.value && !canPaint.value && <ZoomButtons />}
      {!isEmbedded.value && <EditButtons showsJson={showsJson} />}
    </>
  );
  return (
    <Panel place="world" name="World" head={head}>
      {showsJson ? <JsonEditor /> : <Picture />}
    </Panel>
  );
}
