import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { learningMethods } from "../../core/protocol";
import * as defaults from "../../scenario/defaults";
import * as ranges from "../../scenario/ranges";
import type { Scenario } from "../../scenario/schema";
import { openLogs } from "../../share/logs";
import { defaultSamplesPerPair, inspection, solution } from "../../state/solving";
import { burstOf, editScenario, scenario } from "../../state/store";
import { NumberField } from "../../ui/controls";

export const methodNames = {
  certified: "Certified",
  paper: "LCP as published",
  lcrl: "LCRL",
  "lcrl-shaped": "Shaped LCRL",
};

function set(changes: NonNullable<Scenario["learning"]>): void {
  editScenario({ learning: { ...scenario.value.learning, ...changes } }, burstOf("learning"));
}

function Budget(): JSX.Element {
  const { method, samples, samples_per_pair } = scenario.value.learning ?? {};
  const isCertified = (method ?? defaults.method) === "certified";
  const isLimited = samples != null || samples_per_pair != null;
  return (
    <>
      {isCertified && (
        <label>
          <input
            type="checkbox"
            checked={isLimited}
            onChange={() => set({ samples: isLimited ? undefined : 20_000, samples_per_pair: undefined })}
          />
          Limit samples
        </label>
      )}
      {samples != null && (
        <NumberField
          name="Samples in all"
          value={samples}
          {...ranges.count}
          whole
          onChange={(value) => set({ samples: value })}
        />
      )}
      {samples == null && (isLimited || !isCertified) && (
        <NumberField
          name="Samples of each state and action"
          value={samples_per_pair ?? defaultSamplesPerPair}
          {...ranges.samplesPerPair}
          whole
          onChange={(value) => set({ samples_per_pair: value })}
        />
      )}
    </>
  );
}

function hasLogs(): boolean {
  return (scenario.value.counts ?? scenario.value.logs) != null;
}

function Log(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const forget = (): void =>
    editScenario({ counts: undefined, logs: undefined, learning: { ...scenario.value.learning, samples: undefined } });
  return (
    <>
      <button
        type="button"
        onClick={() => chooser.current?.click()}
        title="A CSV file with the columns state, action and next state"
      >
        Learn from a log
      </button>
      {hasLogs() && (
        <button type="button" onClick={forget}>
          Forget the logs
        </button>
      )}
      <input
        ref={chooser}
        type="file"
        hidden
        multiple
        data-testid="log"
        onChange={async ({ currentTarget }) => {
          await openLogs([...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
    </>
  );
}

export function LearningOptions(): JSX.Element {
  const options = scenario.value.learning ?? {};
  const report = solution.value?.report;
  const usual = report?.certificate ?? report?.schedule ?? inspection.value?.tolerances;
  return (
    <div class="row settings-row">
      <select
        aria-label="Way of learning"
        value={options.method ?? defaults.method}
        onChange={({ currentTarget }) => set({ method: currentTarget.value })}
      >
        {learningMethods.map((method) => (
          <option key={method} value={method}>
            {methodNames[method]}
          </option>
        ))}
      </select>
      <Budget />
      <details>
        <summary>Tolerances and logs</summary>
        <div class="row settings-row">
          <NumberField
            name="Seed"
            value={options.seed ?? defaults.seed}
            {...ranges.count}
            whole
            onChange={(seed) => set({ seed })}
          />
          <NumberField
            name="Chance within"
            value={options.epsilon_probability ?? usual?.epsilon_probability}
            {...ranges.epsilonProbability}
            onChange={(value) => set({ epsilon_probability: value })}
          />
          <NumberField
            name="Value within"
            value={options.epsilon_value ?? usual?.epsilon_value}
            {...ranges.epsilonValue}
            onChange={(value) => set({ epsilon_value: value })}
          />
          <NumberField
            name="Risk of error δ"
            value={options.delta ?? usual?.delta}
            {...ranges.positiveChance}
            onChange={(delta) => set({ delta })}
          />
          <NumberField
            name="Rarest transition β"
            value={options.beta ?? usual?.beta ?? undefined}
            {...ranges.positiveChance}
            onChange={(beta) => set({ beta })}
          />
          {options.beta != null && (
            <button type="button" onClick={() => set({ beta: undefined })}>
              Forget β
            </button>
          )}
          <Log />
        </div>
      </details>
    </div>
  );
}
