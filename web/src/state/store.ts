import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { blankScenario } from "../scenario/examples";
import { gridOf } from "../scenario/grid";
import { colorsOf, labelsOf } from "../scenario/labels";
import type { Look } from "../scenario/look";
import { type Document, documentOf, hasDynamics, type Scenario } from "../scenario/schema";

// The one store. Everything else on the page is derived from `current`.

const mostUndos = 200;

interface History {
  past: Document[];
  present: Document;
  future: Document[];
  /** Edits with the same gesture, such as one stroke or one burst of typing, are undone together. */
  gesture?: unknown;
}

const history = signal<History>({ past: [], present: documentOf(blankScenario), future: [] });

/** False until the first document has been opened. */
export const isOpen = signal(false);
/** While a stroke is under way. The policy follows it, and what would compete with that waits for its end. */
export const isPainting = signal(false);
export const current: ReadonlySignal<Document> = computed(() => history.value.present);
export const scenario = computed(() => current.value.scenario);
export const world = computed(() => scenario.value.world);
export const grid = computed(() => (world.value.type === "grid" ? gridOf(world.value) : null));
export const canPlan = computed(() => hasDynamics(world.value));
export const mode = computed(() => (canPlan.value ? current.value.mode : "learn"));
export const labels = computed(() => labelsOf(world.value));
export const colors = computed(() => colorsOf(scenario.value));
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

export function replaceDocument(document: Document): void {
  batch(() => {
    history.value = { past: [], present: document, future: [] };
    isOpen.value = true;
  });
}

/** One part of the look, which changes only when that part does. */
export function lookAt<Key extends keyof Look>(key: Key): ReadonlySignal<Look[Key]> {
  return computed(() => (current.value as Look)[key]);
}

/** Another question has another run and another automaton. */
function rewound(document: Document): Document {
  return { ...document, step: document.step && 0, pinned: undefined };
}

export function change(changes: Partial<Document>, gesture?: unknown): void {
  const { past, present, gesture: previous } = history.peek();
  const continues = gesture !== undefined && gesture === previous;
  history.value = {
    past: continues ? past : [...past.slice(1 - mostUndos), present],
    present: { ...rewound(present), ...changes },
    future: [],
    gesture,
  };
}

/** For what is only a way of looking, and so is not undone. */
export function changeView(changes: Partial<Look>): void {
  const present = current.peek();
  if (Object.entries(changes).every(([key, value]) => present[key] === value)) return;
  history.value = { ...history.peek(), present: { ...present, ...changes } };
}

export function editScenario(changes: Partial<Scenario>, gesture?: unknown): void {
  change({ scenario: { ...scenario.peek(), ...changes } }, gesture);
}

export function editWorld(edited: Scenario["world"], gesture?: unknown): void {
  if (edited !== world.peek()) editScenario({ world: edited }, gesture);
}

function withContentOf({ scenario, mode, draft, exercise }: Document): Document {
  return { ...rewound(current.peek()), scenario, mode, draft, exercise };
}

export function undo(): void {
  const { past, present, future } = history.peek();
  const previous = past.at(-1);
  if (previous)
    history.value = { past: past.slice(0, -1), present: withContentOf(previous), future: [present, ...future] };
}

export function redo(): void {
  const { past, present, future } = history.peek();
  const [next, ...rest] = future;
  if (next) history.value = { past: [...past, present], present: withContentOf(next), future: rest };
}

let burst = { source: "", time: 0, gesture: {} };

/** A gesture that lasts while edits from one source come in quick succession. */
export function burstOf(source: string): object {
  const time = performance.now();
  burst = { source, time, gesture: source === burst.source && time - burst.time < 800 ? burst.gesture : {} };
  return burst.gesture;
}
