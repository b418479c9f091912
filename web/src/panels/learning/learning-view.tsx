import type { JSX } from "preact";
import { current } from "../../state/store";
import { LearningProgress } from "./certificate";
import { LearningOptions } from "./learning-options";

export function LearningView(): JSX.Element {
  return (
    <div class="stack learning">
      <fieldset class="stack" disabled={current.value.draft !== undefined}>
        <LearningOptions />
      </fieldset>
      <LearningProgress />
    </div>
  );
}
