import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { StateEffect } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { labelInTask } from "../../scenario/labels";
import { countPrefixLetters, startOfUnfinishedLabel } from "../../scenario/operators";
import { labels } from "../../state/store";
import { editingKeys } from "../../ui/editing-keys";

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[\p{L}\d_]*/u);
  if (!word) return null;
  const start = startOfUnfinishedLabel(word.text, labels.peek());
  if (start === null && !context.explicit) return null;
  return {
    from: word.from + (start ?? (labels.peek().includes(word.text) ? 0 : countPrefixLetters(word.text))),
    options: labels.peek().map((label): Completion => ({ label, apply: labelInTask(label) })),
  };
}

/** If the user `hasTyped` already, the suggestions catch up. */
export function assistTyping(editor: EditorView, hasTyped: boolean): void {
  const assistance = [autocompletion({ override: [complete], icons: false }), editingKeys];
  editor.dispatch({ effects: StateEffect.appendConfig.of(assistance) });
  if (hasTyped) editor.dispatch({ userEvent: "input.type" });
}
