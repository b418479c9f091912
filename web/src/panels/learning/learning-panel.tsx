import type { JSX } from "preact";
import { isEmbedded } from "../../state/navigation";
import { current } from "../../state/store";
import { LearningProgress } from "./certificate";
import { Compare } from "./compare";
import { LearningOptions } from "./learning-options";

export function LearningPanel(): JSX.Element {
  return (
    <section class="panel learning" aria-label="Learning">
      <header>
        <h2>Learning</h2>
        <span class="hint">From samples alone</span>
      </header>
      <fieldset class="stack" disabled={current.value.draft !== undefined}>
        <LearningOptions />
      </fieldset>
      <LearningProgress />
      {!isEmbedded.value && <Compare />}
    </section>
  );
}
