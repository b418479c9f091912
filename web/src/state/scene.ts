import { computed, effect, signal } from "@preact/signals";
import { gridActions, type Position, type Shot } from "../core/protocol";
import type { Actors, GridScene } from "../drawing/grid-drawing";
import { nextTo } from "../drawing/passages";
import { Slice } from "../drawing/slice";
import { cellsOf, centreOf, type Grid, tileAt } from "../scenario/grid";
import { why } from "./analysis";
import { view as shownView } from "./arrangement";
import { policyDraft } from "./drafting";
import { isChallenge, isDriving } from "./driving";
import { explored, isWatching, journey, journeyClock, shot, shotIndex } from "./journey";
import { overlay, visitHorizon } from "./overlay";
import { isReplaying, pinnedTask, step, stepIndex, steps, time } from "./playback";
import { palette, reducedMotion } from "./preferences";
import { resource } from "./resource";
import { isReplayingLearning, shownRounds } from "./rounds";
import {
  askAbout,
  draftedSolution,
  isWorking,
  latestSolution,
  outdatedSolution,
  type Solution,
  solution,
} from "./solving";
import { colors, grid, isPainting, lookAt } from "./store";

const hidesPolicy = lookAt("hidesPolicy");
const hidesRoute = lookAt("hidesRoute");
const marksLosses = lookAt("marksLosses");

export const showsArrows = computed(() => !hidesPolicy.value && !isChallenge.value);

/** Before the run has come, its start. A violated run has no policy to show, so the picture stays as it was before. */
const runPosition = computed((): Position | null => {
  if (steps.value.length === 0) return (!isReplayingLearning.value && solution.value?.preview?.start) || null;
  return (
    steps.value.findLast(({ position }, index) => index <= stepIndex.value && position.task !== null)?.position ?? null
  );
});

/** Changes only when the slice does: without movers, that is a few times in a run. */
function keyOf({ task, mode, collected, facing, movers, state }: Position): string {
  return JSON.stringify([task, mode, collected, facing, movers.length > 0 && state]);
}

const sliceKey = computed(() => runPosition.value && keyOf(runPosition.value));

interface View {
  about: Solution;
  key: string | null;
  focus: Position | null;
  slice: Slice;
}

const preview = computed((): View | undefined => {
  const about = latestSolution.value;
  if (!about?.preview) return undefined;
  const { start, numbers, overlay: shown } = about.preview;
  return { about, key: keyOf(start), focus: start, slice: new Slice(numbers, shown) };
});

const askedView = resource<View>(() => {
  const about = solution.value;
  const key = sliceKey.value;
  const focus = key === null ? null : runPosition.peek();
  const request = { task: pinnedTask.value, overlay: overlay.value, steps: visitHorizon.value };
  if (!about || !focus || about.world.type === "prism") return null;
  const known = preview.value;
  if (known?.key === key && request.task === null && request.overlay === known.slice.overlay) return async () => known;
  if (request.overlay === "visits" && isPainting.value) return null;
  return async () => {
    const reply = await askAbout(about, "view", { ...request, focus });
    return reply && { about, key, focus: reply.value, slice: new Slice(reply.numbers, request.overlay) };
  };
});

export const shownDraft = computed(() => (policyDraft.value?.of === outdatedSolution.value ? policyDraft.value : null));

/** It may belong to an earlier answer. */
const latestView = computed(() => {
  if (shownDraft.value && preview.value)
    return { ...preview.value, slice: preview.value.slice.withActions(shownDraft.value.actions) };
  return askedView.value?.about === latestSolution.value ? askedView.value : (preview.value ?? askedView.value);
});
const currentView = computed(() =>
  latestView.value?.about === solution.value && runPosition.value ? latestView.value : null,
);

/** Whether the slice that is shown belongs to the run's present step. */
export const hasCaughtUp = computed(() => sliceKey.value === null || currentView.value?.key === sliceKey.value);

/** The position whose slice of the policy is shown. Null also if the chosen automaton state cannot occur. */
export const focus = computed(() => currentView.value?.focus ?? null);
/** For an agent with a heading, a sentence that says which one the arrows are for. */
export const headingShown = computed(() =>
  focus.value?.facing && showsArrows.value ? `The arrows are for facing ${gridActions[focus.value.facing]}.` : "",
);
/** While learning is being shown, the policy and the samples of the round that it has come to. */
const roundSlice = computed(() => {
  const round = isWorking.value || (solution.value && isReplayingLearning.value) ? shownRounds.value.at(-1) : undefined;
  // An explorer's map is left clear, to show what it finds.
  return round && new Slice(round.numbers, isWatching.value && overlay.value !== "samples" ? "none" : "samples");
});
export const slice = computed(() => roundSlice.value ?? currentView.value?.slice ?? null);

/** While a new answer is on its way, the last one's picture stays, so that painting does not flicker. */
const outdatedView = computed(() => {
  const awaited = isWorking.value || (solution.value !== null && steps.value[0]?.position.task !== null);
  if (slice.value || !awaited || isWatching.value) return undefined;
  const old = latestView.value?.about.world;
  const fits =
    old?.type === "grid" &&
    old.map.length === grid.value?.rows &&
    latestView.value?.slice.size === grid.value.symbols.length;
  return fits ? latestView.value : undefined;
});

/** In milliseconds. A picture that is out of date fades, unless the next one comes this soon. */
const patience = 250;
const waitedFor = signal<View | undefined>(undefined);

effect(() => {
  const old = outdatedView.value;
  const timer = old && setTimeout(() => (waitedFor.value = old), patience);
  return () => clearTimeout(timer);
});

const isFaded = computed(() => {
  const old = outdatedView.value;
  // An exercise's run is not the policy's.
  if (!old) return isReplaying.value && shownView.value === "exercise";
  if (draftedSolution.value) return false;
  return old === waitedFor.value || old.about.milliseconds > patience || !outdatedSolution.value;
});

const facing = computed(() => (roundSlice.value ? undefined : latestView.value?.focus?.facing));

const collectedKey = computed(
  () => (shot.value ?? (pinnedTask.value === null ? step.value?.position : focus.value))?.collected.join() ?? "",
);

const lossShares = computed(() => {
  if (!marksLosses.value || isChallenge.value) return undefined;
  const shares = new Map<number, number>();
  const lost = 1 - (solution.value?.report.policy.probability ?? 0);
  for (const { spot, probability } of why.value?.losses?.moves ?? [])
    shares.set(spot, (shares.get(spot) ?? 0) + probability / lost);
  return shares.size > 0 ? shares : undefined;
});

const wantsRoute = computed(() => !hidesRoute.value && !isDriving.value && !isReplayingLearning.value);
const likelyRoute = resource(() => {
  const about = solution.value;
  return about?.world.type === "grid" && wantsRoute.value && !about.preview?.route
    ? () => askAbout(about, "route", {})
    : null;
});
const route = computed(() => {
  if (!wantsRoute.value) return undefined;
  if (isReplaying.value) return steps.value.map(({ position }) => position.spot);
  if (shownDraft.value && outdatedView.value) return shownDraft.value.route;
  const about = solution.value ?? outdatedView.value?.about;
  return about && (likelyRoute.value?.about === about ? likelyRoute.value.value : about.preview?.route);
});

export const gridScene = computed(
  (): GridScene | null =>
    grid.value && {
      grid: grid.value,
      palette: palette.value,
      colors: colors.value,
      slice: slice.value ?? outdatedView.value?.slice,
      outdated: outdatedView.value !== undefined,
      faded: isFaded.value,
      showsArrows: showsArrows.value,
      route: route.value,
      facing: facing.value,
      losses: isWatching.value ? undefined : lossShares.value,
      explored: explored.value,
      collected: new Set(collectedKey.value ? collectedKey.value.split(",").map(Number) : []),
    },
);

type Pose = Omit<Shot, "steps">;

/** On the way from one pose to the next, by the fraction in `clock`. `trail` has the cells that lie behind. */
function actorsBetween(map: Grid, from: Pose, to: Pose, clock: number, trail: number[]): Actors {
  const centre = (cell: number): [number, number] => centreOf(map, cell);
  const share = Math.min(1, (clock % 1) / 0.8);
  const eased = share * share * (3 - 2 * share);
  const between = (start: number, end: number): [number, number] => {
    // Over the edge it walks out on one side and in on the other. A teleport takes no time.
    const [near, far, part] = eased < 0.5 ? [start, end, eased] : [end, start, 1 - eased];
    const [x, y] = centre(near);
    const [farX, farY] = nextTo(map, [x, y], centre(far)) ?? [x, y];
    return [x + (farX - x) * part, y + (farY - y) * part];
  };
  const agent = between(from.spot, to.spot);
  return {
    agent,
    facing: (eased < 0.5 ? from : to).facing,
    movers: from.movers.map((cell, index) => between(cell, to.movers[index] ?? cell)),
    trail: [...trail.map(centre), agent],
  };
}

/** Until the run comes, the agent waits at the start, where that is still a start. */
const startShown = computed(() => {
  const start = (currentView.value ?? outdatedView.value)?.about.preview?.start;
  const isSound = start && grid.value && tileAt(grid.value, start.spot).start && !grid.value.world.movers?.length;
  return isSound ? start : undefined;
});

export const actors = computed((): Actors => {
  const map = grid.value;
  if (!map) return { movers: [], trail: [] };
  if (shot.value) {
    const [film, index] = [journey.value, shotIndex.value];
    return actorsBetween(map, shot.value, film.after(index) ?? shot.value, journeyClock.value, film.trailTo(index));
  }
  const centre = (cell: number): [number, number] => centreOf(map, cell);
  if (pinnedTask.value !== null && focus.value) return { movers: focus.value.movers.map(centre), trail: [] };
  const clock = reducedMotion.value ? stepIndex.value : Math.min(time.value, steps.value.length - 1);
  const from = steps.value[Math.floor(clock)]?.position ?? startShown.value;
  if (!from) return { movers: (map.world.movers ?? []).map((mover) => centre(cellsOf(map, mover)[0] ?? 0)), trail: [] };

  const to = steps.value[Math.floor(clock) + 1]?.position ?? from;
  const trail = steps.value
    .slice(Math.max(0, Math.floor(clock) - (route.value?.length ? 4 : 40)), Math.floor(clock) + 1)
    .map(({ position }) => position.spot);
  return { ...actorsBetween(map, from, to, clock, trail), violated: from.task === null };
});

/** The spot under the pointer or the keyboard's cursor. */
export const inspectedSpot = signal<number | null>(null);

const actionComparison = resource(() => {
  const [about, from, spot] = [solution.value, focus.value, inspectedSpot.value];
  if (!about?.report.optimum || isChallenge.value || !from || spot === null || spot >= (slice.value?.size ?? 0))
    return null;
  return async () => {
    const reply = await askAbout(about, "compare", { focus: from, spot });
    return reply && { ...reply, spot };
  };
});

export const inspectedActions = computed(() => {
  const compared = actionComparison.value;
  return compared &&
    !isChallenge.value &&
    focus.value &&
    compared.about === solution.value &&
    compared.spot === inspectedSpot.value
    ? compared.value
    : [];
});
