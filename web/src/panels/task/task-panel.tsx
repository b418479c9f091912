import { Blocks } from "lucide-preact";
import type { JSX } from "preact";
import { firstTask } from "../../scenario/labels";
import { isEmbedded } from "../../state/arrangement";
import { inspection } from "../../state/solving";
import { current, editScenario, scenario, world } from "../../state/store";
import { shortened } from "../../support/wording";
import { lazily } from "../../ui/lazy";
import { Panel, Scroller } from "../../ui/panel";
import { Popover } from "../../ui/popover";
import { PatternBuilder } from "./pattern-builder";
import { spec, TaskEditor, taskProblem } from "./task-editor";

function Reading(): JSX.Element | null {
  const problem = taskProblem.value;
  const reading = inspection.value?.reading;
  if (spec.value.trim() === "") return <p class="hint">Type what the agent must do, or pick a pattern.</p>;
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
    <div class={inspection.value?.spec === spec.value ? undefined : "outdated"}>
      <p data-testid="english">{shortened(reading.english ?? "", 1000)}</p>
      <p class="hint bracketed">
        Read as <code data-testid="bracketed">{shortened(reading.bracketed, 1000)}</code>
      </p>
    </div>
  );
}

const AutomatonEditor = lazily(async () => (await import("./automaton-editor")).AutomatonEditor);

function AutomatonTask(): JSX.Element {
  const head = (
    <>
      <h2>Task</h2>
      <span class="hint aside">An automaton in HOA, or a reward machine</span>
      <button
        type="button"
        class="chip"
        onClick={() => editScenario({ automaton: undefined, spec: firstTask(world.value) })}
      >
        Type a formula instead
      </button>
    </>
  );
  return (
    <Panel place="task" name="Task" head={head}>
      <AutomatonEditor />
    </Panel>
  );
}

export function TaskPanel(): JSX.Element {
  if (scenario.value.automaton != null) return <AutomatonTask />;
  const head = (
    <>
      <h2>Task</h2>
      <span class="hint aside">in Linear Temporal Logic</span>
      {!isEmbedded.value && current.value.draft === undefined && (
        <Popover icon={Blocks} name="Patterns" named>
          {(close) => <PatternBuilder onDone={close} />}
        </Popover>
      )}
    </>
  );
  return (
    <Panel place="task" name="Task" head={head}>
      <TaskEditor />
      <Scroller class="reading">
        <div role="status">
          <Reading />
        </div>
      </Scroller>
    </Panel>
  );
}
