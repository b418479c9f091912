import { json } from "@codemirror/lang-json";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { effect, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { describeDiagnostic, rangeOf } from "../../core/diagnostics";
import type { Diagnostic } from "../../core/protocol";
import { formatScenario } from "../../scenario/format";
import { isScenario, type Scenario } from "../../scenario/schema";
import { cannotShowMessage } from "../../share/files";
import { inspector } from "../../state/engines";
import { burstOf, change, current } from "../../state/store";
import { createEditor, showText } from "../../ui/code-editor";
import { editingKeys } from "../../ui/editing-keys";

const extensions = [
  json(),
  lineNumbers(),
  EditorView.theme({ "&": { height: "100%", fontSize: "var(--small)" } }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: "var(--accent)" },
      { tag: tags.string, color: "var(--success)" },
      { tag: [tags.number, tags.bool], color: "var(--failure)" },
    ]),
  ),
];

/** The text that each scenario was typed as, so that its layout and comments last until something else edits it. */
const typedAs = new WeakMap<Scenario, string>();

/** What is typed goes into the store at once as a draft, and becomes the scenario as soon as the core can read it. */
export function JsonEditor(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const problem = useSignal<Diagnostic | null>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    let gesture: object | undefined;
    const onEdit = (draft: string): void => {
      gesture = burstOf("json");
      change({ draft }, gesture);
    };
    const editor = createEditor(host.current, "Scenario as JSON", "", onEdit, [extensions, editingKeys]);
    const check = async (text: string): Promise<void> => {
      const { value } = await inspector.ask("read", text);
      const content: unknown = value?.json === undefined ? undefined : JSON.parse(value.json);
      if (isScenario(content) && current.peek().draft === text) {
        typedAs.set(content, text);
        change({ scenario: content, draft: undefined }, gesture);
      }
      if (!value || editor.state.doc.toString() !== text) return;
      // The task's own errors are shown in its editor.
      const fileProblem = value.problem?.path === "spec" && isScenario(content) ? null : value.problem;
      problem.value = fileProblem ?? (isScenario(content) ? null : { message: cannotShowMessage });
      const marks = [...(fileProblem ? [fileProblem] : []), ...value.warnings].filter(
        ({ line, path = "" }) => line && !["automaton", "properties", "world.source"].includes(path),
      );
      editor.dispatch(
        setDiagnostics(
          editor.state,
          marks.map((mark) => ({
            ...rangeOf(mark, text),
            message: mark.message,
            severity: mark === fileProblem ? "error" : "warning",
          })),
        ),
      );
    };
    const stop = effect(() => {
      const { draft, scenario } = current.value;
      const text = draft ?? typedAs.get(scenario) ?? formatScenario(scenario);
      const timer = setTimeout(() => check(text), 120);
      if (editor.state.doc.toString() !== text) queueMicrotask(() => showText(editor, text));
      return () => clearTimeout(timer);
    });
    return () => {
      stop();
      editor.destroy();
    };
  }, [problem]);
  return (
    <>
      <div ref={host} class="editor" />
      <div role="status">
        {problem.value && (
          <p class="problem">
            <span>{describeDiagnostic(problem.value)}</span>
            {current.value.draft !== undefined && (
              <button type="button" onClick={() => change({ draft: undefined })}>
                Go back to the last readable text
              </button>
            )}
          </p>
        )}
      </div>
    </>
  );
}
