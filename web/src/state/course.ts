import { signal } from "@preact/signals";

// Which lessons are done: one key for each in the browser's storage.

const prefix = "lcp:lesson:";

function stored(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
  } catch {
    return [];
  }
}

export const doneLessons = signal(new Set(stored()));

export function markDone(name: string): void {
  doneLessons.value = new Set([...doneLessons.peek(), name]);
  try {
    localStorage.setItem(prefix + name, "done");
  } catch {
    // Without storage the mark lasts until the page is closed.
  }
}
