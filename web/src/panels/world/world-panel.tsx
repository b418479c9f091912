import { signal, useSignalEffect } from "@preact/signals";
import { Maximize, Redo2, Undo2, ZoomIn, ZoomOut } from "lucide-preact";
import type { JSX } from "preact";
import type { PrismWorld } from "../../scenario/schema";
import { isEmbedded } from "../../state/navigation";
import { canRedo, canUndo, current, grid, redo, undo, world } from "../../state/store";
import { Choices, IconButton } from "../../ui/controls";
import { useLazy } from "../../ui/lazy";
import { RunControls } from "../run/run-controls";
import { CarView } from "./car-view";
import { GridView } from "./grid-view";
import { Overlays } from "./overlays";
import { PasteDialog } from "./paste-dialog";
import { TableView } from "./table-view";
import { Toolbar } from "./toolbar";
import { fitView, isZoomed, moveView } from "./viewport";
import { WorldSettings } from "./world-settings";

const tab = signal<"picture" | "json">("picture");
const loadJsonEditor = (): Promise<typeof import("./json-editor")> => import("./json-editor");

const loadModelView = (): Promise<typeof import("../model/model-view")> => import("../model/model-view");
const tabNames = { grid: "Paint", mdp: "Graph", "mountain-car": "Hill", prism: "Model" };

function JsonTab(): JSX.Element {
  const JsonEditor = useLazy(loadJsonEditor)?.JsonEditor;
  return JsonEditor ? <JsonEditor /> : <p class="hint">Loading the editor…</p>;
}

function ModelTab({ model }: { model: PrismWorld }): JSX.Element {
  const ModelView = useLazy(loadModelView)?.ModelView;
  return ModelView ? <ModelView model={model} /> : <p class="hint">Loading the editor…</p>;
}

function PictureTab(): JSX.Element {
  if (world.value.type === "prism") return <ModelTab model={world.value} />;
  const map = grid.value;
  const editable = map && !isEmbedded.value;
  return (
    <>
      {editable && <Toolbar />}
      {map && <GridView grid={map} />}
      {world.value.type === "mdp" && <TableView world={world.value} />}
      {world.value.type === "mountain-car" && <CarView />}
      <Overlays />
      <RunControls />
      {editable && <WorldSettings grid={map} />}
      {editable && <PasteDialog world={map.world} />}
    </>
  );
}

export function WorldPanel(): JSX.Element {
  // The picture would show an older world than the one being typed.
  useSignalEffect(() => {
    if (current.value.draft !== undefined && tab.value !== "json") tab.value = "json";
  });
  const tabs = [
    { value: "picture", name: tabNames[world.value.type] } as const,
    { value: "json", name: "JSON" } as const,
  ];
  return (
    <section class="panel world" aria-label="World">
      {!isEmbedded.value && (
        <header>
          <h2>World</h2>
          <Choices
            name="Way of editing"
            choices={tabs}
            value={tab.value}
            onChange={(value) => {
              tab.value = value;
            }}
          />
          <span class="spacer" />
          <IconButton icon={Undo2} name="Undo" onClick={undo} disabled={!canUndo.value} />
          <IconButton icon={Redo2} name="Redo" onClick={redo} disabled={!canRedo.value} />
          {grid.value && tab.value === "picture" && (
            <>
              <IconButton
                icon={ZoomOut}
                name="Zoom out"
                class="desktop-only"
                onClick={() => moveView(1 / 1.5)}
                disabled={!isZoomed.value}
              />
              <IconButton icon={ZoomIn} name="Zoom in" onClick={() => moveView(1.5)} />
              <IconButton icon={Maximize} name="Fit the map" onClick={fitView} disabled={!isZoomed.value} />
            </>
          )}
        </header>
      )}
      {tab.value === "json" ? <JsonTab /> : <PictureTab />}
    </section>
  );
}
