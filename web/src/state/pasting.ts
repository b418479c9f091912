import { signal } from "@preact/signals";

/** The text in the dialog "Map as text"; null while it is closed. */
export const mapToPaste = signal<string | null>(null);
