import { effect } from "@preact/signals";
import type { LessonName } from "../../scenario/lessons";

export function watchLesson(name: LessonName, onDone: () => void): () => void {
  return effect(() => {});
}
