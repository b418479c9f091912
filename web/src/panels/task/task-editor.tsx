import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { computed, effect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { rangeOf } from "../../core/diagnostics";
import { inspection } from "../../state/solving";
import { burstOf, colors, current, editScenario, labels, scenario } from "../../state/store";
import { createEditor, showText } from "../../ui/code-editor";
import { colouring, taskEditing } from "./task-language";

export const spec = computed(() => scenario.value.spec ?? "");

/** What is wrong with the task as it stands now, where, and the task with the suggested fix. */
export const taskProblem = computed(() => {
  const problem = inspection.value?.spec === spec.value ? inspection.value.problem : null;
  if (problem?.path !== "spec") return null;
  const { from, to } = rangeOf(problem, spec.value);
  const fixed =
    problem.replacement === undefined
      ? undefined
      : spec.value.slice(0, from) + problem.replacement + spec.value.slice(to);
  return { message: problem.message, from, to, fixed };
});

const appearance = computed(() => JSON.stringify([labels.value, [...colors.value], current.value.draft !== undefined]));

/** Suggestions and key bindings are fetched when the editor is first approached. Until then the browser's own keys work. */
function prepareForTyping(editor: EditorView): void {
  const waiting = new AbortController();
  const load = async (): Promise<void> => {
    const text = editor.state.doc;
    const typing = await import("./task-typing").catch(() => null);
    if (!typing || waiting.signal.aborted) return;
    waiting.abort();
    typing.assistTyping(editor, editor.hasFocus && !editor.state.doc.eq(text));
  };
  for (const event of ["pointerenter", "focusin"]) editor.dom.addEventListener(event, load, { signal: waiting.signal });
}

export function TaskEditor(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  // After the first frame: making the editor takes as long as all the rest of the page.
  useEffect(() => {
    if (!host.current) return;
    const changing = new Compartment();
    const editor = createEditor(
      host.current,
      "Task",
      spec.peek(),
      (text) =>
        editScenario(/^\s*HOA:/.test(text) ? { spec: undefined, automaton: text } : { spec: text }, burstOf("task")),
      [taskEditing, changing.of([])],
    );
    prepareForTyping(editor);
    const sync = (): void => {
      showText(editor, spec.peek());
      const problem = taskProblem.peek();
      const end = editor.state.doc.length;
      const fixed = problem?.fixed;
      const actions = fixed === undefined ? [] : [{ name: "Fix", apply: () => editScenario({ spec: fixed }) }];
      const marks = problem
        ? [
            {
              from: Math.min(problem.from, end),
              to: Math.min(problem.to, end),
              message: problem.message,
              severity: "error" as const,
              actions,
            },
          ]
        : [];
      editor.dispatch(setDiagnostics(editor.state, marks));
    };
    // The editor must not be changed from within its own update, so both wait for a microtask.
    const stops = [
      effect(() => {
        spec.value;
        taskProblem.value;
        queueMicrotask(sync);
      }),
      effect(() => {
        appearance.value;
        const extensions = [
          colouring(labels.peek(), colors.peek()),
          EditorState.readOnly.of(current.peek().draft !== undefined),
        ];
        queueMicrotask(() => editor.dispatch({ effects: changing.reconfigure(extensions) }));
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      editor.destroy();
    };
  }, []);
  return <div ref={host} class="task-editor" />;
}
