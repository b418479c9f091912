import type { JSX } from "preact";
import { costToGoName } from "../../state/overlay";
import { inspectedActions } from "../../state/scene";
import { formatNumber, formatProbability } from "../../support/wording";

/** What each action would give, if the agent were optimal afterwards. */
export function ActionComparison({ title }: { title: string }): JSX.Element {
  const actions = inspectedActions.value;
  return (
    <>
      <strong>{title}</strong>
      {actions.length > 0 && (
        <table class="comparison">
          <thead>
            <tr>
              <th scope="col">Action</th>
              <th scope="col">Chance</th>
              <th scope="col">{costToGoName.value}</th>
            </tr>
          </thead>
          <tbody>
            {actions.slice(0, 12).map(({ name, chance, cost, chosen }) => (
              <tr key={name} class={chosen ? "chosen" : undefined}>
                <th scope="row">{chosen ? `${name} ✓` : name}</th>
                <td>{formatProbability(chance)}</td>
                <td>{cost === null ? "–" : formatNumber(cost)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
