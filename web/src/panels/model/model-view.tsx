import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { PrismWorld } from "../../scenario/schema";
import { isEmbedded } from "../../state/arrangement";
import { isChallenge } from "../../state/driving";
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
      <div class="model">
        {!isEmbedded.value && (
          <div class="stack">
            <SourceEditor source={source} />
          </div>
        )}
        <div class="scroller stack">
          <ModelSettings model={model} />
          {!isChallenge.value && <StateExplorer />}
        </div>
      </div>
      <RunControls />
    </>
  );
}
