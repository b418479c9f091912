import { Dices, Footprints, Gamepad2 } from "lucide-preact";
import type { JSX } from "preact";
import { isDriving, startDriving, stopDriving } from "../../state/driving";
import { hasJourney, isWatching, watchJourney } from "../../state/journey";
import { isPlaying, lastIndex, seek, showAnotherRun, step, stepIndex, togglePlaying } from "../../state/playback";
import { canPlan } from "../../state/store";
import { formatNumber } from "../../support/wording";
import { IconButton } from "../../ui/controls";
import { DriveControls, focusMap } from "./drive-controls";
import { JourneyControls } from "./journey-controls";
import { PlayButtons } from "./play-buttons";
import { Timeline } from "./timeline";

function RunStatus(): JSX.Element {
  const now = step.value;
  const outlook = now?.position.task === null ? " · task violated" : now?.chance === 0 ? " · hopeless" : "";
  return (
    <span class="hint run-status" data-testid="run-status">
      {now && `Step ${stepIndex.value} of ${lastIndex.value} · cost ${formatNumber(now.cost)}${outlook}`}
    </span>
  );
}

function watch(): void {
  watchJourney();
  focusMap();
}

function PolicyControls(): JSX.Element {
  return (
    <>
      <PlayButtons isPlaying={isPlaying.value} onToggle={togglePlaying} onStep={(by) => seek(stepIndex.peek() + by)} />
      <IconButton icon={Dices} name="Another run" class="quiet" onClick={showAnotherRun} />
      {hasJourney.value && <IconButton icon={Footprints} name="Watch it explore" class="quiet" onClick={watch} />}
      <Timeline />
      <RunStatus />
    </>
  );
}

function toggleDriving(): void {
  if (isDriving.value) stopDriving();
  else {
    startDriving();
    focusMap();
  }
}

export function RunControls(): JSX.Element {
  if (isWatching.value) return <JourneyControls />;
  return (
    <div class="row run">
      {isDriving.value ? <DriveControls /> : <PolicyControls />}
      <IconButton
        disabled={!canPlan.value}
        icon={Gamepad2}
        name={isDriving.value ? "Stop driving" : "You drive"}
        named
        class={isDriving.value ? "drive collapses" : "drive"}
        onClick={toggleDriving}
      />
    </div>
  );
}
