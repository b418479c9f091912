import { batch, computed, effect, signal } from "@preact/signals";
import type { ActionProspect } from "../core/protocol";
import { drivenSteps, pinTask, time } from "./playback";
import { resource } from "./resource";
import { askAbout, solution } from "./solving";
import { canPlan, changeView, current, lookAt } from "./store";

/** Counts the user's tries, so that each has luck of its own. */
const attempt = signal(1);
const driving = lookAt("driving");

export const isDriving = computed(() => driving.value !== undefined && canPlan.value);
/** Then nothing may give the policy or its figures away. */
export const isChallenge = computed(() => driving.value === "challenge" && canPlan.value);
/** The last move beside the best that could have been made. */
export const lastMove = signal<{ made: ActionProspect; bestChance: number } | null>(null);

export function startDriving(): void {
  batch(() => {
    attempt.value += 1;
    changeView({ driving: driving.value ?? "open", pinned: undefined });
  });
}

export function stopDriving(): void {
  changeView({ driving: undefined });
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
    if (started > 0) time.value = 0;
  });
  if (!about || started === 0) return;
  askAbout(about, "drive", { seed: seedFor(0) }).then((reply) => {
    if (reply && about === solution.peek() && started === attempt.peek() && isDriving.peek())
      drivenSteps.value = [reply.value];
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
    pinTask(null);
  });
}

let moves = Promise.resolve();

/** Keys may come faster than the worker answers, so moves queue up. */
export function drive(action: string): void {
  moves = moves.then(() => move(action));
}
