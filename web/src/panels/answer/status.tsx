import { Hourglass, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { describeDiagnostic } from "../../core/diagnostics";
import type { Failure as Problem } from "../../core/protocol";
import { embeddedPanels } from "../../state/arrangement";
import { isChallenge } from "../../state/driving";
import { toPlace } from "../../state/importing";
import { remarks } from "../../state/remarks";
import { shownDraft } from "../../state/scene";
import { cancel, isWorking, progress, retry, solution } from "../../state/solving";
import { changeView, current, grid, world } from "../../state/store";
import { counted, formatNumber } from "../../support/wording";
import { ActionOrder } from "./action-order";

function Working(): JSX.Element {
  const [now, setNow] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 200);
    return () => clearInterval(timer);
  }, []);
  const seconds = (now - progress.value.began) / 1000;
  const note = shownDraft.value && "The map shows a draft. ";
  if (seconds < 0.3) return <span>{note}Solving…</span>;
  return (
    <>
      {/* Still: without a GPU, WebKit spends its main thread on a moving bar, and the worker waits for that thread. */}
      <Hourglass size={14} role="progressbar" aria-label="Solving" />
      <span class="aside">
        {note}
        {progress.value.phase}… <span aria-hidden="true">{seconds.toFixed(0)} s</span>
      </span>
      <button type="button" class="chip" onClick={cancel}>
        Cancel
      </button>
    </>
  );
}

export function Failure({ failure: { kind, path, line, message } }: { failure: Problem }): JSX.Element {
  if (path === "spec" || (line && path === "automaton")) return <p class="hint">Waiting until the task can be read.</p>;
  if (line && path === "world.source") return <p class="hint">Waiting until the model is complete and sound.</p>;
  if (world.value.type === "simulator" && path === "world")
    return <p class="hint">Only the lcp program can learn this world, as it has to start your simulator.</p>;
  if (toPlace.value === "start" && path === "world.map") return <p class="hint">Waiting until the map has a start.</p>;
  if (path?.startsWith("world.action_order") && grid.value) {
    return (
      <>
        <ActionOrder world={grid.value.world} />
        <p class="problem" data-testid="failure">
          {message}
        </p>
      </>
    );
  }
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

function showRemarks(): void {
  changeView({ view: "why", enlarged: undefined });
  document.querySelector(".panel.view")?.scrollIntoView({ block: "nearest" });
}

export function Status(): JSX.Element | null {
  if (isWorking.value) return <Working />;
  if (current.value.draft !== undefined) return <span>Waiting until the JSON can be read.</span>;
  if (!solution.value) return null;
  const { report, milliseconds, learned } = solution.value;
  const [first, ...others] = isChallenge.value ? [] : remarks.value;
  return (
    <span class="row solved" data-testid="solved" data-milliseconds={milliseconds}>
      {first === undefined ? (
        <span class="aside">
          {learned ? "Learned" : "Solved"} in {formatNumber(Math.max(1, Math.round(milliseconds)))} ms:{" "}
          {counted(report.model.states, "state")}, {formatNumber(report.product.states)} with the task.
        </span>
      ) : embeddedPanels.value?.includes("view") === false ? (
        <span class="warning">{remarks.value.join(" ")}</span>
      ) : (
        <button type="button" class="remark" title={remarks.value.join("\n")} onClick={showRemarks}>
          <TriangleAlert size={15} aria-hidden="true" />
          <span class="aside">{first}</span>
          {others.length > 0 && <span>+{others.length}</span>}
        </button>
      )}
    </span>
  );
}
