import type { JSX } from "preact";
import type { TradeOff, TradeOffs } from "../../core/protocol";
import type { Point } from "../../drawing/painter";
import * as defaults from "../../scenario/defaults";
import {
  awaitsRequest,
  bargain,
  costOfSuccess as cost,
  requestAnalysis,
  riskChangesGain,
  tradeOffs,
  wantsTradeOffs,
} from "../../state/analysis";
import { isWorking, solution } from "../../state/solving";
import { burstOf, editScenario, scenario } from "../../state/store";
import { formatChance, formatNumber } from "../../support/wording";
import { type Axis, Chart } from "../../ui/chart";

function axisAround(name: string, values: number[], logarithmic = false): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (logarithmic) return { name, from: least / 1.3, to: most * 1.3, logarithmic };
  const margin = 0.08 * (most - least) || 0.1 * most || 1;
  return { name, from: Math.max(0, least - margin), to: most + margin };
}

function Risk({ curves: { risk: points } }: { curves: TradeOffs }): JSX.Element {
  const line = points.map((point): Point => [cost(point), point.probability]);
  const chosen = points.findLast((point) => point.risk <= (scenario.value.risk ?? defaults.risk));
  const choose = (point: TradeOff) => (): void => editScenario({ risk: point.risk || undefined });
  const deal = bargain.value;
  const chances = axisAround(
    "chance of success",
    line.map(([, chance]) => chance),
  );
  return (
    <>
      <Chart
        title="Chance against cost"
        x={axisAround(
          riskChangesGain.value ? "cost of a successful run, J + λg" : "cost to get there",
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
      {deal && (
        <p class="warning">
          <span>{deal.advice}</span>
          <button type="button" disabled={deal.point === chosen} onClick={choose(deal.point)}>
            Show me
          </button>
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
      {points.length === 1 && points[0] && (
        <p>The cheapest way to keep up this task is also the briskest: {name(points[0])}.</p>
      )}
      {points.length > 1 && (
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
      )}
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

function Curves(): JSX.Element {
  const { curves, failure } = tradeOffs.value ?? {};
  if (awaitsRequest.value)
    return (
      <div class="row">
        <button type="button" onClick={requestAnalysis}>
          Work out the trade-offs
        </button>
      </div>
    );
  if (!curves && !wantsTradeOffs.value && !isWorking.value)
    return <p class="hint">Trade-offs need a task that some policy can satisfy.</p>;
  if (failure) return <p class="problem">{failure.message}</p>;
  if (!curves) return <p class="hint">Working them out…</p>;
  return (
    <>
      {curves.risk.length > 1 && <Risk curves={curves} />}
      {curves.pace.length > 0 && <Pace curves={curves} />}
      {curves.risk.length <= 1 && <p>No cheaper policy was found by accepting a risk of failure.</p>}
    </>
  );
}

export function TradeOffsView(): JSX.Element {
  return (
    <div class="stack trade-offs">
      <div class="row lead">
        <span class="hint aside">What else could be had? Click a point.</span>
        {scenario.value.risk ? (
          <button type="button" class="chip" onClick={() => editScenario({ risk: undefined })}>
            Take no risk
          </button>
        ) : null}
      </div>
      <Curves />
    </div>
  );
}
