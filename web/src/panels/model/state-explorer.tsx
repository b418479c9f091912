import type { JSX } from "preact";
import { type ModelState, modeNames } from "../../core/protocol";
import { exploredState, goBack, goTo, goToValues, hasLeftRun, unreachableValues } from "../../state/exploring";
import { costToGoName } from "../../state/overlay";
import { pause } from "../../state/playback";
import { colors } from "../../state/store";
import { formatChance, formatNumber, formatProbability } from "../../support/wording";
import { NumberField, Swatch } from "../../ui/controls";

const mostActions = 40;

function changesTo(values: number[], state: ModelState): string {
  const changes = state.variables.flatMap(({ name, isBoolean }, place) =>
    values[place] === state.values[place] ? [] : `${name}=${isBoolean ? values[place] === 1 : values[place]}`,
  );
  return changes.join(", ") || "no change";
}

function Variables({ state }: { state: ModelState }): JSX.Element {
  const values = unreachableValues.value ?? state.values;
  return (
    <fieldset class="row variables" aria-label="Variables">
      {state.variables.map(({ name, isBoolean, least, most }, place) => {
        const set = (value: number): Promise<void> => goToValues(values.with(place, value));
        return isBoolean ? (
          <label key={name}>
            {name}
            <input type="checkbox" checked={values[place] === 1} onChange={() => set(values[place] === 1 ? 0 : 1)} />
          </label>
        ) : (
          <NumberField key={name} name={name} value={values[place]} least={least} most={most} whole onChange={set} />
        );
      })}
    </fieldset>
  );
}

function Actions({ state }: { state: ModelState }): JSX.Element {
  const shown = state.actions.filter(({ chosen }, place) => chosen || place < mostActions);
  return (
    <table class="comparison listing">
      {shown.length < state.actions.length && (
        <caption>
          These are {shown.length} of {state.actions.length} actions.
        </caption>
      )}
      <thead>
        <tr>
          <th scope="col">Action</th>
          <th scope="col">Chance</th>
          <th scope="col">{costToGoName.value}</th>
          <th scope="col" class="outcomes">
            Leads to
          </th>
        </tr>
      </thead>
      <tbody>
        {shown.map(({ name, chance, cost, chosen, outcomes, outcomeCount }) => (
          <tr key={name} class={chosen ? "chosen" : undefined}>
            <th scope="row">{chosen ? `${name} ✓` : name}</th>
            <td>{formatProbability(chance)}</td>
            <td>{cost === null ? "–" : formatNumber(cost)}</td>
            <td class="outcomes">
              {outcomes.map(({ probability, values, position }) => (
                <button key={position.state} type="button" class="chip" onClick={() => goTo(position)}>
                  {formatChance(probability)}: {changesTo(values, state)}
                </button>
              ))}
              {outcomeCount > outcomes.length && ` and ${outcomeCount - outcomes.length} more`}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function StateSummary({ state: { position, labels, chance } }: { state: ModelState }): JSX.Element {
  return (
    <p class="row hint">
      {position.task === null
        ? "The task is violated here."
        : `Automaton state ${position.task}, ${modeNames[position.mode]}.`}
      {position.task !== null && chance === null && " No run gets here."}
      {labels.map((label) => (
        <span key={label} class="row">
          <Swatch color={colors.value.get(label) ?? "var(--edge)"} />
          {label}
        </span>
      ))}
    </p>
  );
}

/** It pauses the run, which would change what is being typed or aimed at. */
export function StateExplorer(): JSX.Element {
  const state = exploredState.value;
  return (
    <section class="stack explorer" aria-label="State explorer" onFocusIn={pause} onPointerDown={pause}>
      <div class="row">
        <h3>State</h3>
        <span class="hint">Change a value, or click an outcome, to see the policy there.</span>
        <span class="spacer" />
        <button type="button" class="chip" disabled={!hasLeftRun.value} onClick={goBack}>
          Back
        </button>
      </div>
      {state && <Variables state={state} />}
      {state && unreachableValues.value && (
        <p class="warning" role="status">
          No state with these values can be reached.
        </p>
      )}
      {state && !unreachableValues.value && (
        <>
          <StateSummary state={state} />
          {state.actions.length > 0 && <Actions state={state} />}
        </>
      )}
    </section>
  );
}
