import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { effect, type ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { describeDiagnostic, rangeOf } from "../core/diagnostics";
import type { Diagnostic } from "../core/protocol";
import { createEditor, showText } from "./code-editor";
import { editingKeys } from "./editing-keys";

/** None of it may change while the editor is shown. */
export interface Source {
  name: string;
  text: ReadonlySignal<string>;
  /** About the text as it is now. */
  problem: ReadonlySignal<Diagnostic | null>;
  onEdit: (text: string) => void;
  keyword: RegExp;
  comment: RegExp;
}

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "700" },
  { tag: tags.string, color: "var(--success)" },
  { tag: tags.number, color: "var(--failure)" },
  { tag: tags.comment, color: "var(--soft-ink)", fontStyle: "italic" },
]);

function languageOf({ keyword, comment }: Source): StreamLanguage<unknown> {
  return StreamLanguage.define({
    token(stream): string | null {
      if (stream.match(comment)) return "comment";
      if (stream.match(keyword)) return "keyword";
      if (stream.match(/^"[^"]*"/)) return "string";
      if (stream.match(/^\d+(\.\d+)?/)) return "number";
      stream.match(/^(\w+|.)/s);
      return null;
    },
  });
}

/** An editor of many lines, with its problem marked in place and spelt out beneath. */
export function SourceEditor({ source }: { source: Source }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    const editor = createEditor(host.current, source.name, source.text.peek(), source.onEdit, [
      editingKeys,
      languageOf(source),
      syntaxHighlighting(colours),
      lineNumbers(),
      EditorView.theme({ "&": { height: "100%", fontSize: "var(--small)" } }),
    ]);
    view.current = editor;
    const sync = (): void => {
      showText(editor, source.text.peek());
      const problem = source.problem.peek();
      const marks = problem
        ? [{ ...rangeOf(problem, editor.state.doc.toString()), message: problem.message, severity: "error" as const }]
        : [];
      editor.dispatch(setDiagnostics(editor.state, marks));
    };
    // The editor must not be changed from within its own update.
    const stop = effect(() => {
      source.text.value;
      source.problem.value;
      queueMicrotask(sync);
    });
    return () => {
      stop();
      editor.destroy();
    };
  }, [source]);

  const problem = source.problem.value;
  const reveal = (): void => {
    if (!problem || !view.current) return;
    view.current.dispatch({
      selection: { anchor: rangeOf(problem, view.current.state.doc.toString()).from },
      scrollIntoView: true,
    });
    view.current.focus();
  };
  return (
    <>
      <div ref={host} class="editor" />
      <div role="status">
        {problem && (
          <p class="problem" data-testid="source-problem">
            <span>{describeDiagnostic({ ...problem, path: undefined })}</span>
            <button type="button" onClick={reveal}>
              Go there
            </button>
          </p>
        )}
      </div>
    </>
  );
}
