import type { Diagnostic } from "./report";

export function describeDiagnostic({ path, line, column, message }: Diagnostic): string {
  const place = [path, line && `line ${line}, column ${column}`].filter(Boolean).join(", ");
  return place ? `${place}: ${message}` : message;
}

/** The part of `text` that a diagnostic is about, in JavaScript's offsets. The core counts whole characters. */
export function rangeOf({ line = 1, column = 1, length = 0 }: Diagnostic, text: string): { from: number; to: number } {
  const before = text.split("\n").slice(0, line - 1);
  const lineStart = Math.min(text.length, before.join("").length + before.length);
  const characters = [...text.slice(lineStart, lineStart + 2 * (column + length))];
  const offsetAfter = (count: number): number => lineStart + characters.slice(0, count).join("").length;
  return { from: offsetAfter(column - 1), to: offsetAfter(column - 1 + length) };
}
