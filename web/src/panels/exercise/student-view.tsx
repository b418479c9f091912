import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Exercise } from "../../scenario/exercise";
import { isEmbedded } from "../../state/arrangement";
import { compareFormulas, type Verdict } from "../../state/equivalence";
import { scenario } from "../../state/store";
import { LassoStrip } from "./lasso-strip";
import { SeparatingRunPlayer } from "./separating-run";
import { editExercise } from "./teacher-form";

/** So that half a formula is not judged. */
const pauseAfterEdit = 250;

const headlines: Record<Verdict["kind"], string> = {
  same: "✓ Right.",
  sameHere: "✓ Right in this world.",
  different: "Not yet.",
  tooLarge: "Cannot tell.",
  noDynamics: "Cannot tell for this world.",
  automaton: "Cannot tell.",
  unreadableIntended: "This exercise cannot be checked.",
};

function explanation({ kind, run, word }: Verdict): string {
  const sides =
    (run ?? word)?.satisfies === "own"
      ? "satisfies your formula, but breaks the intended one"
      : "satisfies the intended formula, but breaks yours";
  switch (kind) {
    case "same":
      return "Your formula means the same as the intended one, in every world.";
    case "sameHere":
      return word
        ? `No run here tells your formula from the intended one, but they differ in other worlds. A run with these labels ${sides}:`
        : "No run here tells your formula from the intended one. They are too large to compare for other worlds.";
    case "different":
      return `This run can happen here. It ${sides}:`;
    case "tooLarge":
      return "The formulas or the world are too large to compare. Shorter time bounds or fewer movers may help.";
    case "noDynamics":
      return `It can only be learned, so its runs are not known.${word ? ` In general the formulas differ. A run with these labels ${sides}:` : ""}`;
    case "automaton":
      return "Only formulas can be compared, and this task is an automaton.";
    case "unreadableIntended":
      return "The intended formula cannot be read in this world. If you have changed the world, undo that. If not, tell your teacher.";
  }
}

function Judgement({ intended }: { intended: string }): JSX.Element {
  const { world, spec, automaton } = scenario.value;
  const isEmpty = automaton == null && !spec?.trim();
  const [judged, setJudged] = useState<{ about: unknown[]; verdict: Verdict | undefined } | null>(null);
  const about = [world, spec, automaton];
  useEffect(() => {
    let isLatest = true;
    const timer = setTimeout(async () => {
      const verdict = await compareFormulas(scenario.peek(), intended);
      if (isLatest) setJudged({ about, verdict });
    }, pauseAfterEdit);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, about);
  const isCurrent = judged?.about.every((part, index) => part === about[index]) ?? false;
  const verdict = judged?.verdict;
  const hint = isEmpty
    ? "Type your formula as the task. It is compared by its meaning, so there are many right answers."
    : isCurrent
      ? "It will be compared once it can be read."
      : "Comparing…";
  return (
    <>
      <div role="status" data-testid="verdict" aria-busy={!isCurrent}>
        {verdict ? (
          <p class={`verdict ${verdict.kind} ${isCurrent ? "" : "outdated"}`}>
            <strong>{headlines[verdict.kind]}</strong> {explanation(verdict)}
          </p>
        ) : (
          <p class="hint">{hint}</p>
        )}
      </div>
      {(verdict?.run || verdict?.word) && (
        <div class={isCurrent ? "exercise" : "exercise outdated"}>
          {verdict.run && <SeparatingRunPlayer run={verdict.run} isCurrent={isCurrent} />}
          {verdict.word && <LassoStrip lasso={verdict.word} />}
        </div>
      )}
    </>
  );
}

export function StudentView({ exercise }: { exercise: Exercise }): JSX.Element {
  const [showsSolution, setShowsSolution] = useState(false);
  return (
    <div class="exercise">
      <p class="words">{exercise.words}</p>
      <Judgement intended={exercise.formula} />
      <div class="actions">
        <button
          type="button"
          class="chip"
          aria-expanded={showsSolution}
          onClick={() => setShowsSolution(!showsSolution)}
        >
          {showsSolution ? "Hide the solution" : "Show the solution"}
        </button>
        {showsSolution && <code data-testid="solution">{exercise.formula}</code>}
        {showsSolution && !isEmbedded.value && (
          <button type="button" class="chip" onClick={() => editExercise(exercise)}>
            Edit the exercise
          </button>
        )}
      </div>
    </div>
  );
}
