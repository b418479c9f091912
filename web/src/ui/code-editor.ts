import { Annotation, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

const fromStore = Annotation.define<boolean>();

const theme = EditorView.theme({
  "&": { color: "var(--ink)", background: "var(--field)", border: "1px solid var(--edge)", borderRadius: "8px" },
  "&.cm-focused": { outline: "2px solid var(--accent)", outlineOffset: "-1px" },
  ".cm-scroller": { fontFamily: "var(--mono)", fontVariantLigatures: "none", borderRadius: "8px" },
  ".cm-content": { caretColor: "var(--ink)" },
  ".cm-placeholder": { color: "var(--soft-ink)" },
  ".cm-gutters": { background: "var(--wash)", color: "var(--soft-ink)", border: "none" },
  ".cm-tooltip": {
    background: "var(--card)",
    color: "var(--ink)",
    border: "1px solid var(--edge)",
    borderRadius: "6px",
    fontSize: "14px",
  },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent)", color: "var(--card)" },
  ".cm-lintRange-error": {
    background: "none",
    textDecoration: "underline wavy var(--failure)",
    textUnderlineOffset: "4px",
  },
});

// Typing over a selection, Chromium would copy its colours into inline styles, which the content security policy forbids.
const plainOvertyping = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, editor): boolean {
    if (inputType !== "insertText" || data === null || editor.state.selection.main.empty || editor.state.readOnly)
      return false;
    editor.dispatch(editor.state.replaceSelection(data), { userEvent: "input.type" });
    return true;
  },
});

// Overtyping needs this one of the editing keys at once: the browser's own selection is noticed only later.
const selectingAll = keymap.of([
  {
    key: "Mod-a",
    run(editor): boolean {
      editor.dispatch({ selection: { anchor: 0, head: editor.state.doc.length }, userEvent: "select" });
      return true;
    },
  },
]);

/**
 * An editor in a shadow root of `host`: there CodeMirror's styles need no exception from the content security policy.
 * It has no history of its own, since the store's covers it.
 */
export function createEditor(
  host: HTMLElement,
  name: string,
  text: string,
  onEdit: (text: string) => void,
  extensions: Extension[],
): EditorView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  const listener = EditorView.updateListener.of((update) => {
    if (update.docChanged && !update.transactions.some((transaction) => transaction.annotation(fromStore)))
      onEdit(update.state.doc.toString());
  });
  const attributes = EditorView.contentAttributes.of({ "aria-label": name, tabindex: "0" });
  return new EditorView({
    root,
    parent: root,
    state: EditorState.create({
      doc: text,
      extensions: [extensions, selectingAll, plainOvertyping, theme, listener, attributes],
    }),
  });
}

/** Shows the store's text, changing as little as it can so that the cursor stays. */
export function showText(editor: EditorView, wanted: string): void {
  const [shown, text] = [editor.state.doc.toString(), wanted.replace(/\r\n?/g, "\n")];
  if (shown === text) return;
  let from = 0;
  while (shown[from] === text[from]) from++;
  let tail = 0;
  while (tail < Math.min(shown.length, text.length) - from && shown.at(-1 - tail) === text.at(-1 - tail)) tail++;
  editor.dispatch({
    changes: { from, to: shown.length - tail, insert: text.slice(from, text.length - tail) },
    annotations: fromStore.of(true),
  });
}
