import type { JSX } from "preact";
import type { Losses } from "../../core/protocol";
import { stopDriving } from "../../state/driving";
import { replay } from "../../state/playback";
import { changeView, current, grid } from "../../state/store";
import { formatChance, formatNumber, shortened } from "../../support/wording";
import { Toggle } from "../../ui/controls";

function LossTable({ losses }: { losses: Losses }): JSX.Element {
  const rows = [
    { place: "at the start", action: "", probability: losses.at_start },
    ...losses.moves,
    { place: "elsewhere", action: "", probability: losses.elsewhere },
  ];
  const lost = rows.reduce((sum, { probability }) => sum + probability, 0);
  return (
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
              <th scope="row" class="place">
                {shortened(place.replace(/,(?! )/g, ", "), 100)}
              </th>
              <td>{shortened(action, 12)}</td>
              <td>{formatChance(probability)}</td>
              <td>{formatChance(Math.min(1, probability / lost), 1)}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}

/** Its controls come with the answer, ahead of `losses`, so that they do not move a moment later. */
export function WhereLost({ losses }: { losses: Losses | undefined }): JSX.Element {
  const failure = losses?.likeliest_failure;
  const showFailure = (): void => {
    stopDriving();
    replay(failure?.steps ?? []);
  };
  return (
    <>
      <h3>Why not 100%? Where runs are lost</h3>
      <div class="row settings-row">
        <button
          type="button"
          disabled={!failure}
          title={failure && `A most likely one. Its probability is ${formatNumber(failure.probability, 2)}.`}
          onClick={showFailure}
        >
          Play a failing run
        </button>
        {grid.value && (
          <Toggle
            name="Mark on the map"
            isOn={current.value.marksLosses ?? false}
            onChange={(marksLosses) => changeView({ marksLosses })}
          />
        )}
      </div>
      {losses ? <LossTable losses={losses} /> : <p class="hint">Finding out…</p>}
    </>
  );
}
