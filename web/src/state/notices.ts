import { signal } from "@preact/signals";

export interface Notice {
  text: string;
  kind: "news" | "problem";
}

export const notice = signal<Notice | null>(null);

/** News goes away by itself. A problem stays until it is dismissed. */
export function notify(text: string, kind: Notice["kind"] = "news"): void {
  const shown = { text, kind };
  notice.value = shown;
  if (kind === "problem") return;
  setTimeout(() => {
    if (notice.peek() === shown) notice.value = null;
  }, 7000);
}
