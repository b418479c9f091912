import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { learningMethods } from "../../core/protocol";
import * as defaults from "../../scenario/defaults";
import * as ranges from "../../scenario/ranges";
import { openLogs } from "../../share/logs";
import { defaultSamplesPerPair, inspection, solution } from "../../state/solving";
import { editScenario, scenario, world } from "../../state/store";
import { NumberField } from "../../ui/controls";
import { Premises } from "./premises";
import { BaselineSettings, setLearning, typeLearning } from "./settings";

export const methodNames = {
  certified: "Certified",
  paper: "LCP as published",
  lcrl: "LCRL",
  "lcrl-shaped": "Shaped LCRL",
};

/** The paper's method is run as published, so choosing it drops what the paper does not have. */
function chooseMethod(method: string): void {
  const { epsilon_value: value } = scenario.value.learning ?? {};
  const asPublished = { access: undefined, known: undefined, epsilon_value: value === "none" ? undefined : value };
  setLearning({ method, ...(method === "paper" && asPublished) });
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
            onChange={() => setLearning({ samples: isLimited ? undefined : 20_000, samples_per_pair: undefined })}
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
          onChange={(value) => typeLearning({ samples: value })}
        />
      )}
      {samples == null && (isLimited || !isCertified) && (
        <NumberField
          name="Samples of each state and action"
          value={samples_per_pair ?? defaultSamplesPerPair}
          {...ranges.samplesPerPair}
          whole
          onChange={(value) => typeLearning({ samples_per_pair: value })}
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
  const epsilonValue = options.epsilon_value ?? usual?.epsilon_value;
  return (
    <div class="row settings-row">
      <select
        aria-label="Way of learning"
        value={options.method ?? defaults.method}
        onChange={({ currentTarget }) => chooseMethod(currentTarget.value)}
      >
        {learningMethods.map((method) => (
          <option key={method} value={method}>
            {methodNames[method]}
          </option>
        ))}
      </select>
      <Premises />
      <Budget />
      {options.method?.startsWith("lcrl") && <BaselineSettings />}
      <details>
        <summary>Tolerances and logs</summary>
        <div class="row settings-row">
          <NumberField
            name="Seed"
            value={options.seed ?? defaults.seed}
            {...ranges.count}
            whole
            onChange={(seed) => typeLearning({ seed })}
          />
          <NumberField
            name="Chance within"
            value={options.epsilon_probability ?? usual?.epsilon_probability}
            {...ranges.epsilonProbability}
            onChange={(value) => typeLearning({ epsilon_probability: value })}
          />
          {epsilonValue !== "none" && (
            <NumberField
              name="Value within"
              value={typeof epsilonValue === "number" ? epsilonValue : undefined}
              {...ranges.epsilonValue}
              onChange={(value) => typeLearning({ epsilon_value: value })}
            />
          )}
          <NumberField
            name="Risk of error δ"
            value={options.delta ?? usual?.delta}
            {...ranges.positiveChance}
            onChange={(delta) => typeLearning({ delta })}
          />
          <NumberField
            name="Rarest transition β"
            value={options.beta ?? usual?.beta ?? undefined}
            {...ranges.positiveChance}
            onChange={(beta) => typeLearning({ beta })}
          />
          {options.beta != null && (
            <button type="button" onClick={() => setLearning({ beta: undefined })}>
              Forget β
            </button>
          )}
          {world.value.type !== "simulator" && <Log />}
        </div>
      </details>
    </div>
  );
}
