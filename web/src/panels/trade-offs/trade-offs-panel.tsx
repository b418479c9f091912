import type { JSX } from "preact";
import type { TradeOff, TradeOffs } from "../../core/protocol";
import type { Point } from "../../drawing/painter";
import * as defaults from "../../scenario/defaults";
import { tradeOffs, wantsTradeOffs } from "../../state/analysis";
import { solution } from "../../state/solving";
import { burstOf, editScenario, mode, scenario } from "../../state/store";
import { formatChance, formatNumber } from "../../support/wording";
import { type Axis, Chart } from "../../ui/chart";

function axisAround(name: string, values: number[], logarithmic = false): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (logarithmic) return { name, from: least / 1.3, to: most * 1.3, logarithmic };
  const margin = 0.08 * (most - least) || 0.1 * most || 1;
  return { name, from: Math.max(0, least - margin), to: most + margin };
}

function Risk({ curves: { risk: points, bargain } }: { curves: TradeOffs }): JSX.Element {
  const cost = (point: TradeOff): number =>
    point.transient_cost + (scenario.value.lambda ?? defaults.lambda) * point.gain;
  const line = points.map((point): Point => [cost(point), point.probability]);
  const chosen = points.findLast((point) => point.risk <= (scenario.value.risk ?? defaults.risk));
  const choose = (point: TradeOff) => (): void => editScenario({ risk: point.risk || undefined });
  const [safest, deal] = [points[0], points[bargain ?? -1]];
  const chances = axisAround(
    "chance of success",
    line.map(([, chance]) => chance),
  );
  return (
    <>
      <Chart
        title="Chance against cost"
        x={axisAround(
          "cost of a successful run, J + λg",
          line.map(([x]) => x),
        )}
        y={chances}
        series={[{ name: "policies", line }]}
        marks={points.map((point) => ({
          at: [cost(point), point.probability],
          name: `${formatChance(point.probability)} at cost ${formatNumber(cost(point))}`,
          chosen: point === chosen,
          onChoose: choose(point),
        }))}
      />
      {safest && deal && (
        <p class="warning">
          <span>
            The last {formatChance(safest.probability - deal.probability)} of chance is dear: without it, the cost falls
            from {formatNumber(cost(safest))} to {formatNumber(cost(deal))}.
          </span>
          {deal !== chosen && (
            <button type="button" onClick={choose(deal)}>
              Show me
            </button>
          )}
        </p>
      )}
    </>
  );
}

function Pace({ curves: { pace: points, papers_pace: paper } }: { curves: TradeOffs }): JSX.Element {
  const { gain_slack: slack, pace } = scenario.value;
  const usesPapersPace = pace === "paper";
  const index = Math.max(
    0,
    points.findLastIndex((point) => (point.gain_slack ?? 0) <= (slack ?? 0)),
  );
  const choose = (point: TradeOff | undefined): void =>
    editScenario({ gain_slack: point?.gain_slack ?? undefined, pace: undefined }, burstOf("pace"));
  const togglePapersPace = (): void => editScenario({ pace: usesPapersPace ? undefined : "paper" });
  const at = (point: TradeOff): Point => [point.steps_per_lap ?? 1e15, point.gain];
  const name = (point: TradeOff): string =>
    `${point.steps_per_lap === null ? "countless" : formatNumber(point.steps_per_lap, 3)} steps a lap at ${formatNumber(point.gain)} a step`;
  const isOnCurve = (points[index]?.gain_slack ?? 0) === (slack ?? 0);
  const marks = points.map((point, number) => ({
    at: at(point),
    name: name(point),
    chosen: !usesPapersPace && number === index && isOnCurve,
    onChoose: () => choose(point),
  }));
  const { gain, steps_per_lap } = solution.value?.report.policy ?? {};
  if (!isOnCurve && !usesPapersPace && gain != null && steps_per_lap != null)
    marks.push({ at: [steps_per_lap, gain], name: "This policy", chosen: true, onChoose: () => {} });
  if (paper && usesPapersPace)
    marks.push({ at: at(paper), name: `The paper's policy: ${name(paper)}`, chosen: true, onChoose: togglePapersPace });
  return (
    <>
      <Chart
        title="Cost per step against pace"
        x={axisAround(
          "steps per lap",
          marks.map((mark) => mark.at[0]),
          true,
        )}
        y={axisAround(
          "cost per step",
          marks.map((mark) => mark.at[1]),
        )}
        series={[{ name: "policies", line: points.map(at) }]}
        marks={marks}
      />
      {points.length > 1 && (
        <div class="row lambda" dir="rtl">
          <span class="hint">thrifty</span>
          <input
            type="range"
            aria-label="Pace"
            min={0}
            max={points.length - 1}
            value={index}
            aria-valuetext={marks[index]?.name}
            onInput={({ currentTarget }) => choose(points[Number(currentTarget.value)])}
          />
          <span class="hint">brisk</span>
        </div>
      )}
      {paper && (
        <label>
          <input type="checkbox" checked={usesPapersPace} onChange={togglePapersPace} />
          <span>Show the paper's η-greedy policy: {name(paper)}</span>
        </label>
      )}
    </>
  );
}

export function TradeOffsPanel(): JSX.Element | null {
  const { curves, failure } = tradeOffs.value ?? {};
  const { risk } = scenario.value;
  const hasCurves = curves && curves.risk.length + curves.pace.length > 0;
  if (mode.value === "learn" || !(hasCurves || risk || (failure && wantsTradeOffs.value))) return null;
  return (
    <section class="panel trade-offs" aria-label="Trade-offs">
      <header>
        <h2>Trade-offs</h2>
        <span class="hint">Click a point to see that policy.</span>
        {risk ? (
          <button type="button" class="chip" onClick={() => editScenario({ risk: undefined })}>
            Take no risk
          </button>
        ) : null}
      </header>
      {failure && <p class="problem">{failure.message}</p>}
      {curves && curves.risk.length > 0 && <Risk curves={curves} />}
      {curves && curves.pace.length > 0 && <Pace curves={curves} />}
    </section>
  );
}
