import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Comparison, compareMethods, comparison, entrants, stopComparing } from "../../state/comparison";
import { solution } from "../../state/solving";
import { current } from "../../state/store";
import { formatChance } from "../../support/wording";
import { type Axis, Chart, type Series } from "../../ui/chart";
import { Choices, NumberField } from "../../ui/controls";
import { type Curve, chanceCurve, type Run, shareOfBestChance, valueCurve } from "./curves";
import { methodNames } from "./learning-options";
import { BaselineSettings } from "./settings";

type Measure = "onTrack" | "probability" | "value";

function seriesOf({ results }: Comparison, curveOf: (runs: Run[]) => Curve): Series[] {
  return entrants.map((entrant) => ({
    name: `${methodNames[entrant.method]}${entrant.inEpisodes ? ", in episodes" : ""}`,
    ...curveOf(results.filter((result) => result.entrant === entrant)),
  }));
}

function budgetAxis({ budgets }: Comparison): Axis {
  return { name: "samples allowed", from: budgets[0] ?? 1, to: budgets.at(-1) ?? 1, logarithmic: true };
}

function valueAxis(values: number[]): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (least > 0 && most > 10 * least) return { name: "value", from: least / 1.5, to: 1.5 * most, logarithmic: true };
  const margin = 0.1 * most || 1;
  return { name: "value", from: Math.max(0, least - margin), to: most + margin };
}

function ChanceChart({ shown, measure }: { shown: Comparison; measure: "onTrack" | "probability" }): JSX.Element {
  const best = measure === "probability" ? shown.optimum?.probability : undefined;
  return (
    <>
      <Chart
        title="Mean over seeds"
        height={210}
        x={budgetAxis(shown)}
        y={{ name: measure === "onTrack" ? "share on track" : "chance of success", from: 0, to: 1 }}
        series={seriesOf(shown, (runs) => chanceCurve(runs, measure))}
        level={best === undefined ? undefined : { name: "optimum", at: best }}
      />
      <p class="hint">
        {!shown.optimum && `The share of runs on track after ${shown.results[0]?.horizon} steps. `}Bands span the 10th
        to the 90th percentile.
      </p>
    </>
  );
}

function ValueChart({ shown }: { shown: Comparison }): JSX.Element {
  const { probability = 0, value: best = null } = shown.optimum ?? {};
  if (best === null) return <p class="hint">No policy can do this task, so there is no cost to compare.</p>;
  const series = seriesOf(shown, (runs) => valueCurve(runs, probability));
  const valuesOf = ({ line = [] }: Series): number[] => line.map(([, value]) => value).filter(Number.isFinite);
  const absent = series.filter((one) => one.line?.length && valuesOf(one).length === 0).map(({ name }) => name);
  return (
    <>
      <Chart
        title="Median over seeds"
        height={210}
        x={budgetAxis(shown)}
        y={valueAxis([best, ...series.flatMap(valuesOf)])}
        series={series}
        level={{ name: "optimum", at: best }}
        hasDots
      />
      <p class="hint" data-testid="value-note">
        {absent.length > 0 && <strong>No point for: {absent.join("; ")}. </strong>}
        Lower is better, but failing is cheap: a value counts only the runs that succeed. So a point is drawn only where
        most seeds have {formatChance(shareOfBestChance)} of the best chance, and the rest count as the dearest. A point
        below the optimum has given up some chance. LCRL does not look at costs.
      </p>
    </>
  );
}

function Curves({ shown }: { shown: Comparison }): JSX.Element | null {
  const [chosen, setChosen] = useState<Measure>("probability");
  const first = shown.results[0];
  if (!first) return null;
  const measure = shown.optimum ? chosen : "onTrack";
  const measures = [
    { value: "probability", name: "Chance" } as const,
    { value: "value", name: "Cost" } as const,
    { value: "onTrack", name: `On track after ${first.horizon} steps` } as const,
  ];
  return (
    <>
      {shown.optimum && <Choices name="Measure" choices={measures} value={measure} onChange={setChosen} />}
      {measure === "value" ? <ValueChart shown={shown} /> : <ChanceChart shown={shown} measure={measure} />}
    </>
  );
}

function Fairness(): JSX.Element {
  const known = current.value.scenario.learning?.known;
  return (
    <p class="hint" data-testid="fairness">
      The fair race is “Certified, in episodes” against LCRL: both can only reset and step. “Certified” and LCP may
      sample any state.
      {known === "graph" || known === "rules" ? (
        <strong> But here both certified learners are told the {known}, and the others are not.</strong>
      ) : (
        " All but LCRL are told β, if it is known."
      )}
    </p>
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
            Compare the methods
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
          Each method learns this world again and again, from few samples and from many. The charts show how good its
          policies are.
        </p>
      )}
      {shown?.problem && <p class="problem">{shown.problem}</p>}
      {shown && <Curves shown={shown} />}
      <Fairness />
      <fieldset disabled={current.value.draft !== undefined}>
        <BaselineSettings />
      </fieldset>
    </div>
  );
}
