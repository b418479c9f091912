import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { PrismWorld } from "../../scenario/schema";
import { isEmbedded } from "../../state/navigation";
import { failureIn } from "../../state/solving";
import { burstOf, editWorld, world } from "../../state/store";
import { type Source, SourceEditor } from "../../ui/source-editor";
import { RunControls } from "../run/run-controls";
import { ModelSettings } from "./model-settings";
import { StateExplorer } from "./state-explorer";

const source: Source = {
  name: "PRISM model",
  text: computed(() => (world.value.type === "prism" ? world.value.source : "")),
  problem: failureIn("world.source"),
  onEdit(text): void {
    const model = world.peek();
    if (model.type === "prism") editWorld({ ...model, source: text }, burstOf("model"));
  },
  keyword: /^(mdp|dtmc|const|int|double|bool|formula|label|global|(end)?(module|rewards|init)|true|false)\b/,
  comment: /^\/\/.*/,
};

export function ModelView({ model }: { model: PrismWorld }): JSX.Element {
  return (
    <>
      {!isEmbedded.value && <SourceEditor source={source} />}
      <ModelSettings model={model} />
      <RunControls />
      <StateExplorer />
    </>
  );
}
