import type { Bounds } from "../../core/protocol";
import type { Walk } from "../../core/walk-protocol";
import { counted, formatChance, formatNumber } from "../../support/wording";
import { automatonStep, drawPolicy, productStep } from "./common-steps";
import { shortNumber } from "./planning-steps";
import {
  atLeast,
  atMost,
  chanceScale,
  down,
  green,
  isAre,
  type Moment,
  rangeOf,
  scaleOf,
  sentences,
  tint,
  up,
  type WalkStep,
} from "./step";

// The steps of the certified method, and of the baselines.

const roundPosition = ({ round }: Moment): string => `Round ${round?.number ?? 1}`;
export const hasIntervals = (walk: Walk | undefined): boolean =>
  walk?.rounds.some(({ knownSupports }) => knownSupports !== null) ?? true;
const withoutProof = "The samples prove nothing in this round.";

export const samplesStep: WalkStep = {
  id: "samples",
  title: "Samples, round by round",
  text: ({ solution, walk }) =>
    sentences(
      "The learner cannot see the probabilities: it can only try an action in a state, and count where that leads. All maps share these counts.",
      solution.report.access === "episodes" &&
        "It has to walk to that state first, and counts the steps on the way too.",
      `In ${walk ? counted(walk.rounds.at(-1)?.number ?? 0, "round") : "rounds"} it came to ${counted(solution.report.samples ?? 0, "sample")},`,
      solution.report.samples === 0 && solution.report.certificate?.met
        ? "since what it was told is proof enough."
        : solution.report.certificate?.beta === 1
          ? "since with β = 1 nothing is left to chance, and one try of an action tells all."
          : hasIntervals(walk)
            ? "adding them where the doubt about the answer came from."
            : "spread evenly for want of bounds to steer by.",
    ),
  film: "samples",
  unit: "round",
  position: roundPosition,
  caption: ({ round }) =>
    sentences(
      `${counted(round?.samples ?? 0, "sample")} of ${counted(round?.sampledPairs ?? 0, "pair")} of state and action.`,
      round?.knownSupports != null &&
        round.certificate &&
        `For ${formatNumber(round.knownSupports)} of them, no other successor is possible any more.`,
    ),
  draw({ cells, palette }) {
    const [, most] = rangeOf(cells);
    const scale: [string, string] = [tint(palette, "#e69f00", 0.06), tint(palette, "#e69f00", 0.7)];
    const color = scaleOf(...scale, 0, Math.sqrt(most));
    return {
      panes: [
        { mark: ({ first }) => (first > 0 ? { color: color(Math.sqrt(first)), caption: shortNumber(first) } : {}) },
      ],
      key: [{ name: "samples of all actions", scale, ends: ["0", shortNumber(most)] }],
    };
  },
};

function premiseOfIntervals({ report: { known, certificate }, world }: Moment["solution"]): string {
  if (known === "rules" && world.type === "grid") return ", which all moves that the rules make alike share.";
  if (known !== "beta") return ". The graph tells that there is no other successor.";
  const floor = certificate?.beta ? `, which begins at β = ${formatNumber(certificate.beta, 3)} or above` : "";
  return `${floor}, and leave some room for successors never seen.`;
}

export const pairStep: WalkStep = {
  ...samplesStep,
  id: "pair",
  title: "One pair's counts and intervals",
  text: ({ solution, walk }) =>
    hasIntervals(walk)
      ? `The counts give each successor's probability an interval${premiseOfIntervals(solution)} All intervals hold together, in every round, with ${formatNumber(100 * (1 - (solution.report.certificate?.delta ?? 0)), 12)}% confidence. Pick any state and action: the more samples it has, the narrower they are.`
      : sentences(
          "There are counts here, but no intervals, and so no optimistic or pessimistic world.",
          solution.report.certificate?.obstacle,
        ),
  caption: () => "",
};

const componentsStep: WalkStep = {
  id: "components",
  title: "Proved and possible components",
  text: () =>
    "To succeed, the agent must reach an accepting end component: states that it can stay in for ever, with a ✓ edge inside. One is proved only when no successor of its actions can still be unseen, since a single rare leak would ruin it. Until then it is merely possible.",
  film: "components",
  unit: "round",
  position: roundPosition,
  caption: ({ tally: { states, secondStates }, round }) =>
    round?.knownSupports === null
      ? withoutProof
      : `${counted(states, "state")} ${isAre(states)} in a proved component, and ${formatNumber(secondStates - states)} more may be in one.`,
  draw({ palette }) {
    const [proved, possible] = [green(palette), tint(palette, "#d5c400", 0.4)];
    return {
      panes: [
        {
          mark: ({ first, second }) =>
            first === 1 ? { color: proved, caption: "✓" } : second === 1 ? { color: possible, caption: "?" } : {},
        },
      ],
      key: [
        { name: "proved", color: proved },
        { name: "possible", color: possible },
      ],
    };
  },
};

function boundsChart(
  { walk, index }: Moment,
  title: string,
  boundsAt: (index: number) => Bounds | undefined,
): ReturnType<NonNullable<WalkStep["chart"]>> {
  const [from, to] = [walk.rounds[0]?.samples ?? 0, walk.rounds.at(-1)?.samples ?? 0];
  if (from === 0 || to === from || !hasIntervals(walk)) return null;
  const band = walk.rounds.slice(0, index + 1).map(({ samples, knownSupports }, round): [number, number, number] => {
    const [lower, upper] = (knownSupports === null ? undefined : boundsAt(round)) ?? [0, 1];
    return [samples, lower, upper ?? 1];
  });
  return {
    title,
    x: { name: "samples", from, to, logarithmic: true },
    y: { name: "chance", from: 0, to: 1 },
    series: [{ name: title, band }],
  };
}

const worldsStep: WalkStep = {
  id: "worlds",
  title: "The worst and the best world",
  text: () =>
    "Many worlds fit the intervals. In the pessimistic one, each probability is as bad as it may be, and an unseen successor loses; in the optimistic one it is as good, and the unseen wins. The true best chance lies between the two, which close in where it matters.",
  film: "worlds",
  unit: "round",
  position: roundPosition,
  caption: ({ tally: { start, secondStart }, round }) =>
    round?.knownSupports === null
      ? withoutProof
      : start === 1
        ? `After ${counted(round?.samples ?? 0, "sample")}, the best chance from the start is 100% even in the pessimistic world.`
        : sentences(
            `After ${counted(round?.samples ?? 0, "sample")}, the best chance from the start is at least ${atLeast(start ?? 0)}`,
            round?.certificate?.obstacle
              ? "(with this automaton, the optimistic world is no bound)."
              : `and at most ${atMost(secondStart)}.`,
          ),
  draw({ palette }) {
    const [low, high] = [chanceScale(palette, down), chanceScale(palette, up)];
    return {
      panes: [
        { name: "Pessimistic", mark: ({ first }) => low.mark(first) },
        { name: "Optimistic", mark: ({ second }) => high.mark(second) },
      ],
      key: [low.key],
    };
  },
  chart: (moment) =>
    boundsChart(moment, "Best chance from the start", (index) => [
      moment.frames[index]?.start ?? 0,
      moment.round?.certificate?.obstacle ? 1 : (moment.frames[index]?.secondStart ?? 1),
    ]),
};

/** What the learned policy does in truth, if that is known. */
export function trueScore({ solution }: Moment): string {
  const { policy, optimum } = solution.report;
  return policy.probability === undefined || !optimum
    ? ""
    : `On the scenario's own probabilities its chance is ${formatChance(policy.probability)}, and the best is ${formatChance(optimum.probability)}.`;
}

const certificateStep: WalkStep = {
  id: "policy",
  title: "The policy, and when to stop",
  text: ({ solution, walk }) => {
    const { epsilon_probability: chance, epsilon_value: value } = solution.report.certificate ?? {};
    return hasIntervals(walk)
      ? `Each round plans a policy on the frequencies seen, and judges it in the world that is worst for it. Learning stops once even that is within ${chance} of the best chance that any policy might have${value === null ? "" : `, and within ${value} of the least value`}. A good policy often comes long before its proof.`
      : "Each round plans the policy that would be best if the frequencies seen were the true probabilities. Nothing is proved about it, so learning stops when the budget ends.";
  },
  film: "policy",
  unit: "round",
  position: roundPosition,
  caption({ round, solution }) {
    const certificate = round?.certificate;
    if (!certificate || certificate.obstacle || round.knownSupports === null)
      return `The policy after ${counted(round?.samples ?? 0, "sample")}.`;
    const [value, least] = [certificate.policy_value[1], certificate.optimal_value[0]];
    return sentences(
      `Its chance is at least ${atLeast(certificate.policy_probability[0])}, and none can pass ${atMost(certificate.max_probability[1] ?? 1)}.`,
      solution.report.certificate?.epsilon_value === null
        ? "Its cost is left open."
        : value === null
          ? "Its value has no bound yet."
          : `Its value is at most ${formatNumber(Math.ceil(100 * Math.max(0, value - least)) / 100, 15)} above the optimum.`,
      certificate.met ? "That is close enough: certified." : "That is not yet close enough.",
    );
  },
  draw: drawPolicy,
  chart: (moment) =>
    boundsChart(moment, "The policy's chance", (index) => moment.walk.rounds[index]?.certificate?.policy_probability),
};

export function certifiedSteps(walk: Walk | undefined): WalkStep[] {
  return [
    automatonStep,
    productStep,
    samplesStep,
    pairStep,
    ...(hasIntervals(walk) ? [componentsStep, worldsStep] : []),
    certificateStep,
  ];
}

export const baselineSteps: WalkStep[] = [
  automatonStep,
  productStep,
  {
    ...samplesStep,
    title: "Episodes, in place of a model",
    text: ({ solution }) =>
      sentences(
        "LCRL has no end components, intervals or sweeps to show.",
        `It runs episodes from the start, earns a reward of 1 for each ✓ edge${solution.report.method === "lcrl-shaped" ? " and a shaping reward for progress" : ""}, and after every step nudges the Q-value of the action taken.`,
        "So its samples lie where its episodes happened to go.",
      ),
  },
  {
    id: "policy",
    title: "The policy of the highest Q-values",
    text: () =>
      "In each state that it has met, LCRL takes the action with the highest Q-value. Where no reward has reached yet, that is arbitrary. Costs play no part, and nothing is guaranteed.",
    film: "policy",
    caption: trueScore,
    draw: drawPolicy,
  },
];
