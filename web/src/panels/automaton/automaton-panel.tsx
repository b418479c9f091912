import { computed, effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import type { AutomatonSketch } from "../../core/protocol";
import { enlarged } from "../../state/arrangement";
import { pinnedTask, pinTask, step, stepIndex, steps } from "../../state/playback";
import { resource } from "../../state/resource";
import { askAbout, isWorking, solution } from "../../state/solving";
import { changeView, lookAt } from "../../state/store";
import { counted, shortened } from "../../support/wording";
import { Toggle } from "../../ui/controls";
import { Diagram, type DiagramEdge, type DiagramNode } from "../../ui/diagram";
import { Panel } from "../../ui/panel";
import { sharedConjuncts, without, wrapped } from "./state-names";

/** More states than this cannot be read in the panel, so it shows a few from the current one on. */
const mostStatesReadable = 5;
const statesAhead = 4;
const mostStatesDrawn = 24;
const mostEdgesDrawn = 100;

const wish = lookAt("showsAllStates");
const showsAll = computed(() => wish.value ?? enlarged.value === "automaton");
const stateCount = computed(() => solution.value?.report.automaton.states ?? 0);
const most = computed(() =>
  showsAll.value ? mostStatesDrawn : stateCount.value > mostStatesReadable ? statesAhead : mostStatesReadable,
);
const runTask = computed(() => step.value?.position.task ?? null);
const previousTask = computed(() => steps.value[stepIndex.value - 1]?.position.task ?? null);
const tookAcceptingEdge = computed(() => step.value?.accepting ?? false);
const wantedCentre = signal(0);
const centre = computed(() =>
  most.value < stateCount.value && wantedCentre.value < stateCount.value ? wantedCentre.value : 0,
);

const sketch = resource(() => {
  const about = solution.value;
  const request = { centre: centre.value, most: most.value };
  return about && (() => askAbout(about, "automaton", request));
});

// The picture stays as it is for as long as it has the current state.
effect(() => {
  const now = pinnedTask.value ?? runTask.value;
  if (now !== null && sketch.value?.about === solution.value && !sketch.value.value.states.some(({ id }) => id === now))
    wantedCentre.value = now;
});

function nodeOf({ id, remaining }: AutomatonSketch["states"][number], shared: string[], width: number): DiagramNode {
  const name = remaining && (without(remaining, shared) || (remaining === "true" ? "done" : "keep it up"));
  return {
    id: String(id),
    lines: name ? wrapped(`${id}: ${name}`, width) : [`state ${id}`],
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
    label: jump ? "jump" : shortened(condition, from === to ? 14 : 20),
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
  const isWordy = states.length > 2 || (states.length === 2 && states.some(({ remaining }) => remaining.length > 24));
  const shared = isWordy ? sharedConjuncts(states.map(({ remaining }) => remaining)) : [];
  const pick = (id: string): void => pinTask(Number(id) === pinnedTask.value || !isCurrent ? null : Number(id));
  const head = (
    <>
      <h2>Automaton</h2>
      <span class="hint aside">Click a state to see its policy</span>
      {total > mostStatesReadable && (
        <Toggle
          name={total > mostStatesDrawn ? "More" : `All ${total}`}
          isOn={showsAll.value}
          onChange={(showsAllStates) => changeView({ showsAllStates })}
        />
      )}
    </>
  );
  const key = [
    total > states.length && `${states.length} of ${counted(total, "state")}.`,
    edges.length > mostEdgesDrawn && `${counted(edges.length - mostEdgesDrawn, "edge")} not drawn.`,
    shared.length > 0 && `Every state also asks for ${shared.join(" & ")}.`,
    "A run must keep taking ✓ edges, and fails where no edge fits.",
    edges.some(({ jump }) => jump) && "A jump is the agent's own choice to commit.",
  ]
    .filter(Boolean)
    .join(" ");
  return (
    <Panel place="automaton" name="Automaton" head={head}>
      <div class={isCurrent ? "stage" : "stage outdated"} inert={!isCurrent}>
        {shown && (
          <Diagram
            name="The task's automaton"
            nodes={states.map((state) => nodeOf(state, shared, states.length > 2 ? 13 : 24))}
            edges={edges.slice(0, mostEdgesDrawn).map(edgeOf)}
            onPick={pick}
          />
        )}
      </div>
      <p class="hint key" title={key}>
        {shown && key}
      </p>
    </Panel>
  );
}
