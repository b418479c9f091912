import type { JSX } from "preact";
import { current } from "../../state/store";
import "./exercise.css";
import { StudentView } from "./student-view";
import { TeacherForm } from "./teacher-form";

export function Side(): JSX.Element {
  const { exercise } = current.value;
  // The key hides the solution again when another exercise is opened.
  return exercise ? <StudentView key={exercise.words + exercise.formula} exercise={exercise} /> : <TeacherForm />;
}
