import type { JSX } from "preact";
import type { Losses } from "../../core/protocol";
import { awaitsRequest, requestAnalysis, showsLosses, why } from "../../state/analysis";
import { stopDriving } from "../../state/driving";
import { replay } from "../../state/playback";
import { outdatedSolution, solution } from "../../state/solving";
import { grid } from "../../state/store";
import { formatChance, formatNumber, shortened } from "../../support/wording";

function LossTable({ losses }: { losses: Losses }): JSX.Element {
  const rows = [
    { place: "at the start", action: "", probability: losses.at_start },
    ...losses.moves,
    { place: "elsewhere", action: "", probability: losses.elsewhere },
  ];
  const lost = rows.reduce((sum, { probability }) => sum + probability, 0);
  const showFailure = (): void => {
    stopDriving();
    replay(losses.likeliest_failure.steps);
  };
  return (
    <div class="stack">
      <table class="comparison listing">
        <thead>
          <tr>
            <th scope="col">Place</th>
            <th scope="col">Move</th>
            <th scope="col">Of all runs</th>
            <th scope="col">Of the losses</th>
          </tr>
        </thead>
        <tbody>
          {rows
            .filter(({ probability }) => probability > 0)
            .map(({ place, action, probability }) => (
              <tr key={place + action}>
                <th scope="row">{shortened(place, 24)}</th>
                <td>{shortened(action, 12)}</td>
                <td>{formatChance(probability)}</td>
                <td>{formatChance(Math.min(1, probability / lost), 1)}</td>
              </tr>
            ))}
        </tbody>
      </table>
      <div class="row">
        <button type="button" onClick={showFailure}>
          Replay a most likely failing run
        </button>
        <span class="hint">Its probability is {formatNumber(losses.likeliest_failure.probability, 2)}.</span>
      </div>
    </div>
  );
}

/** Its line comes with the answer, ahead of its content, so that the panels below do not move a moment later. */
function WhereLost({ losses }: { losses: Losses | undefined }): JSX.Element | null {
  const { probability = 1, value } = (solution.value ?? outdatedSolution.value)?.report.policy ?? {};
  if (probability === 1 || value == null || awaitsRequest.value) return null;
  return (
    <details
      open={showsLosses.value}
      onToggle={({ currentTarget }) => {
        showsLosses.value = currentTarget.open;
      }}
    >
      <summary>Why not 100%? Where runs are lost{grid.value && ", marked on the map"}</summary>
      {losses ? <LossTable losses={losses} /> : <p class="hint">Finding out…</p>}
    </details>
  );
}

export function Why(): JSX.Element {
  const { impossible, losses, trivialities = [] } = why.value ?? {};
  return (
    <>
      {impossible && (
        <p class="warning" data-testid="why">
          {impossible.message}
        </p>
      )}
      {trivialities.map((message) => (
        <p key={message} class="warning" data-testid="why">
          {message}
        </p>
      ))}
      <WhereLost losses={losses} />
      {awaitsRequest.value && (
        <div class="row">
          <button type="button" onClick={requestAnalysis}>
            Explain this answer, and show its trade-offs
          </button>
        </div>
      )}
    </>
  );
}
