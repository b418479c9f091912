import type { JSX } from "preact";
import * as defaults from "../../scenario/defaults";
import * as ranges from "../../scenario/ranges";
import { isWorking } from "../../state/solving";
import { burstOf, canPlan, change, current, editScenario, mode, scenario } from "../../state/store";
import { Choices, NumberField } from "../../ui/controls";
import { Figures } from "./figures";
import { Status } from "./status";
import { Why } from "./why";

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

export function AnswerPanel(): JSX.Element {
  const { draft } = current.value;
  return (
    <section class="panel answer" aria-label="Answer" data-working={isWorking.value}>
      <header>
        <h2>Answer</h2>
        <Choices
          name="Method"
          choices={canPlan.value ? modes : modes.slice(1)}
          value={mode.value}
          onChange={(value) => change({ mode: value })}
        />
      </header>
      <Figures />
      <fieldset class="stack" disabled={draft !== undefined}>
        <Lambda />
      </fieldset>
      <div class="stack" role="status">
        <Status />
        <Why />
      </div>
    </section>
  );
}
