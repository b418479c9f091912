import { Circle, CircleCheck } from "lucide-preact";
import type { JSX } from "preact";
import { lessons } from "../../scenario/lessons";
import { doneLessons } from "../../state/course";
import { openBuiltIn } from "../../state/navigation";
import { Dialog } from "../../ui/controls";

export function Course({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Lessons" onClose={onClose}>
      <p>Each takes a minute or two, and has one thing to try.</p>
      <ol class="course">
        {lessons.map(({ name, title, task }, index) => (
          <li key={name}>
            <button
              type="button"
              class="quiet"
              onClick={() => {
                openBuiltIn("lesson", name);
                onClose();
              }}
            >
              {doneLessons.value.has(name) ? (
                <CircleCheck size={20} class="done" role="img" aria-label="Done:" />
              ) : (
                <Circle size={20} aria-hidden="true" />
              )}
              <span>
                <strong>
                  {index + 1}. {title}
                </strong>
                <span class="hint">{task}</span>
              </span>
            </button>
          </li>
        ))}
      </ol>
    </Dialog>
  );
}
