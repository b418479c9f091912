import { Dices, Gamepad2, Pause, Play, StepBack, StepForward } from "lucide-preact";
import type { JSX } from "preact";
import { isDriving, startDriving, stopDriving } from "../../state/driving";
import {
  chosenSpeed,
  isPlaying,
  lastIndex,
  seek,
  showAnotherRun,
  step,
  stepIndex,
  togglePlaying,
} from "../../state/playback";
import { canPlan, changeView } from "../../state/store";
import { formatNumber } from "../../support/wording";
import { IconButton } from "../../ui/controls";
import { DriveControls, focusMap } from "./drive-controls";
import { Timeline } from "./timeline";

const speeds = [1, 3, 8, 20, 60];

function RunStatus(): JSX.Element {
  const now = step.value;
  const outlook = now?.position.task === null ? " · task violated" : now?.chance === 0 ? " · hopeless" : "";
  return (
    <span class="hint run-status" data-testid="run-status">
      {now && `Step ${stepIndex.value} of ${lastIndex.value} · cost ${formatNumber(now.cost)}${outlook}`}
    </span>
  );
}

function PlayButtons(): JSX.Element {
  return (
    <>
      <IconButton
        class="quiet"
        icon={isPlaying.value ? Pause : Play}
        name={isPlaying.value ? "Pause" : "Play"}
        onClick={togglePlaying}
      />
      <IconButton icon={StepBack} name="Step back" class="quiet" onClick={() => seek(stepIndex.peek() - 1)} />
      <IconButton icon={StepForward} name="Step forward" class="quiet" onClick={() => seek(stepIndex.peek() + 1)} />
      <select
        aria-label="Speed"
        class="quiet"
        value={chosenSpeed.value ?? ""}
        onChange={({ currentTarget }) => changeView({ speed: Number(currentTarget.value) || undefined })}
      >
        <option value="">Auto</option>
        {speeds.map((speed) => (
          <option key={speed} value={speed}>
            {speed} / s
          </option>
        ))}
      </select>
      <IconButton icon={Dices} name="Another run" class="quiet" onClick={showAnotherRun} />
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
  return (
    <div class="row run">
      {isDriving.value ? <DriveControls /> : <PlayButtons />}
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
