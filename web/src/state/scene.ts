import { computed, signal } from "@preact/signals";
import { gridActions, type Position, type Shot } from "../core/protocol";
import type { Actors, GridScene } from "../drawing/grid-drawing";
import { nextTo } from "../drawing/passages";
import { Slice } from "../drawing/slice";
import { cellsOf, centreOf, type Grid } from "../scenario/grid";
import { why } from "./analysis";
import { view as shownView } from "./arrangement";
import { isChallenge, isDriving } from "./driving";
import { explored, isWatching, journey, journeyClock, shot, shotIndex } from "./journey";
import { overlay, visitHorizon } from "./overlay";
import { isReplaying, pinnedTask, step, stepIndex, steps, time } from "./playback";
import { palette, reducedMotion } from "./preferences";
import { resource } from "./resource";
import { isReplayingLearning, shownRounds } from "./rounds";
import { askAbout, isWorking, solution } from "./solving";
import { colors, grid, lookAt } from "./store";

const hidesPolicy = lookAt("hidesPolicy");
const hidesRoute = lookAt("hidesRoute");
const marksLosses = lookAt("marksLosses");

export const showsArrows = computed(() => !hidesPolicy.value && !isChallenge.value);

/** A violated run has no policy to show, so the picture stays as it was before. */
const runPosition = computed(
  (): Position | null =>
    steps.value.findLast(({ position }, index) => index <= stepIndex.value && position.task !== null)?.position ?? null,
);

/** Changes only when the slice does: without movers, that is a few times in a run. */
const sliceKey = computed(() => {
  const position = runPosition.value;
  return (
    position &&
    JSON.stringify([
      position.task,
      position.mode,
      position.collected,
      position.facing,
      position.movers.length > 0 && position.state,
    ])
  );
});

const view = resource(() => {
  const about = solution.value;
  const key = sliceKey.value;
  const focus = key === null ? null : runPosition.peek();
  const request = { task: pinnedTask.value, overlay: overlay.value, steps: visitHorizon.value };
  if (!about || !focus || about.world.type === "prism") return null;
  return async () => {
    const reply = await askAbout(about, "view", { ...request, focus });
    return reply && { about, key, focus: reply.value, slice: new Slice(reply.numbers, request.overlay) };
  };
});

const currentView = computed(() =>
  view.value && view.value.about === solution.value && runPosition.value ? view.value : null,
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

/** While a new answer is on its way, the old arrows stay, faded, so that painting does not flicker. */
const fadingSlice = computed(() => {
  const awaited = isWorking.value || (solution.value !== null && steps.value[0]?.position.task !== null);
  const old = view.value?.about.world;
  const fits =
    old?.type === "grid" && old.map.length === grid.value?.rows && view.value?.slice.size === grid.value.symbols.length;
  return awaited && fits && !isWatching.value ? (view.value?.slice ?? null) : null;
});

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
  return about?.world.type === "grid" && wantsRoute.value ? () => askAbout(about, "route", {}) : null;
});
const route = computed(() => {
  if (!wantsRoute.value) return undefined;
  if (isReplaying.value) return steps.value.map(({ position }) => position.spot);
  return likelyRoute.value?.about === solution.value ? likelyRoute.value.value : undefined;
});

export const gridScene = computed(
  (): GridScene | null =>
    grid.value && {
      grid: grid.value,
      palette: palette.value,
      colors: colors.value,
      slice: slice.value ?? fadingSlice.value,
      // An exercise's run is not the policy's.
      faded: slice.value === null || (isReplaying.value && shownView.value === "exercise"),
      showsArrows: showsArrows.value,
      route: route.value,
      facing: roundSlice.value ? undefined : view.value?.focus?.facing,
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
  const from = steps.value[Math.floor(clock)]?.position;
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
