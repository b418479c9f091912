import type { JSX } from "preact";
import { firstTask } from "../../scenario/labels";
import { isEmbedded } from "../../state/navigation";
import { inspection } from "../../state/solving";
import { current, editScenario, scenario, world } from "../../state/store";
import { shortened } from "../../support/wording";
import { useLazy } from "../../ui/lazy";
import { PatternBuilder } from "./pattern-builder";
import { spec, TaskEditor, taskProblem } from "./task-editor";

function Reading(): JSX.Element | null {
  const problem = taskProblem.value;
  const reading = inspection.value?.reading;
  if (problem) {
    const { message, fixed } = problem;
    return (
      <p class="problem" data-testid="task-problem">
        <span>{message}</span>
        {fixed !== undefined && (
          <button type="button" onClick={() => editScenario({ spec: fixed })}>
            Fix it
          </button>
        )}
      </p>
    );
  }
  if (!reading) return null;
  return (
    <dl class={inspection.value?.spec === spec.value ? undefined : "outdated"}>
      <dt>Read as</dt>
      <dd>
        <code data-testid="bracketed">{shortened(reading.bracketed, 1000)}</code>
      </dd>
      <dt>In words</dt>
      <dd data-testid="english">{shortened(reading.english ?? "", 1000)}</dd>
    </dl>
  );
}

const loadAutomatonEditor = (): Promise<typeof import("./automaton-editor")> => import("./automaton-editor");

function AutomatonTask(): JSX.Element {
  const AutomatonEditor = useLazy(loadAutomatonEditor)?.AutomatonEditor;
  return (
    <section class="panel task" aria-label="Task">
      <header>
        <h2>Task</h2>
        <span class="hint">An automaton in the HOA format</span>
        <button
          type="button"
          class="chip"
          onClick={() => editScenario({ automaton: undefined, spec: firstTask(world.value) })}
        >
          Type a formula instead
        </button>
      </header>
      {AutomatonEditor ? <AutomatonEditor /> : <p class="hint">Loading the editor…</p>}
    </section>
  );
}

export function TaskPanel(): JSX.Element {
  if (scenario.value.automaton != null) return <AutomatonTask />;
  return (
    <section class="panel task" aria-label="Task">
      <header>
        <h2>Task</h2>
        <span class="hint">
          {isEmbedded.value ? "In Linear Temporal Logic" : "Type Linear Temporal Logic, or click a pattern below"}
        </span>
      </header>
      <TaskEditor />
      <div class="reading" role="status">
        <Reading />
      </div>
      {!isEmbedded.value && current.value.draft === undefined && <PatternBuilder />}
    </section>
  );
}
