import { effect, signal } from "@preact/signals";
import { examples, firstExample } from "../scenario/examples";
import { decodeLink, encodeLink, LinkError } from "../scenario/link";
import { type Document, documentOf } from "../scenario/schema";
import { notice, notify } from "./notices";
import { listWork, loadWork, markedOpenWork, markOpenWork, newWorkId, saveWork } from "./saved-work";
import { current, isOpen, replaceDocument } from "./store";

// Keeps the store, the address bar and the browser's storage in step.
//
// Opening something adds an entry to the browser's history, and so does the first edit after it, which also gives the
// document a place of its own in storage. So Back returns to what was opened, and opening never overwrites work.

const saveDelay = 250;

export const isEmbedded = signal(false);

/** A document that is shown, with what its entry in the browser's history needs. */
interface Visit {
  /** As last written to the address bar and the storage. */
  document: Document;
  workId?: string;
  savedAt?: number;
  /** Then the address holds more than the storage does. */
  lastSaveFailed?: boolean;
  /** The document as it was opened, and the hash that named it. */
  original?: { document: Document; hash: string };
}

let visit: Visit | null = null;
let navigations = 0;
let hasWarnedOfStorage = false;

function hashFor(document: Document): Promise<string> {
  return visit?.original?.document === document ? Promise.resolve(visit.original.hash) : encodeLink(document);
}

export async function linkToCurrent(embedded: boolean): Promise<string> {
  return `${location.href.split("#")[0]}#${await hashFor(current.peek())}${embedded ? "&embed" : ""}`;
}

function saveToStorage(shown: Visit): void {
  if (!shown.workId || isEmbedded.peek()) return;
  // Another tab may be editing the same work. Then each goes on with a copy of its own.
  const stored = loadWork(shown.workId);
  if (stored && stored.savedAt !== shown.savedAt) shown.workId = newWorkId();
  const savedAt = Date.now();
  shown.lastSaveFailed = !saveWork({ id: shown.workId, savedAt, document: shown.document });
  if (!shown.lastSaveFailed) shown.savedAt = savedAt;
  else if (!hasWarnedOfStorage) {
    hasWarnedOfStorage = true;
    notify(
      "This browser's storage is full or switched off, so your work is kept only in the address bar and its history. Save a file to be safe.",
      "problem",
    );
  }
}

async function writeAddress(shown: Visit): Promise<void> {
  if (isEmbedded.peek()) return;
  const { document } = shown;
  const workId = shown.lastSaveFailed ? undefined : shown.workId;
  markOpenWork(workId);
  history.replaceState({ workId }, "");
  const hash = await hashFor(document).catch(() => "");
  if (visit === shown && shown.document === document) history.replaceState({ workId }, "", `#${hash}`);
}

/** `mayAddEntry` is false when the browser has already moved on to another entry. */
function saveChanges(mayAddEntry = true): void {
  const document = current.peek();
  if (!visit || visit.document === document) return;
  const isEdit = document.scenario !== visit.document.scenario || document.draft !== visit.document.draft;
  visit.document = document;
  if (isEdit && !visit.workId) {
    visit.workId = newWorkId();
    if (mayAddEntry && !isEmbedded.peek()) history.pushState(null, "");
  }
  saveToStorage(visit);
  if (mayAddEntry) writeAddress(visit);
}

function show(next: Visit): void {
  visit = next;
  replaceDocument(next.document);
}

function open(next: Visit): void {
  saveChanges();
  navigations += 1;
  notice.value = null;
  history.pushState(null, "");
  show(next);
  if (next.savedAt === undefined) saveToStorage(next);
  writeAddress(next);
}

function visitToExample(name: string): Visit | null {
  const example = examples.get(name);
  const document = example && documentOf(example);
  return document ? { document, original: { document, hash: `example=${name}` } } : null;
}

function visitToWork(workId: string | undefined): Visit | null {
  const work = workId === undefined ? null : loadWork(workId);
  return work && { document: work.document, workId, savedAt: work.savedAt };
}

export function openExample(name: string): void {
  const next = visitToExample(name);
  if (next) open(next);
}

export function openWork(id: string): void {
  saveChanges();
  const next = visitToWork(id);
  if (next) open(next);
}

export function openDocument(document: Document, keep: boolean): void {
  open({ document, workId: keep ? newWorkId() : undefined });
}

/** If the address changes while a reload is under way, Chromium loads the old one and drops the entry's state. */
function workAtAddress(): string | undefined {
  const [load] = performance.getEntriesByType("navigation");
  const isReload = navigations === 1 && load instanceof PerformanceNavigationTiming && load.type === "reload";
  return (isReload ? markedOpenWork() : undefined) ?? history.state?.workId;
}

async function visitToAddress(parameters: URLSearchParams): Promise<Visit | null> {
  const work = isEmbedded.peek() ? null : visitToWork(workAtAddress());
  if (work) return work;
  const name = parameters.get("example");
  if (name !== null) {
    const example = visitToExample(name);
    if (!example) throw new LinkError(`There is no example called "${name.slice(0, 60)}".`);
    return example;
  }
  const document = await decodeLink(parameters);
  if (!document && [...parameters.keys()].some((key) => key !== "embed"))
    throw new LinkError("This link is damaged or was cut off: it names no scenario.");
  return document && { document };
}

async function followAddress(): Promise<void> {
  saveChanges(false);
  const navigation = ++navigations;
  const parameters = new URLSearchParams(location.hash.slice(1));
  isEmbedded.value = parameters.has("embed");
  let next: Visit | null = null;
  let problem: string | undefined;
  try {
    next = await visitToAddress(parameters);
  } catch (error) {
    problem = error instanceof LinkError ? error.message : String(error);
  }
  if (navigation !== navigations) return;
  if (!isEmbedded.peek()) markOpenWork(undefined);
  notice.value = null;
  if (problem) notify(`${problem} What you see is not what the link held.`, "problem");
  if (problem && isOpen.peek()) return;
  const shown = next ?? (isEmbedded.peek() ? null : visitToWork(listWork()[0]?.id)) ?? visitToExample(firstExample);
  if (shown) show(shown);
  if (shown && !problem && (!next || next.workId)) writeAddress(shown);
}

export function startNavigation(): void {
  followAddress();
  addEventListener("popstate", followAddress);
  addEventListener("pagehide", () => saveChanges());
  addEventListener("pageshow", ({ persisted }) => persisted && visit && writeAddress(visit));
  document.addEventListener("visibilitychange", () => saveChanges());
  effect(() => {
    document.title = `${current.value.scenario.title ? `${current.value.scenario.title.slice(0, 80)} · ` : ""}LCP Playground`;
    // The first edit is saved at once, so that Back already has its entry. Even a timer of 0 can be late.
    if (!visit?.workId) queueMicrotask(saveChanges);
    const timer = setTimeout(saveChanges, saveDelay);
    return () => clearTimeout(timer);
  });
}
