import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { describeDiagnostic } from "../../core/diagnostics";
import { cancel, failure, isWorking, progress, retry, solution } from "../../state/solving";
import { current } from "../../state/store";
import { counted, formatChance, formatNumber } from "../../support/wording";

function Working(): JSX.Element {
  const [now, setNow] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 200);
    return () => clearInterval(timer);
  }, []);
  const seconds = (now - progress.value.began) / 1000;
  if (seconds < 0.3) return <p class="row hint status">Solving…</p>;
  return (
    <p class="row hint status">
      <progress aria-label="Solving" />
      <span>
        {progress.value.phase}… <span aria-hidden="true">{seconds.toFixed(0)} s</span>
      </span>
      <button type="button" class="chip" onClick={cancel}>
        Cancel
      </button>
    </p>
  );
}

export function Status(): JSX.Element | null {
  if (isWorking.value) return <Working />;
  if (current.value.draft !== undefined) return <p class="hint status">Waiting until the JSON can be read.</p>;
  if (failure.value) {
    const { kind, path, line, message } = failure.value;
    if (line && (path === "spec" || path === "automaton"))
      return <p class="hint status">Waiting until the task can be read.</p>;
    if (line && path === "world.source")
      return <p class="hint status">Waiting until the model is complete and sound.</p>;
    return (
      <p class="problem" data-testid="failure">
        <span>
          {describeDiagnostic({ path, message })} {kind === "crash" && "Your work is safe."}
        </span>
        {(kind === "crash" || kind === "stopped") && (
          <button type="button" onClick={retry}>
            Solve again
          </button>
        )}
      </p>
    );
  }
  if (!solution.value) return null;
  const { report, milliseconds, learned } = solution.value;
  const isImpossible = report.optimum?.probability === 0 && report.optimum.probability_error === 0;
  const lapSteps = report.policy.steps_per_lap ?? 1;
  const shares = Object.entries(report.policy.label_frequency ?? {})
    .filter(([, share]) => share > 0)
    .slice(0, 8)
    .map(([label, share]) => `${label} ${formatChance(share)}`);
  const lapsCostExtra =
    lapSteps > 1 + 1e-9 && !learned && (report.policy.gain ?? 0) > (report.optimum?.gain ?? 0) * (1 + 1e-4);
  return (
    <>
      {isImpossible && (
        <p class="warning">No policy can satisfy this task in this world, so there are no costs to compare.</p>
      )}
      {lapSteps > 1 + 1e-9 && (
        <p data-testid="laps">
          A lap every {formatNumber(lapSteps, 3)} steps. Share of the time: {shares.join(", ")}.
        </p>
      )}
      {lapsCostExtra && (
        <p class="hint">
          Laps cost more than resting, so the optimum can only be approached. This policy pays a little more, and does
          come round.
        </p>
      )}
      {report.warnings.map(({ path, message }) => (
        <p key={message + path} class="warning">
          {describeDiagnostic({ path: path === "spec" || path === "automaton" ? undefined : path, message })}
        </p>
      ))}
      <p class="hint status" data-testid="solved" data-milliseconds={milliseconds}>
        {learned ? "Learned" : "Solved"} in {formatNumber(Math.max(1, Math.round(milliseconds)))} ms:{" "}
        {counted(report.model.states, "state")} in the world, {formatNumber(report.product.states)} with the task.
      </p>
    </>
  );
}
