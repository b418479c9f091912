import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { learningMethods } from "../../core/protocol";
import type { Point } from "../../drawing/painter";
import { type Comparison, compareMethods, comparison, stopComparing } from "../../state/comparison";
import { solution } from "../../state/solving";
import { Chart, type Series } from "../../ui/chart";
import { Choices, NumberField } from "../../ui/controls";
import { methodNames } from "./learning-options";

type Measure = "onTrack" | "probability";

function curvesOf({ budgets, results }: Comparison, measure: Measure): Series[] {
  return learningMethods.map((name, method) => {
    const columns = budgets
      .map((budget) => ({
        budget,
        scores: results
          .filter((result) => result.method === method && result.budget === budget)
          .map((result) => result[measure] ?? 0)
          .sort((left, right) => left - right),
      }))
      .filter(({ scores }) => scores.length > 0);
    return {
      name: methodNames[name],
      line: columns.map(
        ({ budget, scores }): Point => [budget, scores.reduce((sum, score) => sum + score) / scores.length],
      ),
      band: columns.map(({ budget, scores }) => [
        budget,
        scores.at(Math.floor(scores.length / 10)) ?? 0,
        scores.at(-1 - Math.floor(scores.length / 10)) ?? 0,
      ]),
    };
  });
}

function Curves({ shown }: { shown: Comparison }): JSX.Element | null {
  const [chosen, setChosen] = useState<Measure>("probability");
  const first = shown.results[0];
  if (!first) return null;
  const measure = first.probability === null ? "onTrack" : chosen;
  const measures = [
    { value: "probability", name: "Chance of success" } as const,
    { value: "onTrack", name: `On track after ${first.horizon} steps` } as const,
  ];
  return (
    <>
      {first.probability !== null && <Choices name="Measure" choices={measures} value={measure} onChange={setChosen} />}
      <Chart
        title="Mean over seeds"
        height={210}
        x={{ name: "samples allowed", from: shown.budgets[0] ?? 1, to: shown.budgets.at(-1) ?? 1, logarithmic: true }}
        y={{ name: measure === "onTrack" ? "share on track" : "chance of success", from: 0, to: 1 }}
        series={curvesOf(shown, measure)}
      />
      <p class="hint">
        {first.probability === null && `The share of runs on track after ${first.horizon} steps. `}Bands span the 10th
        to the 90th percentile.
      </p>
    </>
  );
}

export function Compare(): JSX.Element {
  const [seeds, setSeeds] = useState(10);
  const shown = comparison.value;
  return (
    <div class="stack compare">
      <div class="row settings-row">
        {shown?.isRunning ? (
          <button type="button" onClick={() => stopComparing()}>
            Stop comparing
          </button>
        ) : (
          <button type="button" disabled={!solution.value} onClick={() => compareMethods(seeds)}>
            Compare the four methods
          </button>
        )}
        <NumberField name="Seeds" value={seeds} least={1} most={200} whole onChange={setSeeds} />
        {shown && (
          <span class="hint" data-testid="trials">
            {shown.results.length} of {shown.total} runs
          </span>
        )}
      </div>
      {!shown && (
        <p class="hint">
          Each method learns this world again and again, from few samples and from many. The chart shows how good its
          policies are.
        </p>
      )}
      {shown?.problem && <p class="problem">{shown.problem}</p>}
      {shown && <Curves shown={shown} />}
    </div>
  );
}
