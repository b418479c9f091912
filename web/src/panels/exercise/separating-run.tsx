import { Play } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { SeparatingRun } from "../../core/exercise-protocol";
import type { Step } from "../../core/protocol";
import { stopDriving } from "../../state/driving";
import { replay, stepIndex, steps } from "../../state/playback";
import { isReplayingLearning } from "../../state/rounds";
import { askAbout, failure, type Solution, solution } from "../../state/solving";
import { counted } from "../../support/wording";
import { IconButton } from "../../ui/controls";
import { LassoStrip } from "./lasso-strip";

const lapsShown = 3;
const mostStepsPlayed = 5000;

function statesToPlay({ steps, loopStart }: SeparatingRun): string[] {
  const names = steps.map(({ state }) => state);
  const laps = Array.from({ length: lapsShown - 1 }, () => names.slice(loopStart));
  return [...names, ...laps.flat(), ...names.slice(loopStart, loopStart + 1)];
}

/** Plays the run as soon as there is an answer to play it in. `isCurrent` is false while it is about an older task. */
export function SeparatingRunPlayer({ run, isCurrent }: { run: SeparatingRun; isCurrent: boolean }): JSX.Element {
  const [retraced, setRetraced] = useState<{ about: Solution; run: SeparatingRun; steps: Step[] } | null>(null);
  const isTooLong = run.steps.length > mostStepsPlayed;
  const about = isCurrent && !isTooLong && !isReplayingLearning.value ? solution.value : null;
  useEffect(() => {
    if (!about) return;
    let isLatest = true;
    askAbout(about, "retrace", { states: statesToPlay(run) }).then((reply) => {
      if (!reply || !isLatest || about !== solution.peek()) return;
      setRetraced({ about, run, steps: reply.value });
      replay(reply.value);
    });
    return () => {
      isLatest = false;
    };
  }, [about, run]);
  const playable = retraced?.about === about && retraced.run === run ? retraced.steps : null;
  const playAgain = (): void => {
    stopDriving();
    if (playable) replay(playable);
  };
  const lap = run.steps.length - run.loopStart;
  const loop = lap === 1 ? "nothing changes any more" : `it repeats the same ${counted(lap, "step")}`;
  return (
    <>
      <LassoStrip lasso={run} playing={steps.value === playable ? stepIndex.value : undefined} />
      <div class="actions">
        <IconButton icon={Play} name="Play it again" named disabled={!playable} onClick={playAgain} />
        <span class="hint">
          From {run.loopStart === 0 ? "the start" : `step ${run.loopStart}`} on, {loop}.
          {isTooLong && " It is too long to play."}
          {failure.value && " It cannot be played while the task has no answer."}
        </span>
      </div>
    </>
  );
}
