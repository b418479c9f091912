import type { Step as RunStep } from "../../core/protocol";
import type { Film, Tally, Walk, WalkRound } from "../../core/walk-protocol";
import { mix, type Palette } from "../../drawing/palette";
import type { Solution } from "../../state/solving";
import type { Axis, Series } from "../../ui/chart";

/** What a step's text may rest on. The walk comes after the answer, and not at all if the product is too large. */
export interface Facts {
  solution: Solution;
  walk?: Walk;
}

/** A frame's numbers for one place. NaN stands for nothing. */
export interface Cell {
  first: number;
  second: number;
  actions: number;
  otherActions: number;
}

/** One frame of one step. */
export interface Moment extends Facts {
  walk: Walk;
  frames: Tally[];
  index: number;
  tally: Tally;
  round: WalkRound | undefined;
  /** Up to this frame, in a step that plays one. */
  run: RunStep[];
  /** Null where there is no state. */
  cells: (Cell | null)[];
  actionNames: string[];
  palette: Palette;
}

/** How a state is drawn. Sets of actions are in bits. */
export interface Mark {
  color?: string;
  caption?: string;
  kept?: number;
  cut?: number;
  taken?: number;
  lap?: number;
  /** Of the action taken, for worlds in which it has no direction. */
  action?: { name: string; color: string };
}

export type KeyEntry =
  | { name: string; color: string }
  | { name: string; sign: string; ink?: string }
  | { name: string; scale: [string, string]; ends: [string, string] };

export interface Drawing {
  /** Each shows all the sheets. */
  panes: { name?: string; mark: (cell: Cell) => Mark }[];
  key: KeyEntry[];
}

export interface WalkStep {
  id: string;
  title: string;
  text: (facts: Facts) => string;
  film?: Film;
  /** What the scrubber runs through, if the film has several frames or there is a run. */
  unit?: "cut" | "sweep" | "round" | "run";
  position?: (moment: Moment) => string;
  caption: (moment: Moment) => string;
  draw: (moment: Moment) => Drawing;
  chart?: (moment: Moment) => { title: string; x: Axis; y: Axis; series: Series[] } | null;
}

export const hues = ["#e69f00", "#56b4e9", "#cc79a7", "#9a8fe8", "#d5c400", "#d55e00", "#3fb6b2"];

export const tint = (palette: Palette, hue: string, share = 0.5): string => mix(palette.floor, hue, share);
export const green = (palette: Palette, share = 1): string => tint(palette, "#12a877", 0.62 * share);

/** Colours for numbers from `least` to `most`. It has few shades, since a large map asks for each cell's. */
export function scaleOf(from: string, to: string, least: number, most: number): (value: number) => string {
  const shades = Array.from({ length: 49 }, (_, shade) => mix(from, to, shade / 48));
  return (value) =>
    shades[most > least ? Math.round(48 * Math.max(0, Math.min(1, (value - least) / (most - least)))) : 24] ?? to;
}

export function rangeOf(cells: (Cell | null)[]): [least: number, most: number] {
  let [least, most] = [Number.POSITIVE_INFINITY, 0];
  for (const cell of cells) {
    if (cell && cell.first < least) least = cell.first;
    if (cell && cell.first > most) most = cell.first;
  }
  return [Math.min(least, most), most];
}

type Rounding = (value: number) => number;

/** Bounds are rounded outwards, but not for the last digits of a float. */
export const down: Rounding = (value) => Math.floor(value + 1e-4);
export const up: Rounding = (value) => Math.ceil(value - 1e-4);

/** In percent, and 0 or 100 only if the chance or its bound is. */
function percent(chance: number, round: Rounding, decimals: number): string {
  const whole = 100 * 10 ** decimals;
  const least = chance > 0 && round !== down ? 1 : 0;
  const most = chance < 1 && round !== up ? whole - 1 : whole;
  return String(Math.max(least, Math.min(most, round(chance * whole))) / 10 ** decimals);
}

export const atLeast = (chance: number): string => `${percent(chance, down, 1)}%`;
export const atMost = (chance: number): string => `${percent(chance, up, 1)}%`;

/** Any chance above 0 stands out from none. */
export function chanceScale(
  palette: Palette,
  round: Rounding = Math.round,
): { mark: (chance: number) => Mark; key: KeyEntry } {
  const scale: [string, string] = [green(palette, 0.14), green(palette)];
  const color = scaleOf(...scale, 0, 1);
  const caption = (chance: number): string =>
    round === Math.round && chance < 0.005 ? "<1" : percent(chance, round, 0);
  return {
    mark: (chance) => (chance > 0 ? { color: color(chance), caption: caption(chance) } : {}),
    key: { name: "chance", scale, ends: ["0", "100%"] },
  };
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

export const isAre = (count: number): string => (count === 1 ? "is" : "are");
