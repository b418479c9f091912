import { Dices, Gamepad2, Pause, Play, StepBack, StepForward } from "lucide-preact";
import type { JSX } from "preact";
import { isDriving, startDriving, stopDriving } from "../../state/driving";
import { isPlaying, lastIndex, seek, step, stepIndex, stepsPerSecond, togglePlaying } from "../../state/playback";
import { canPlan, changeView, current } from "../../state/store";
import { formatNumber } from "../../support/wording";
import { IconButton } from "../../ui/controls";
import { DriveButtons, DriveScore, focusMap } from "./drive-controls";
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
        icon={isPlaying.value ? Pause : Play}
        name={isPlaying.value ? "Pause" : "Play"}
        onClick={togglePlaying}
      />
      <IconButton icon={StepBack} name="Step back" onClick={() => seek(stepIndex.peek() - 1)} />
      <IconButton icon={StepForward} name="Step forward" onClick={() => seek(stepIndex.peek() + 1)} />
      <select
        aria-label="Speed"
        value={stepsPerSecond.value}
        onChange={({ currentTarget }) => {
          stepsPerSecond.value = Number(currentTarget.value);
        }}
      >
        {speeds.map((speed) => (
          <option key={speed} value={speed}>
            {speed} / s
          </option>
        ))}
      </select>
      <IconButton
        icon={Dices}
        name="Another run"
        named
        class="collapses"
        onClick={() => changeView({ seed: (current.peek().seed + 1) % Number.MAX_SAFE_INTEGER })}
      />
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
    <div class="run">
      <div class="row">
        {isDriving.value ? <DriveButtons /> : <PlayButtons />}
        <span class="spacer" />
        <IconButton
          disabled={!canPlan.value}
          icon={Gamepad2}
          name={isDriving.value ? "Let the policy drive" : "You drive"}
          named
          onClick={toggleDriving}
        />
      </div>
      {isDriving.value && <DriveScore />}
      <Timeline />
    </div>
  );
}
