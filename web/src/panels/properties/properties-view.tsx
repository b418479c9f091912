import { computed, effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { describeDiagnostic } from "../../core/diagnostics";
import { Engine } from "../../core/engine";
import { launchWorker } from "../../core/launch";
import type { PropertyResult, Reply } from "../../core/protocol";
import { awaitsProperty } from "../../state/importing";
import { changeView, editScenario, scenario } from "../../state/store";
import { formatResult } from "../../support/verdict";
import { counted, shortened } from "../../support/wording";
import "./properties.css";

const pauseAfterEdit = 250;
const checker = new Engine(launchWorker);

/** The task plays no part in it. */
const question = computed(() => {
  const { world, properties } = scenario.value;
  return properties == null ? null : JSON.stringify({ world, properties });
});
const checked = signal<{ question: string; reply: Reply<"check"> } | null>(null);

effect(() => {
  const asked = question.value;
  if (asked === null) return;
  const timer = setTimeout(async () => {
    const reply = await checker.ask("check", asked);
    if (reply.failure?.kind === "stopped") return;
    checked.value = { question: asked, reply };
    const first = reply.value?.results.find(({ refusal }) => refusal === undefined);
    if (first && awaitsProperty.peek()) choose(first);
  }, pauseAfterEdit);
  return () => {
    clearTimeout(timer);
    checker.clear(0);
  };
});

function choose({ property }: PropertyResult): void {
  awaitsProperty.value = false;
  editScenario({ spec: property, automaton: undefined });
}

function Entry({ verdict }: { verdict: PropertyResult }): JSX.Element {
  const { name, property, refusal } = verdict;
  return (
    <li>
      <label>
        <input
          type="radio"
          name="property"
          disabled={refusal !== undefined}
          checked={scenario.value.spec === property}
          onChange={() => choose(verdict)}
        />
        <span>
          {name !== null && <strong>{shortened(name, 60)} </strong>}
          <code>{shortened(property, 300)}</code>
        </span>
        <strong data-testid="result" title={String(verdict.result ?? "")}>
          {formatResult(verdict)}
        </strong>
      </label>
      {refusal !== undefined && <p class="complaint">{refusal}</p>}
    </li>
  );
}

function forget(): void {
  editScenario({ properties: undefined });
  changeView({ view: undefined });
}

export function PropertiesView(): JSX.Element {
  const isCurrent = checked.value?.question === question.value;
  const { value, failure } = checked.value?.reply ?? {};
  return (
    <>
      <div class={isCurrent ? "scroller stack" : "scroller stack outdated"} inert={!isCurrent}>
        {failure && <p class="problem">{describeDiagnostic(failure)}</p>}
        <ul class="properties" aria-label="Properties">
          {value?.results.map((verdict, index) => (
            <Entry key={index} verdict={verdict} />
          ))}
        </ul>
      </div>
      <div class="row">
        <span class="hint aside" role="status">
          {!isCurrent ? "Checking…" : value && `${counted(value.model.states, "state")}. Choose one to see its policy.`}
        </span>
        <button type="button" class="chip" onClick={forget}>
          Remove the list
        </button>
      </div>
    </>
  );
}
