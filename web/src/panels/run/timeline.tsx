import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Step } from "../../core/protocol";
import { lastIndex, seek, stepIndex, steps } from "../../state/playback";
import { latestSolution } from "../../state/solving";
import { colors } from "../../state/store";

const mostRows = 6;

/** Keeps its rows while a new answer is on its way, so that the page does not jump. */
const rows = computed(() => latestSolution.value?.taskLabels.slice(0, mostRows) ?? []);

/** A path that covers the steps in which `holds` is true. Step i lies around x = i. */
function marks(run: Step[], holds: (step: Step) => boolean): string {
  const half = Math.max(0.42, run.length / 500);
  return run.map((step, index) => (holds(step) ? `M${index - half},0h${2 * half}v1h${-2 * half}z` : "")).join("");
}

function Track({
  name,
  color,
  holds,
}: {
  name: string;
  color: string | undefined;
  holds: (step: Step) => boolean;
}): JSX.Element {
  const run = steps.value;
  const count = run.filter(holds).length;
  return (
    <svg
      role="img"
      aria-label={`${name}: in ${count} of ${run.length} steps`}
      viewBox={`-0.5 0 ${Math.max(1, run.length)} 1`}
      preserveAspectRatio="none"
    >
      <path d={marks(run, holds)} fill={color} />
    </svg>
  );
}

function Scrubber(): JSX.Element {
  return (
    <div class="scrubber">
      <span class="playhead" style={{ left: `${(100 * (stepIndex.value + 0.5)) / (lastIndex.value + 1)}%` }} />
      <input
        type="range"
        aria-label="Step of the run"
        min={0}
        max={lastIndex.value}
        value={stepIndex.value}
        disabled={lastIndex.value === 0}
        onInput={({ currentTarget }) => seek(Number(currentTarget.value))}
      />
    </div>
  );
}

export function Timeline(): JSX.Element {
  return (
    <div class="timeline" title={`From the top: when ${rows.value.join(", ")} held, and when a ✓ edge was taken`}>
      <div class="tracks">
        {rows.value.map((label) => (
          <Track
            key={label}
            name={label}
            color={colors.value.get(label) ?? "var(--soft-ink)"}
            holds={(step) => step.labels.includes(label)}
          />
        ))}
        <Track name="✓ accepting" color="currentColor" holds={(step) => step.accepting} />
      </div>
      <Scrubber />
    </div>
  );
}
