import type { JSX } from "preact";
import { burstOf, current, editScenario, scenario } from "../../state/store";

export function Introduction(): JSX.Element {
  const { title, description } = scenario.value;
  const locked = current.value.draft !== undefined;
  return (
    <div class="introduction">
      <input
        type="text"
        aria-label="Title"
        placeholder="Untitled"
        readOnly={locked}
        value={title ?? ""}
        onInput={({ currentTarget }) => editScenario({ title: currentTarget.value }, burstOf("title"))}
      />
      <textarea
        aria-label="Description"
        placeholder="Add a description"
        rows={2}
        readOnly={locked}
        value={description ?? ""}
        onInput={({ currentTarget }) => editScenario({ description: currentTarget.value }, burstOf("description"))}
      />
    </div>
  );
}
