import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { leastStepCost } from "../../scenario/costs";
import * as defaults from "../../scenario/defaults";
import * as ranges from "../../scenario/ranges";
import { isChallenge } from "../../state/driving";
import { failure, latestSolution, solution } from "../../state/solving";
import { burstOf, canPlan, change, changeView, current, editScenario, lookAt, mode, scenario } from "../../state/store";
import { Choices, NumberField, Toggle } from "../../ui/controls";
import { Panel, Scroller } from "../../ui/panel";
import { Figures } from "./figures";
import { Failure, Status } from "./status";

const modes = [
  { value: "solve", name: "Plan", hint: "From the known dynamics" } as const,
  { value: "learn", name: "Learn", hint: "From a simulator alone" } as const,
];

const lambdaStops = [0, 0.1, 0.2, 0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100, 200, 500, 1e3, 1e4, 1e6];

function Lambda(): JSX.Element {
  const lambda = scenario.value.lambda ?? defaults.lambda;
  const set = (value: number): void => editScenario({ lambda: value }, burstOf("lambda"));
  return (
    <div class="row lambda">
      <NumberField name="λ" value={lambda} {...ranges.cost} onChange={set} />
      <span class="hint">arrive cheaply</span>
      <input
        type="range"
        aria-label="Lambda"
        aria-valuetext={String(lambda)}
        min={0}
        max={lambdaStops.length - 1}
        value={lambdaStops.findLastIndex((stop) => stop <= lambda)}
        onInput={({ currentTarget }) => set(lambdaStops[Number(currentTarget.value)] ?? defaults.lambda)}
      />
      <span class="hint">live cheaply</span>
    </div>
  );
}

const wish = lookAt("showsAllFigures");

/** Unless the user says otherwise, the long run is shown where it costs more than it must, or has laps. */
const showsLongRun = computed(() => {
  const answer = latestSolution.value;
  const { gain, steps_per_lap: lap } = answer?.report.policy ?? {};
  const matters =
    scenario.value.lambda != null ||
    mode.value === "learn" ||
    (lap ?? 1) > 1 + 1e-9 ||
    (answer !== null && (gain ?? 0) > leastStepCost(answer.world) * (1 + 1e-9));
  return canPlan.value && !isChallenge.value && !answer?.report.property && (wish.value ?? matters);
});

export function AnswerPanel(): JSX.Element {
  const head = (
    <>
      <h2>Answer</h2>
      <Choices
        name="Method"
        choices={canPlan.value ? modes : modes.slice(1)}
        value={mode.value}
        onChange={(value) => change({ mode: value })}
      />
      <span class="spacer" />
      {canPlan.value && !isChallenge.value && !solution.value?.report.property && (
        <Toggle name="Long run" isOn={showsLongRun.value} onChange={(isOn) => changeView({ showsAllFigures: isOn })} />
      )}
    </>
  );
  return (
    <Panel place="answer" name="Answer" head={head}>
      <Scroller>
        {failure.value ? <Failure failure={failure.value} /> : <Figures showsLongRun={showsLongRun.value} />}
        {showsLongRun.value && (
          <fieldset disabled={current.value.draft !== undefined}>
            <Lambda />
          </fieldset>
        )}
      </Scroller>
      <div class="row hint status" role="status">
        <Status />
      </div>
    </Panel>
  );
}
