import type { JSX } from "preact";
import { defaultSamplesPerPair, solution } from "../../state/solving";
import { burstOf, editScenario, scenario } from "../../state/store";
import { NumberField } from "../../ui/controls";
import { formatNumber } from "../../ui/wording";

export function Learning(): JSX.Element {
  const options = scenario.value.learning;
  const set = (changes: NonNullable<typeof options>): void =>
    editScenario({ learning: { ...options, ...changes } }, burstOf("learning"));
  const { samples, schedule } = solution.value?.report ?? {};
  const most = Number.MAX_SAFE_INTEGER;
  return (
    <>
      <div class="row">
        {options?.samples == null ? (
          <NumberField
            name="Samples of each state and action"
            value={options?.samples_per_pair ?? defaultSamplesPerPair}
            least={1}
            most={most}
            whole
            onChange={(value) => set({ samples_per_pair: value })}
          />
        ) : (
          <NumberField
            name="Samples in all"
            value={options.samples}
            least={1}
            most={most}
            whole
            onChange={(value) => set({ samples: value })}
          />
        )}
        <NumberField
          name="Seed"
          value={options?.seed ?? 1}
          least={0}
          most={most}
          whole
          onChange={(seed) => set({ seed })}
        />
      </div>
      {samples !== undefined && schedule && (
        <p class="hint" data-testid="samples">
          Learned from {formatNumber(samples)} samples, and scored on the true dynamics. The paper's theorem asks for{" "}
          {schedule.total === null ? "more than 1e308" : formatNumber(schedule.total)}
          {schedule.drawn ? ", and all were drawn." : ", so its guarantee does not apply."}
        </p>
      )}
    </>
  );
}
