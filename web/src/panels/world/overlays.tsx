import type { JSX } from "preact";
import { modeNames, type Overlay } from "../../core/protocol";
import { isChallenge, isDriving } from "../../state/driving";
import { explored, hasJourney, isWatching } from "../../state/journey";
import { availableOverlays, overlay, overlayMeaning } from "../../state/overlay";
import { pinnedTask, pinTask } from "../../state/playback";
import { palette } from "../../state/preferences";
import { focus, headingShown, showsArrows, slice } from "../../state/scene";
import { solution } from "../../state/solving";
import { changeView, current, grid } from "../../state/store";
import { type Choice, Toggle } from "../../ui/controls";

const overlays: Choice<Overlay>[] = [
  { value: "none", name: "No overlay" },
  { value: "chance", name: "Chance" },
  { value: "cost", name: "Cost to go" },
  { value: "components", name: "Components" },
  { value: "visits", name: "Time spent" },
  { value: "samples", name: "Samples" },
];

function Legend(): JSX.Element {
  const shown = slice.value;
  const { heatLow, heatHigh } = palette.value;
  const stage = focus.value && `Automaton state ${focus.value.task}, ${modeNames[focus.value.mode]}.`;
  const words = [
    explored.value && (isWatching.value ? "Dark: not visited yet." : "Dark: never visited."),
    overlayMeaning(shown?.overlay ?? overlay.value),
    shown?.overlay === "components" && shown.isBlank && "There are none at this stage.",
    headingShown.value,
    stage ?? (shown && pinnedTask.value !== null && "No run gets to that automaton state."),
    showsArrows.value &&
      (isWatching.value
        ? shown && "The policy is the best so far."
        : solution.value?.learned && "The policy is the learned one."),
  ]
    .filter(Boolean)
    .join(" ");
  return (
    <p class="row hint legend">
      {shown?.hasScale && (
        <span class="row scale">
          {shown.describe(shown.least)}
          <span style={{ background: `linear-gradient(to right, ${heatLow}, ${heatHigh})` }} />
          {shown.describe(shown.most)}
        </span>
      )}
      <span class="key" title={words}>
        {words}
      </span>
      {pinnedTask.value !== null && (
        <button type="button" class="chip" onClick={() => pinTask(null)}>
          Follow the run
        </button>
      )}
    </p>
  );
}

export function Overlays(): JSX.Element {
  if (isChallenge.value) return <span class="spacer" />;
  return (
    <>
      <select
        aria-label="Overlay"
        value={overlay.value}
        onChange={({ currentTarget }) =>
          changeView({ overlay: overlays.find(({ value }) => value === currentTarget.value)?.value })
        }
      >
        {overlays
          .filter(({ value }) => availableOverlays.value.includes(value))
          .map(({ value, name }) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
      </select>
      <Toggle name="Policy" isOn={showsArrows.value} onChange={(isOn) => changeView({ hidesPolicy: !isOn })} />
      {grid.value && !isDriving.value && (
        <Toggle name="Route" isOn={!current.value.hidesRoute} onChange={(isOn) => changeView({ hidesRoute: !isOn })} />
      )}
      {hasJourney.value && !isDriving.value && (
        <Toggle
          name="Fog"
          hint="Darkens the places where the learner has not been."
          isOn={!current.value.hidesFog}
          onChange={(isOn) => changeView({ hidesFog: !isOn })}
        />
      )}
      <Legend />
    </>
  );
}
