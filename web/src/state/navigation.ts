import { effect } from "@preact/signals";
import { exampleDocument, firstExample } from "../scenario/examples";
import { lessonDocument } from "../scenario/lessons";
import { decodeLink, encodeLink, LinkError } from "../scenario/link";
import type { PanelName } from "../scenario/look";
import type { Document } from "../scenario/schema";
import { embeddedPanels, isEmbedded, panelsNamedIn } from "./arrangement";
import { notice, notify } from "./notices";
import { listWork, loadWork, markedOpenWork, markOpenWork, newWorkId, saveWork } from "./saved-work";
import { current, isOpen, replaceDocument } from "./store";

// Keeps the store, the address bar and the browser's storage in step.
//
// Opening something adds an entry to the browser's history, and so does the first edit after it, which also gives the
// document a place of its own in storage. So Back returns to what was opened, and opening never overwrites work.

/** Safari refuses more than 100 changes of the address in 30 seconds. */
const saveDelay = 350;
const delayAfterRefusal = 3000;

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

/** With `panels`, the link is for an iframe that shows just these. */
export async function linkTo(document: Document, panels?: PanelName[]): Promise<string> {
  return `${location.href.split("#")[0]}#${await hashFor(document)}${panels ? `&embed=${panels}` : ""}`;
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

/** Says whether the browser allowed it. */
function tryHistory(action: "pushState" | "replaceState", state: object | null, address?: string): boolean {
  try {
    history[action](state, "", address);
    return true;
  } catch {
    return false;
  }
}

async function writeAddress(shown: Visit): Promise<void> {
  if (isEmbedded.peek()) return;
  const { document } = shown;
  const workId = shown.lastSaveFailed ? undefined : shown.workId;
  const isShown = (): boolean => visit === shown && shown.document === document;
  markOpenWork(workId);
  if (history.state?.workId !== workId) tryHistory("replaceState", { workId });
  const hash = await hashFor(document).catch(() => "");
  if (isShown() && !tryHistory("replaceState", { workId }, `#${hash}`))
    setTimeout(() => isShown() && writeAddress(shown), delayAfterRefusal);
}

function isEditOf(before: Document, { scenario, draft, exercise }: Document): boolean {
  return scenario !== before.scenario || draft !== before.draft || exercise !== before.exercise;
}

/** `mayAddEntry` is false when the browser has already moved on to another entry. */
function saveChanges(mayAddEntry = true): void {
  const document = current.peek();
  if (!visit || visit.document === document) return;
  const isEdit = isEditOf(visit.document, document);
  visit.document = document;
  if (isEdit && !visit.workId) {
    visit.workId = newWorkId();
    if (mayAddEntry && !isEmbedded.peek()) tryHistory("pushState", null);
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
  tryHistory("pushState", null);
  show(next);
  if (next.savedAt === undefined) saveToStorage(next);
  writeAddress(next);
}

/** What comes with the page, and so has a short address such as `#example=pacman`. */
const builtIn = { example: exampleDocument, lesson: lessonDocument };
type BuiltIn = keyof typeof builtIn;

function visitToBuiltIn(kind: BuiltIn, name: string): Visit | null {
  const document = builtIn[kind](name);
  return document ? { document, original: { document, hash: `${kind}=${name}` } } : null;
}

function visitToWork(workId: string | undefined): Visit | null {
  const work = workId === undefined ? null : loadWork(workId);
  return work && { document: work.document, workId, savedAt: work.savedAt };
}

export function openBuiltIn(kind: BuiltIn, name: string): void {
  const next = visitToBuiltIn(kind, name);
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
  for (const kind of ["example", "lesson"] as const) {
    const name = parameters.get(kind);
    if (name === null) continue;
    const named = visitToBuiltIn(kind, name);
    if (!named) throw new LinkError(`There is no ${kind} called "${name.slice(0, 60)}".`);
    return named;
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
  const embed = parameters.get("embed");
  embeddedPanels.value = embed === null ? null : panelsNamedIn(embed);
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
  const shown =
    next ?? (isEmbedded.peek() ? null : visitToWork(listWork()[0]?.id)) ?? visitToBuiltIn("example", firstExample);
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
    if (visit && !visit.workId && isEditOf(visit.document, current.value)) queueMicrotask(saveChanges);
    const timer = setTimeout(saveChanges, saveDelay);
    return () => clearTimeout(timer);
  });
}
