import type { JSX } from "preact";
import type { Losses } from "../../core/protocol";
import { awaitsRequest, requestAnalysis, showsLosses, why } from "../../state/analysis";
import { stopDriving } from "../../state/driving";
import { replay } from "../../state/playback";
import { grid } from "../../state/store";
import { formatChance, formatNumber, shortened } from "../../ui/wording";

function WhereLost({ losses }: { losses: Losses }): JSX.Element {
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
    <details
      open={showsLosses.value}
      onToggle={({ currentTarget }) => {
        showsLosses.value = currentTarget.open;
      }}
    >
      <summary>Why not 100%? Where runs are lost{grid.value && ", marked on the map"}</summary>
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
      {losses && <WhereLost losses={losses} />}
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
