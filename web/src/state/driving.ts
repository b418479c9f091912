import { batch, computed, effect, signal } from "@preact/signals";
import type { ActionProspect } from "../core/protocol";
import { drivenSteps, pinnedTask, time } from "./playback";
import { resource } from "./resource";
import { askAbout, solution } from "./solving";
import { canPlan, current } from "./store";

/** Counts the user's tries, so that each has luck of its own. 0 while the policy is in charge. */
const attempt = signal(0);
let attemptsSoFar = 0;

export const isDriving = computed(() => attempt.value > 0 && canPlan.value);
/** The last move beside the best that could have been made. */
export const lastMove = signal<{ made: ActionProspect; bestChance: number } | null>(null);

export function startDriving(): void {
  attempt.value = ++attemptsSoFar;
}

export function stopDriving(): void {
  attempt.value = 0;
}

function seedFor(stepCount: number): number {
  return ((current.peek().seed % 1e6) * 1000 + (attempt.peek() % 1000)) * 1e6 + stepCount;
}

effect(() => {
  const about = solution.value;
  const started = isDriving.value ? attempt.value : 0;
  batch(() => {
    drivenSteps.value = started > 0 ? [] : null;
    lastMove.value = null;
    time.value = 0;
  });
  if (!about || started === 0) return;
  askAbout(about, "drive", { seed: seedFor(0) }).then((reply) => {
    if (reply && about === solution.peek() && started === attempt.peek()) drivenSteps.value = [reply.value];
  });
});

const prospectsNow = resource(() => {
  const about = solution.value;
  const focus = drivenSteps.value?.at(-1)?.position;
  return about && focus ? () => askAbout(about, "compare", { focus, spot: focus.spot }) : null;
});

/** The names of the actions that can be taken now. */
export const actionsAtHand = computed(() =>
  (prospectsNow.value?.about === solution.value ? (prospectsNow.value?.value ?? []) : []).map(({ name }) => name),
);

async function move(name: string): Promise<void> {
  const about = solution.peek();
  const soFar = drivenSteps.peek();
  const last = soFar?.at(-1);
  if (!about || !soFar || !last) return;
  const from = last.position;
  const prospects = (await askAbout(about, "compare", { focus: from, spot: from.spot }))?.value ?? [];
  const action = prospects.findIndex((prospect) => prospect.name === name);
  const made = prospects[action];
  const reply = made && (await askAbout(about, "drive", { seed: seedFor(soFar.length), from, action }));
  if (!made || !reply || drivenSteps.peek() !== soFar) return;
  batch(() => {
    drivenSteps.value = [...soFar, { ...reply.value, cost: last.cost + reply.value.cost }];
    lastMove.value = { made, bestChance: last.chance ?? 0 };
    pinnedTask.value = null;
  });
}

let moves = Promise.resolve();

/** Keys may come faster than the worker answers, so moves queue up. */
export function drive(action: string): void {
  moves = moves.then(() => move(action));
}
