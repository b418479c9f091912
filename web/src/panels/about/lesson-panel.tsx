import { ChevronLeft, ChevronRight, X } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Lesson, lessons } from "../../scenario/lessons";
import { markDone } from "../../state/course";
import { openBuiltIn } from "../../state/navigation";
import { notify } from "../../state/notices";
import { isNarrow } from "../../state/preferences";
import { changeView } from "../../state/store";
import { IconButton } from "../../ui/controls";
import { Panel, Scroller } from "../../ui/panel";
import { watchLesson } from "./lesson-checks";

export function LessonPanel({ lesson }: { lesson: Lesson }): JSX.Element {
  const [done, setDone] = useState<Lesson>();
  const isDone = done === lesson;
  useEffect(() => {
    setDone(undefined);
    return watchLesson(lesson.name, () => {
      setDone(lesson);
      markDone(lesson.name);
    });
  }, [lesson]);
  useEffect(() => {
    // On a phone this panel may be out of view by then.
    if (isDone && isNarrow.peek()) notify(`✓ ${lesson.moral}`);
  }, [isDone, lesson]);
  const index = lessons.findIndex(({ name }) => name === lesson.name);
  const [previous, next] = [lessons[index - 1], lessons[index + 1]];
  const head = (
    <>
      <h2 class="aside" title={`Lesson ${index + 1} of ${lessons.length}`}>
        <span class="hint">
          {index + 1}/{lessons.length}
        </span>{" "}
        {lesson.title}
      </h2>
      <IconButton
        icon={ChevronLeft}
        name="Back"
        class="quiet"
        disabled={!previous}
        onClick={() => previous && openBuiltIn("lesson", previous.name)}
      />
      <IconButton
        icon={ChevronRight}
        name="Next"
        named
        class={isDone ? "primary next" : "next"}
        disabled={!next}
        onClick={() => next && openBuiltIn("lesson", next.name)}
      />
      <IconButton icon={X} name="Leave the lessons" class="quiet" onClick={() => changeView({ lesson: undefined })} />
    </>
  );
  return (
    <Panel place="about" name="Lesson" head={head}>
      <Scroller class="lesson">
        <p>{isDone ? lesson.moral : lesson.text}</p>
        <p class={isDone ? "try done" : "try"} role="status">
          <strong>{isDone ? "✓ Done:" : "Try:"}</strong> {isNarrow.value && !isDone && lesson.onPhone} {lesson.task}
        </p>
      </Scroller>
    </Panel>
  );
}
