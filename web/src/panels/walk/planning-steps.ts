import type { Tally } from "../../core/walk-protocol";
import type { Point } from "../../drawing/painter";
import { scenario } from "../../state/store";
import { counted, formatChance, formatNumber } from "../../support/wording";
import { automatonStep, drawPolicy, productStep, pruningStep, runPosition } from "./common-steps";
import { atMost, chanceScale, isAre, type Moment, rangeOf, scaleOf, sentences, type WalkStep } from "./step";

export const sweepPosition = ({ tally }: Moment): string =>
  tally.number === null ? "Solved" : `Sweep ${tally.number}`;

/** The value at the start, over the sweeps so far. */
function sweepChart(
  { frames, index }: Moment,
  title: string,
  most: number,
): ReturnType<NonNullable<WalkStep["chart"]>> {
  const sweeps = frames.at(-2)?.number ?? 0;
  const pointOf = ({ number, start }: Tally): Point[] => (number === null || start === null ? [] : [[number, start]]);
  if (sweeps < 2 || most === 0) return null;
  return {
    title,
    x: { name: "sweep", from: 0, to: sweeps },
    y: { name: title, from: 0, to: most },
    series: [{ name: title, line: frames.slice(0, index + 1).flatMap(pointOf) }],
  };
}

/** The sweeps of a large or slow world are stopped before they are near. */
function shortfall({ frames, tally }: Moment): string | false {
  const last = frames.at(-2);
  const isShort = (last?.start ?? 0) < (tally.start ?? 0) * 0.99 - 1e-3;
  return isShort && `The plain sweeps were stopped after ${formatNumber(last?.number ?? 0)}, well short of it.`;
}

/** As with an automaton that may not be good for MDPs. */
function doubt({ solution }: Moment): string | false {
  const error = solution.report.optimum?.probability_error ?? 0;
  return error > 5e-5 && `That is proved only to within ${atMost(error)}.`;
}

const chanceStep: WalkStep = {
  id: "chance",
  title: "The chance spreads",
  text: () =>
    "In an accepting component the chance is 100%. In each sweep, every other state takes the action with the best average over where it may lead. These plain sweeps only illustrate: the solver finds their limit faster, part by part.",
  film: "chance",
  unit: "sweep",
  position: sweepPosition,
  caption(moment) {
    const { number, states, start } = moment.tally;
    const chance = formatChance(start ?? 0);
    if (number === null)
      return sentences(
        `The solver's result: the best chance from the start is ${chance}.`,
        doubt(moment),
        shortfall(moment),
      );
    if (states === 0) return "There is no accepting component, so there is no chance to spread.";
    if (number === 0)
      return `Before the first sweep, only the accepting components have a chance: ${counted(states, "state")}.`;
    return `${formatNumber(states)} of ${counted(moment.walk.states, "state")} can reach an accepting component within ${counted(number, "move")}${moment.walk.crossings.some(({ jump }) => jump) ? ", a jump being one" : ""}. From the start, the chance of that is ${chance}.`;
  },
  draw({ palette }) {
    const { mark, key } = chanceScale(palette);
    return { panes: [{ mark: ({ first }) => mark(first) }], key: [key] };
  },
  chart: (moment) => sweepChart(moment, "Chance from the start", moment.frames.at(-1)?.start ? 1 : 0),
};

const keepingStep: WalkStep = {
  id: "actions",
  title: "The actions that keep the chance",
  text: () =>
    "The task comes first, so an action after which the best chance is lower is out, however cheap it is. What remains is still no policy: an agent that dawdles for ever loses no chance in any step, and never arrives. The cost decides among the rest.",
  film: "keeping",
  caption: ({ tally: { actions, otherActions } }) =>
    actions === 0
      ? "No state has a chance, so there is none to keep."
      : `Where there is a chance, ${formatNumber(actions)} of ${counted(actions + otherActions, "action")} keep it${otherActions > 0 ? `, and ${formatNumber(otherActions)} ${isAre(otherActions)} out` : ""}. Pick a state to see why.`,
  draw({ palette }) {
    const { mark, key } = chanceScale(palette);
    return {
      panes: [{ mark: (cell) => ({ color: mark(cell.first).color, kept: cell.actions, cut: cell.otherActions }) }],
      key: [key, { name: "keeps it", sign: "▸" }, { name: "loses some", sign: "✕", ink: palette.failure }],
    };
  },
};

const costStep: WalkStep = {
  id: "cost",
  title: "The cheapest way among them",
  text: ({ walk }) =>
    sentences(
      "With only those actions, and counting only the runs that succeed, each state takes the least cost of a step plus the cost from where it leads.",
      walk?.costsIncludeGain
        ? "To settle in an accepting component ends the sum, at a price of λ times its cost per step."
        : "The sum ends where the agent settles in an accepting component, or has finished the task.",
      "Here too, plain sweeps illustrate what the solver does faster.",
    ),
  film: "cost",
  unit: "sweep",
  position: sweepPosition,
  caption(moment) {
    const { number, start } = moment.tally;
    if (start === null) return "No run succeeds, so there is no cost to speak of.";
    const cost = moment.walk.costsIncludeGain
      ? "cost to get there, plus λ times the cost per step afterwards,"
      : "cost to get there";
    return number === null
      ? sentences(
          `The solver's result: from the start, the least ${cost} is ${formatNumber(start)}.`,
          shortfall(moment),
        )
      : `Costs rise from below, and stop first where the end is near. After ${counted(number, "sweep")} the start stands at ${formatNumber(start)}.`;
  },
  draw: (moment) => drawCosts(moment, "cost"),
  chart: (moment) => sweepChart(moment, "Cost from the start", moment.frames.at(-1)?.start ?? 0),
};

export function drawCosts({ palette, cells }: Moment, name: string): ReturnType<WalkStep["draw"]> {
  const [least, most] = rangeOf(cells);
  const scale: [string, string] = [palette.heatLow, palette.heatHigh];
  const color = scaleOf(...scale, least, most > least ? most : least + 1);
  return {
    panes: [{ mark: ({ first }) => (first >= 0 ? { color: color(first), caption: shortNumber(first) } : {}) }],
    key: [{ name, scale, ends: [formatNumber(least, 3), formatNumber(most, 3)] }],
  };
}

const compact = new Intl.NumberFormat("en", { notation: "compact" });

/** For a cell, which has room for few digits. A large map has too many cells to write them all out beforehand. */
export function shortNumber(value: number): string {
  return value < 1000 ? String(Number(value.toPrecision(value < 100 ? 2 : 3))) : compact.format(value);
}

const policyStep: WalkStep = {
  id: "policy",
  title: "The policy",
  text: () =>
    sentences(
      (scenario.value.risk ?? 0) > 0
        ? "You allowed some risk, so this policy may take actions that were ruled out, where they save most."
        : "In each state the policy takes the cheapest of the actions that keep the chance.",
      "The automaton is its memory: that is how one place can have different actions on different maps.",
      "Once settled, it stays in its accepting component and keeps taking ✓ edges, at or near the least cost per step.",
    ),
  film: "policy",
  unit: "run",
  position: runPosition,
  caption({ solution }) {
    const { probability = 0, transient_cost: cost } = solution.report.policy;
    return cost == null
      ? "No run succeeds, so any policy is as good as another."
      : `Checked by separate code, it succeeds with a chance of ${formatChance(probability)}, and its cost to get there is ${formatNumber(cost)}.`;
  },
  draw: drawPolicy,
};

export const planningSteps: WalkStep[] = [
  automatonStep,
  productStep,
  pruningStep,
  chanceStep,
  keepingStep,
  costStep,
  policyStep,
];
