import { batch, computed, effect, signal } from "@preact/signals";
import type { Position } from "../core/protocol";
import { pause, pinnedTask, step } from "./playback";
import { resource } from "./resource";
import { askAbout, solution } from "./solving";

// The state of a PRISM model that is looked at: the run's, until the user goes somewhere else.

/** The way that the user has gone from the run. */
const trail = signal<Position[]>([]);
export const hasLeftRun = computed(() => trail.value.length > 0);
/** Values that were asked for, but that no reachable state has. */
export const unreachableValues = signal<number[] | null>(null);

effect(() => {
  step.value;
  pinnedTask.value;
  trail.value = [];
  unreachableValues.value = null;
});

const explored = resource(() => {
  const about = solution.value;
  const inRun = step.value?.position;
  const focus =
    trail.value.at(-1) ??
    (inRun && pinnedTask.value !== null ? { ...inRun, task: pinnedTask.value, mode: 0 as const } : inRun);
  return about?.world.type === "prism" && focus ? () => askAbout(about, "state", { focus }) : null;
});

export const exploredState = computed(() =>
  explored.value?.about === solution.value ? (explored.value?.value ?? null) : null,
);

export function goTo(position: Position): void {
  batch(() => {
    pause();
    unreachableValues.value = null;
    trail.value = [...trail.peek(), position];
  });
}

export function goBack(): void {
  unreachableValues.value = null;
  trail.value = trail.peek().slice(0, -1);
}

export async function goToValues(values: number[]): Promise<void> {
  const [about, focus] = [solution.peek(), exploredState.peek()?.position];
  const reply = about && focus && (await askAbout(about, "state", { focus, values }));
  if (!reply || about !== solution.peek()) return;
  if (reply.value) goTo(reply.value.position);
  else unreachableValues.value = values;
}
