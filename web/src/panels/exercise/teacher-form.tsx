import { computed } from "@preact/signals";
import { Link } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Exercise } from "../../scenario/exercise";
import { adviceOnLink } from "../../scenario/link";
import { type Document, documentOf, type Scenario } from "../../scenario/schema";
import { copyText } from "../../share/clipboard";
import { linkTo, openDocument } from "../../state/navigation";
import { notify } from "../../state/notices";
import { inspection } from "../../state/solving";
import { canPlan, change, changeView, lookAt, scenario } from "../../state/store";
import { shortened } from "../../support/wording";
import { IconButton } from "../../ui/controls";

/** They are not yet the document's `exercise`, because one that has an exercise is a student's. */
const draftWords = lookAt("exerciseWords");
const words = computed(() => draftWords.value ?? "");

export function editExercise(exercise: Exercise): void {
  change({
    exercise: undefined,
    exerciseWords: exercise.words,
    view: "exercise",
    scenario: { ...scenario.peek(), spec: exercise.formula, automaton: undefined },
  });
}

/** Without the description, which tends to explain the formula, or a title that holds it. */
function studentsDocument({ description: _description, title, spec, ...rest }: Scenario, words: string): Document {
  const formula = spec ?? "";
  const squeezed = (text: string): string => text.replace(/\s/g, "");
  const tellsFormula = squeezed(title ?? "").includes(squeezed(formula));
  return {
    ...documentOf({ ...rest, title: tellsFormula ? "Exercise" : title, spec: "" }),
    view: "exercise",
    exercise: { words: words.trim(), formula },
  };
}

/** What must be done before there can be a link. */
function missing(): string | null {
  const { spec, automaton } = scenario.value;
  if (automaton != null) return "This task is an automaton. An exercise needs a formula.";
  if (!spec?.trim()) return "Type the intended formula as the task.";
  if (inspection.value?.problem) return "Mend the task or the world first: it cannot be read.";
  return words.value.trim() ? null : "Say in words what the agent must do, and the link appears here.";
}

function StudentsLink({ source, text }: { source: Scenario; text: string }): JSX.Element {
  const [link, setLink] = useState<string | Error>("");
  const document = studentsDocument(source, text);
  useEffect(() => {
    let isLatest = true;
    const show = (made: string | Error): unknown => isLatest && setLink(made);
    linkTo(document).then(show, show);
    return () => {
      isLatest = false;
    };
  }, [source, text]);
  if (link instanceof Error) return <p class="problem">{link.message}</p>;
  const copy = (): Promise<void> =>
    copyText(linkTo(document)).then(
      () => notify("The student's link is copied."),
      () => notify("This browser refused to copy. Select the link and copy it by hand.", "problem"),
    );
  const advice = adviceOnLink(link);
  return (
    <>
      <div class="actions">
        <IconButton icon={Link} name="Copy the student's link" class="primary" named onClick={copy} />
        <button type="button" onClick={() => openDocument(document, false)}>
          Try it as the student
        </button>
      </div>
      <input
        type="text"
        class="mono"
        aria-label="The student's link"
        readOnly
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      {advice && <p class="warning">{advice}</p>}
    </>
  );
}

export function TeacherForm(): JSX.Element {
  const { spec, automaton } = scenario.value;
  const todo = missing();
  return (
    <div class="exercise">
      <label class="stacked">
        <strong>The task in words, for your students</strong>
        <textarea
          rows={2}
          placeholder="What must the agent do, and what must it avoid?"
          value={words.value}
          onInput={({ currentTarget }) => changeView({ exerciseWords: currentTarget.value })}
        />
      </label>
      {automaton == null && spec?.trim() && (
        <p>
          The intended formula is the present task: <code>{shortened(spec, 300)}</code>
        </p>
      )}
      <p class="warning">
        A link cannot keep the solution secret. It holds the formula, and shows it to a student who asks. Use it for
        practice, not for marks.
      </p>
      {todo ? <p class="hint">{todo}</p> : <StudentsLink source={scenario.value} text={words.value} />}
      {!canPlan.value && (
        <p class="hint">
          This world can only be learned, so its runs are not known. Students will hear whether their formula means the
          same in every world, but see no run.
        </p>
      )}
    </div>
  );
}
