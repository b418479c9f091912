import { signal } from "@preact/signals";
import * as v from "valibot";
import { type Document, documentSchema } from "../scenario/schema";

// The user's work in the browser's storage: one key for each document, so that a damaged one harms no other.

const prefix = "lcp:work:v1:";
const openWorkKey = "lcp:open-work";
const entrySchema = v.object({ savedAt: v.number(), document: documentSchema });

export interface Work {
  id: string;
  savedAt: number;
  document: Document;
}

/** Changes whenever this page writes to the storage. */
export const savedWorkVersion = signal(0);

export function newWorkId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

export function loadWork(id: string): Work | null {
  try {
    const entry: unknown = JSON.parse(localStorage.getItem(prefix + id) ?? "null");
    return v.is(entrySchema, entry) ? { ...entry, id } : null;
  } catch {
    return null;
  }
}

/** Newest first. */
export function listWork(): Work[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
    return keys
      .flatMap((key) => loadWork(key.slice(prefix.length)) ?? [])
      .sort((left, right) => right.savedAt - left.savedAt);
  } catch {
    return [];
  }
}

/** Returns false if the storage is full or forbidden. */
export function saveWork({ id, savedAt, document }: Work): boolean {
  try {
    localStorage.setItem(prefix + id, JSON.stringify({ savedAt, document }));
    savedWorkVersion.value += 1;
    return true;
  } catch {
    return false;
  }
}

export function removeWork(id: string): void {
  localStorage.removeItem(prefix + id);
  savedWorkVersion.value += 1;
}

/** Notes which work this tab shows, if any. */
export function markOpenWork(id: string | undefined): void {
  try {
    sessionStorage.setItem(openWorkKey, id ?? "");
  } catch {
    // Without it, a reload goes by the history entry alone.
  }
}

export function markedOpenWork(): string | undefined {
  try {
    return sessionStorage.getItem(openWorkKey) || undefined;
  } catch {
    return undefined;
  }
}
