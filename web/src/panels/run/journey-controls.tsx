import { SkipForward } from "lucide-preact";
import type { JSX } from "preact";
import {
  isJourneyPaused,
  seekJourney,
  shot,
  shotCount,
  shotIndex,
  skipJourney,
  spotsFound,
  toggleJourney,
} from "../../state/journey";
import { grid } from "../../state/store";
import { counted, formatNumber } from "../../support/wording";
import { IconButton } from "../../ui/controls";
import { focusMap } from "./drive-controls";
import { PlayButtons } from "./play-buttons";

function Moment(): JSX.Element {
  const words = `Step ${formatNumber(shot.value?.steps ?? 0)} · ${counted(spotsFound.value, grid.value ? "cell" : "state")} visited`;
  return (
    <>
      <input
        type="range"
        class="timeline"
        aria-label="Moment of the exploration"
        aria-valuetext={words}
        min={0}
        max={Math.max(0, shotCount.value - 1)}
        value={shotIndex.value}
        onInput={({ currentTarget }) => seekJourney(Number(currentTarget.value))}
      />
      <span class="hint run-status" data-testid="journey-status">
        {words}
      </span>
    </>
  );
}

function skip(): void {
  skipJourney();
  focusMap();
}

export function JourneyControls(): JSX.Element {
  return (
    <div class="row run">
      <PlayButtons
        isPlaying={!isJourneyPaused.value}
        onToggle={toggleJourney}
        onStep={(by) => seekJourney(shotIndex.peek() + by)}
      />
      <Moment />
      <IconButton icon={SkipForward} name="Skip" named class="drive" onClick={skip} />
    </div>
  );
}
