import type { JSX } from "preact";
import { modeNames, type Overlay } from "../../core/protocol";
import { availableOverlays, overlay, visitHorizon } from "../../state/overlay";
import { pinnedTask, pinTask } from "../../state/playback";
import { palette } from "../../state/preferences";
import { focus, showsArrows, slice } from "../../state/scene";
import { solution } from "../../state/solving";
import { changeView } from "../../state/store";
import { type Choice, Choices } from "../../ui/controls";

const overlays: Choice<Overlay>[] = [
  { value: "none", name: "Plain" },
  { value: "chance", name: "Chance" },
  { value: "cost", name: "Cost to go" },
  { value: "components", name: "Components" },
  { value: "visits", name: "Time spent" },
  { value: "samples", name: "Samples" },
];

function explanation(shown: Overlay): string {
  return {
    none: "",
    samples: "The samples drawn with the agent in each place.",
    chance: "The best chance of success from each place.",
    cost: "The least J + λg from each place, given success.",
    components: "Accepting components: places where the agent can keep up the task for ever.",
    visits: `Where the policy is in its first ${visitHorizon.value} steps, at this stage.`,
  }[shown];
}

function Legend(): JSX.Element {
  const shown = slice.value;
  const { heatLow, heatHigh } = palette.value;
  const hasScale = shown && shown.overlay !== "none" && shown.overlay !== "components" && shown.most > shown.least;
  const stage = focus.value && `Automaton state ${focus.value.task}, ${modeNames[focus.value.mode]}.`;
  return (
    <p class="row hint legend">
      {hasScale && (
        <span class="row scale">
          {shown.describe(shown.least)}
          <span style={{ background: `linear-gradient(to right, ${heatLow}, ${heatHigh})` }} />
          {shown.describe(shown.most)}
        </span>
      )}
      <span>
        {explanation(shown?.overlay ?? overlay.value)}{" "}
        {shown?.overlay === "components" && shown.isBlank && "There are none at this stage."}{" "}
        {stage ?? (shown && pinnedTask.value !== null && "No run gets to that automaton state.")}{" "}
        {showsArrows.value && solution.value?.learned && "The arrows are the learned policy's."}
      </span>
      {pinnedTask.value !== null && (
        <button type="button" class="chip" onClick={() => pinTask(null)}>
          Follow the run again
        </button>
      )}
    </p>
  );
}

export function Overlays(): JSX.Element {
  return (
    <>
      <div class="row">
        <Choices
          name="Overlay"
          choices={overlays.filter(({ value }) => availableOverlays.value.includes(value))}
          value={overlay.value}
          onChange={(value) => changeView({ overlay: value })}
        />
        <label>
          <input
            type="checkbox"
            checked={showsArrows.value}
            onChange={() => {
              showsArrows.value = !showsArrows.value;
            }}
          />
          Policy
        </label>
      </div>
      <Legend />
    </>
  );
}
