import { counted, formatNumber } from "../../support/wording";
import { automatonStep, drawPolicy, productStep, pruningStep } from "./common-steps";
import { hasIntervals, pairStep, trueScore } from "./learning-steps";
import { drawCosts, sweepPosition } from "./planning-steps";
import { type Drawing, type Facts, sentences, type WalkStep } from "./step";

// The paper's Algorithm 1, under its own names.

const subroutines = ["FindAMEC", "PlanRecurrent", "PlanTransient"];

function demand({ solution }: Facts, subroutine: "support" | "recurrent" | "transient"): string | false {
  const asked = solution.report.schedule?.per_pair[subroutine];
  return (
    asked !== undefined &&
    asked !== 0 &&
    `For this, the theorem asks for ${asked === null ? "more than 1e308" : formatNumber(asked, 3)} samples a pair.`
  );
}

function withGreedyActions({ panes, key }: Drawing): Drawing {
  return {
    panes: panes.map(({ mark }) => ({ mark: (cell) => ({ ...mark(cell), taken: cell.actions }) })),
    key: [...key, { name: "greedy action", sign: "➜" }],
  };
}

export const paperSteps: WalkStep[] = [
  { ...automatonStep, title: "The LDBA" },
  {
    ...pairStep,
    title: "The estimate P̂ and the plausible set 𝒫",
    text: (facts) =>
      sentences(
        "LCP samples every pair of state and action, and takes the successors seen to be all that there are.",
        demand(facts, "support"),
        hasIntervals(facts.walk)
          ? "Empirical Bernstein bounds around the frequencies P̂, kept between β and 1 − β, make the plausible set 𝒫."
          : "No β is known, so there are no bounds, and it plans on the frequencies P̂ alone.",
      ),
    position: ({ round }) => `After ${subroutines[(round?.number ?? 1) - 1]}`,
  },
  { ...productStep, title: "The product MDP" },
  {
    ...pruningStep,
    title: "FindAMEC",
    text: (facts) => pruningStep.text(facts).replace("are accepting", "are the AMECs"),
  },
  {
    id: "recurrent",
    title: "PlanRecurrent",
    text: (facts) =>
      sentences(
        "In each AMEC Aᵢ, relative value iteration finds the least gain gᵢ, the cost per step in the long run, in the most favourable world of 𝒫.",
        "The policy πᵢ is greedy, but acts at random with a small chance η, so that it keeps taking ✓ edges.",
        demand(facts, "recurrent"),
      ),
    film: "recurrent",
    caption: ({ tally: { parts } }) =>
      parts === 0
        ? "The samples show no AMEC that can be reached."
        : `${counted(parts, "AMEC")} can be reached. The gains shown are where the iteration stopped, within the tolerance that it was given.`,
    draw: (moment) => withGreedyActions(drawCosts(moment, "gain")),
  },
  {
    id: "transient",
    title: "PlanTransient",
    text: (facts) =>
      sentences(
        "Value iteration in the optimistic world of 𝒫 finds the shortest paths π₀ to the AMECs: a path ends at a cost of λgᵢ, and failure costs a high cap.",
        "Where one AMEC may block a cheaper one, NoBlockPlanTransient tries their subsets, and these are the sweeps of the best.",
        demand(facts, "transient"),
      ),
    film: "transient",
    unit: "sweep",
    position: sweepPosition,
    caption: ({ tally: { number, start, secondStart: cap } }) =>
      number === 0
        ? `Outside the AMECs, all values begin at the cap of ${formatNumber(cap)}, and are drawn once they fall below it.`
        : `After ${counted(number ?? 0, "sweep")}, each of which uses its new values at once, the start stands at ${formatNumber(start ?? cap)}. The cap is ${formatNumber(cap)}.`,
    draw: (moment) => withGreedyActions(drawCosts(moment, "value")),
  },
  {
    id: "policy",
    title: "The policy π = ∪ πᵢ",
    text: ({ solution: { report } }) =>
      sentences(
        "The agent follows π₀ until it settles in an AMEC Aᵢ, and πᵢ from then on.",
        `It rests on ${counted(report.samples ?? 0, "sample")}.`,
        report.schedule?.drawn
          ? "That is the theorem's whole schedule, so its guarantee holds."
          : "The theorem's guarantee does not apply to this run.",
      ),
    film: "policy",
    caption: trueScore,
    draw: drawPolicy,
  },
];
