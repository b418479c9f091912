import { defaultKeymap } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";

/** Apart from the editor, so that the first answer need not wait for them. */
export const editingKeys: Extension = keymap.of(defaultKeymap);
