import type { JSX } from "preact";
import * as ranges from "../../scenario/ranges";
import type { Scenario } from "../../scenario/schema";
import { inspection } from "../../state/solving";
import { burstOf, editScenario, scenario } from "../../state/store";
import { NumberField } from "../../ui/controls";

// What the views Learning and Compare both set.

export type Learning = NonNullable<Scenario["learning"]>;

export function setLearning(changes: Learning, gesture?: unknown): void {
  editScenario({ learning: { ...scenario.value.learning, ...changes } }, gesture);
}

/** Typing a number is undone as a whole. */
export function typeLearning(changes: Learning): void {
  setLearning(changes, burstOf("learning"));
}

const baselineFields = [
  { key: "discount", name: "Discount", range: ranges.chance },
  { key: "learning_rate", name: "Learning rate", range: ranges.positiveChance },
  { key: "episode_steps", name: "Steps in an episode", range: { ...ranges.episodeSteps, whole: true } },
  { key: "shaped_cost", name: "Shaped cost of progress", range: ranges.chance },
] as const;

export function BaselineSettings(): JSX.Element {
  const options = scenario.value.learning ?? {};
  return (
    <details>
      <summary>Settings of LCRL</summary>
      <div class="row settings-row">
        {baselineFields.map(({ key, name, range }) => (
          <NumberField
            key={key}
            name={name}
            value={options[key] ?? inspection.value?.baselines?.[key]}
            {...range}
            onChange={(value) => typeLearning({ [key]: value })}
          />
        ))}
        <button
          type="button"
          disabled={baselineFields.every(({ key }) => options[key] == null)}
          onClick={() => setLearning(Object.fromEntries(baselineFields.map(({ key }) => [key, undefined])))}
        >
          Back to the paper's
        </button>
      </div>
    </details>
  );
}
