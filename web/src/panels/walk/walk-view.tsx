import { computed } from "@preact/signals";
import { ChevronLeft, ChevronRight } from "lucide-preact";
import type { JSX } from "preact";

import { isWorking } from "../../state/solving";
import { colors } from "../../state/store";
import { Chart } from "../../ui/chart";
import { IconButton } from "../../ui/controls";
import { AutomatonStage } from "./automaton-stage";
import { absentColor } from "./board";
import { boardFor } from "./boards";
import { inspected } from "./inspection";
import { facts, goTo, isPlaying, moment, step, steps } from "./moment";
import { PairChart, PairView } from "./pair-view";
import { PlaceView } from "./place-view";
import { recorded, subject } from "./recording";
import { Sheets } from "./sheets";
import { Caption, Key, Scrubber, SliceControls } from "./stage-parts";
import type { Drawing, KeyEntry } from "./step";
import "./walk.css";

const shownWalk = computed(() => moment.value?.walk);
const board = computed(() => {
  const [walk, solution] = [shownWalk.value, moment.peek()?.solution];
  return walk && solution && boardFor(solution, walk, colors.value);
});
const drawing = computed(() => moment.value?.step.draw(moment.value));
const isCurrent = computed(() => moment.value?.solution === subject.value);

function Stepper(): JSX.Element {
  const index = steps.value.indexOf(step.value);
  const turn = (by: number) => (): void => goTo(steps.value[index + by] ?? step.value);
  return (
    <nav class="walk-stepper" aria-label="Steps">
      <IconButton icon={ChevronLeft} name="Back" disabled={index === 0} onClick={turn(-1)} />
      <ol>
        {steps.value.map((other, number) => (
          <li key={other.id}>
            <button
              type="button"
              title={other.title}
              aria-label={`${number + 1}. ${other.title}`}
              aria-current={number === index ? "step" : undefined}
              onClick={() => goTo(other)}
            >
              {number + 1}
            </button>
          </li>
        ))}
      </ol>
      <IconButton
        icon={ChevronRight}
        name="Next"
        named
        class="primary"
        disabled={index === steps.value.length - 1}
        onClick={turn(1)}
      />
    </nav>
  );
}

function Details(): JSX.Element | null {
  const now = moment.value;
  if (!now || !drawing.value || !isCurrent.value || step.value.id === "automaton" || now.walk.states === 0) return null;
  if (now.step.id === "pair") return <PairChart moment={now} />;
  const chart = now.step.chart?.(now);
  return (
    <>
      <div role="status" aria-live={isPlaying.value ? "off" : "polite"} hidden={Boolean(chart) && !inspected.value}>
        <PlaceView moment={now} step={now.step} drawing={drawing.value} />
      </div>
      {chart && <Chart {...chart} height={100} />}
    </>
  );
}

export function Side(): JSX.Element {
  if (!facts.value || (!subject.value && !isWorking.value))
    return <p class="hint">The steps follow once there is an answer.</p>;
  return (
    <div class="walk-side">
      <Stepper />
      <div aria-live="polite">
        <h3>{step.value.title}</h3>
        <p>{step.value.text(facts.value)}</p>
      </div>
      <Details />
    </div>
  );
}

function keyOf({ key, panes }: Drawing): KeyEntry[] {
  const now = moment.value;
  if (!now) return key;
  const marks =
    now.step.film === "policy" && !board.value?.showsActions
      ? now.cells.map((cell) => cell && panes[0]?.mark(cell).action)
      : [];
  const actions = [...new Set(marks)].filter((action) => action != null).sort((a, b) => a.name.localeCompare(b.name));
  const hasJumps =
    now.walk.crossings.some(({ jump }) => jump) &&
    key.some(({ name }) => name.includes("action") || name === "keeps it");
  return [
    ...(actions.length > 0 ? actions.slice(0, 7) : key),
    ...(hasJumps && now.step.film !== "samples" ? [{ name: "jump", sign: "◆", ink: now.palette.accent }] : []),
    { name: now.solution.learned ? "not met" : "cannot occur", color: absentColor(now.palette) },
  ];
}

function Picture(): JSX.Element {
  const now = moment.value;
  const failure = recorded.value?.failure;
  if (!subject.value && !isWorking.value) return <p class="walk-wait hint">There is no answer to walk through.</p>;
  if (step.value.id === "automaton") return <AutomatonStage />;
  if (failure) return <p class="walk-wait">{failure.message} Only the automaton can be shown.</p>;
  if (!now || !board.value || !drawing.value || now.step.id === "automaton")
    return <p class="walk-wait hint">Recording the steps…</p>;
  if (now.walk.states === 0) {
    return (
      <p class="walk-wait">In this world the task is lost from the very start, so the product has no state to show.</p>
    );
  }
  const shown = board.value;
  const { panes } = drawing.value;
  return (
    <div class={isCurrent.value ? "walk-picture" : "walk-picture outdated"} inert={!isCurrent.value}>
      <Key entries={keyOf(drawing.value)} />
      <div class="walk-panes">
        {panes.map((pane, index) => (
          <div key={index}>
            {pane.name && <h3>{pane.name}</h3>}
            <Sheets moment={now} marks={now.marks} board={shown} pane={pane} showsEdges={now.step.id === "product"} />
          </div>
        ))}
      </div>
      <SliceControls walk={now.walk} note={shown.note} />
      {now.step.id === "pair" ? <PairView moment={now} /> : <Caption text={now.step.caption(now)} />}
      <Scrubber position={now.step.position?.(now) ?? ""} />
    </div>
  );
}

export function Stage(): JSX.Element {
  return (
    <div class="walk-stage">
      <Picture />
    </div>
  );
}
