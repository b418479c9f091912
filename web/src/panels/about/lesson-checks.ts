import { effect } from "@preact/signals";
import type { LessonName } from "../../scenario/lessons";
import { compareFormulas } from "../../state/equivalence";
import { drivenSteps, pinnedTask, steps } from "../../state/playback";
import { rewarded } from "../../state/rewarded";
import { isReplayingLearning } from "../../state/rounds";
import { solution } from "../../state/solving";
import { current, lookAt, scenario } from "../../state/store";

/** It reads signals, and is asked again whenever they change. */
type Check = () => boolean | Promise<boolean>;

const lesson = lookAt("lesson");
const chance = (): number | undefined => solution.value?.report.policy.probability;

/** Any formula with the same meaning on this map will do. */
async function isSureOf(intended: string): Promise<boolean> {
  if (chance() !== 1) return false;
  const verdict = await compareFormulas(scenario.peek(), intended);
  return verdict?.kind === "same" || verdict?.kind === "sameHere";
}

function hasTriedThreeSettings(): Check {
  const tried = new Set<string>();
  return () => {
    if (rewarded.value) tried.add(JSON.stringify([rewarded.value.labels, rewarded.value.discount]));
    // The first is the one that the lesson opens with.
    return tried.size > 3;
  };
}

function checkFor(name: LessonName): Check {
  const checks: Record<LessonName, Check> = {
    task: () => isSureOf("F goal & G !lava"),
    chance: () => {
      const best = solution.value?.report.optimum?.probability ?? 0;
      return best > 0 && best < 1;
    },
    memory: () => pinnedTask.value !== null && pinnedTask.value !== steps.value[0]?.position.task,
    deadline: () => isSureOf("F<=16 goal & G !hole"),
    drive: () =>
      drivenSteps.value?.some(({ labels, position }) => position.task !== null && labels.includes("exit")) ?? false,
    risk: () => Boolean(scenario.value.risk) && (chance() ?? 1) < 1,
    "for-ever": () => solution.value?.report.policy.gain === 1,
    loop: hasTriedThreeSettings(),
    delivery: () => (rewarded.value?.labels.safe ?? 0) < 0 && (rewarded.value?.least ?? 0) > 0.49,
    method: () => current.value.walk?.step === "policy",
    learning: () => Boolean(solution.value?.report.certificate?.met) && !isReplayingLearning.value,
  };
  return checks[name];
}

/** Returns the function that stops watching. */
export function watchLesson(name: LessonName, onDone: () => void): () => void {
  const check = checkFor(name);
  return effect(() => {
    let isLatest = lesson.value === name;
    Promise.resolve(check()).then((isDone) => isDone && isLatest && onDone());
    return () => {
      isLatest = false;
    };
  });
}
