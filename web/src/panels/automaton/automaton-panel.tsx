import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { AutomatonSketch } from "../../core/protocol";
import { pinnedTask, pinTask, step, stepIndex, steps } from "../../state/playback";
import { resource } from "../../state/resource";
import { askAbout, isWorking, solution } from "../../state/solving";
import { counted, shortened } from "../../support/wording";
import { Diagram, type DiagramEdge, type DiagramNode } from "../../ui/diagram";
import { sharedConjuncts, without, wrapped } from "./state-names";

const mostStatesDrawn = 16;
const statesAroundCurrent = 7;
const mostEdgesDrawn = 60;

const isLarge = computed(() => (solution.value?.report.automaton.states ?? 0) > mostStatesDrawn);
const runTask = computed(() => step.value?.position.task ?? null);
const previousTask = computed(() => steps.value[stepIndex.value - 1]?.position.task ?? null);
const tookAcceptingEdge = computed(() => step.value?.accepting ?? false);
const centre = computed(() => (isLarge.value ? (pinnedTask.value ?? runTask.value ?? previousTask.value ?? 0) : 0));

const sketch = resource(() => {
  const about = solution.value;
  const request = { centre: centre.value, most: isLarge.value ? statesAroundCurrent : mostStatesDrawn };
  return about && (() => askAbout(about, "automaton", request));
});

function nodeOf({ id, remaining }: AutomatonSketch["states"][number], shared: string[]): DiagramNode {
  const name = remaining && (without(remaining, shared) || (remaining === "true" ? "done" : "keep it up"));
  return {
    id: String(id),
    lines: name ? wrapped(`${id}: ${name}`) : [`state ${id}`],
    description: `State ${id}${name ? `: ${remaining}` : ""}`,
    initial: id === 0,
    highlighted: id === (pinnedTask.value ?? runTask.value),
    pressed: id === pinnedTask.value,
  };
}

function edgeOf({ from, to, condition, accepting, jump }: AutomatonSketch["edges"][number]): DiagramEdge {
  return {
    from: String(from),
    to: String(to),
    label: jump ? "jump" : shortened(condition, from === to ? 16 : 24),
    kind: jump ? "jump" : accepting ? "accepting" : undefined,
    highlighted:
      pinnedTask.value === null &&
      from === previousTask.value &&
      to === runTask.value &&
      (jump || accepting === tookAcceptingEdge.value),
  };
}

export function AutomatonPanel(): JSX.Element {
  const shown = solution.value || isWorking.value ? sketch.value : undefined;
  const isCurrent = shown?.about === solution.value;
  const total = shown?.about.report.automaton.states ?? 0;
  const { states = [], edges = [] } = shown?.value ?? {};
  const shared = states.length > 2 ? sharedConjuncts(states.map(({ remaining }) => remaining)) : [];
  const pick = (id: string): void => pinTask(Number(id) === pinnedTask.value || !isCurrent ? null : Number(id));
  return (
    <section class="panel automaton" aria-label="Automaton">
      <header>
        <h2>Automaton</h2>
        <span class="hint">What remains to be done. Click a state to see its policy.</span>
      </header>
      {shared.length > 0 && (
        <p class={isCurrent ? "hint" : "hint outdated"}>
          In every state below, also <code>{shared.join(" & ")}</code>
        </p>
      )}
      <div class={isCurrent ? "scroller" : "scroller outdated"} inert={!isCurrent}>
        {shown && (
          <Diagram
            name="The task's automaton"
            nodes={states.map((state) => nodeOf(state, shared))}
            edges={edges.slice(0, mostEdgesDrawn).map(edgeOf)}
            direction="TB"
            onPick={pick}
          />
        )}
      </div>
      {isCurrent && (
        <p class="hint">
          {total > states.length && `It has ${counted(total, "state")}; these are the next from the current one. `}
          {edges.length > mostEdgesDrawn && `${counted(edges.length - mostEdgesDrawn, "edge")} not drawn. `}A run
          succeeds if it keeps taking ✓ edges, and fails where no edge fits.
          {edges.some(({ jump }) => jump) && " A dashed jump is the agent's own choice to commit."}
        </p>
      )}
    </section>
  );
}
