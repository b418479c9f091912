import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, placeholder } from "@codemirror/view";
import { countOperatorLetters } from "../../scenario/operators";

// Only looks are decided here. What a task means is for the core to say.

const tokens = /["“][^"”]*["”]|[\p{L}_][\p{L}\d_]*|\d+|[^\s\p{L}\d_"“()]+/gu;

export function colouring(known: string[], colors: Map<string, string>): Extension {
  const operator = Decoration.mark({ class: "operator" });
  return EditorView.decorations.compute(["doc"], (state) => {
    const marks = [...state.doc.sliceString(0, 5000).matchAll(tokens)].flatMap(({ 0: token, index }) => {
      const split = /^["“]/.test(token)
        ? 0
        : /^[\p{L}_]/u.test(token)
          ? countOperatorLetters(token, known)
          : token.length;
      const color = colors.get(token.slice(split).replace(/^["“]|["”]$/g, ""));
      const label = Decoration.mark({ class: "label", attributes: { style: `background: ${color}40` } });
      return [
        ...(split > 0 ? [operator.range(index, index + split)] : []),
        ...(color && split < token.length ? [label.range(index + split, index + token.length)] : []),
      ];
    });
    return Decoration.set(marks);
  });
}

export const taskEditing: Extension = [
  // An example here could be the solution of an exercise.
  placeholder("Your formula"),
  EditorView.lineWrapping,
  EditorView.theme({
    "&": { fontSize: "calc(1.15 * var(--text))", maxHeight: "4em" },
    ".cm-content": { padding: "5px 4px", lineHeight: "1.5" },
    ".operator": { color: "var(--accent)", fontWeight: "700" },
    ".label": { borderRadius: "4px", padding: "1px 2px" },
  }),
];
