import type { JSX } from "preact";
import { lessons } from "../../scenario/lessons";
import { isEmbedded } from "../../state/arrangement";
import { burstOf, current, editScenario, scenario } from "../../state/store";
import { lazily } from "../../ui/lazy";
import { Panel, Scroller } from "../../ui/panel";

const LessonPanel = lazily(async () => (await import("./lesson-panel")).LessonPanel);

export function AboutPanel(): JSX.Element {
  const { title, description } = scenario.value;
  const { draft, exercise, lesson: name } = current.value;
  const lesson = lessons.find((candidate) => candidate.name === name);
  if (lesson) return <LessonPanel lesson={lesson} />;
  const locked = draft !== undefined || isEmbedded.value;
  const head = (
    <input
      type="text"
      class="title"
      aria-label="Title"
      placeholder="Untitled"
      readOnly={locked}
      value={title ?? ""}
      onInput={({ currentTarget }) => editScenario({ title: currentTarget.value }, burstOf("title"))}
    />
  );
  return (
    <Panel place="about" name="About this world" head={head}>
      {exercise ? (
        <Scroller>
          <p class="try">
            <strong>Write this as a task:</strong> {exercise.words}
          </p>
        </Scroller>
      ) : (
        <textarea
          aria-label="Description"
          placeholder="Add a description"
          rows={3}
          readOnly={locked}
          value={description ?? ""}
          onInput={({ currentTarget }) => editScenario({ description: currentTarget.value }, burstOf("description"))}
        />
      )}
    </Panel>
  );
}
