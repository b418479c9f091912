import type { JSX } from "preact";
import { counted, formatNumber } from "../../support/wording";
import { Chart } from "../../ui/chart";
import { Choices } from "../../ui/controls";
import { inspected, shortName } from "./inspection";
import { changePlace } from "./recording";
import { atLeast, atMost, type Moment } from "./step";

const mostSuccessors = 40;
const mostBands = 4;

const percent = (share: number): string => `${100 * share}%`;

interface BarProps {
  interval?: [lower: number, upper: number];
  frequency?: number;
  truth?: number | null;
}

function Bar({ interval, frequency, truth }: BarProps): JSX.Element {
  return (
    <>
      <td class="walk-bar">
        <div>
          {interval && (
            <span class="interval" style={{ left: percent(interval[0]), right: percent(1 - interval[1]) }} />
          )}
          {truth != null && (
            <span class="truth" style={{ left: percent(truth) }} title={`True: ${formatNumber(truth)}`} />
          )}
          {frequency !== undefined && <span class="frequency" style={{ left: percent(frequency) }} />}
        </div>
      </td>
      <td>
        {interval
          ? [...new Set([atLeast(interval[0]), atMost(interval[1])])].join(" – ")
          : frequency !== undefined && `${formatNumber(100 * frequency, 3)}%`}
      </td>
    </>
  );
}

/** The inspected pair's counts and intervals, as of the moment's round. */
export function PairView({ moment }: { moment: Moment }): JSX.Element {
  const details = inspected.value?.walk === moment.walk ? inspected.value.details : undefined;
  const now = details?.pair?.history[moment.index];
  if (!details?.pair || !now) return <p class="walk-pair hint">Pick a state that can occur, to see its counts.</p>;
  const { action, successors } = details.pair;
  const hasIntervals = moment.round?.knownSupports !== null;
  const samples = now.outcomes.reduce((sum, { count }) => sum + count, 0);
  const hasTruth = successors.some(({ truth }) => truth !== null);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
    <section class="walk-pair" aria-label="The inspected pair" tabIndex={0}>
      <div class="row">
        <strong>{shortName(details.name)}</strong>
        <Choices
          name="Action"
          choices={details.actions.map(({ name }, index) => ({ value: String(index), name }))}
          value={String(action)}
          onChange={(value) => {
            const [number, { firstSheet, spots }] = [inspected.value?.number ?? 0, moment.walk];
            changePlace({
              sheet: firstSheet + Math.floor(number / spots),
              spot: number % spots,
              action: Number(value),
            });
          }}
        />
      </div>
      <table>
        <thead>
          <tr>
            <th scope="col">Led to</th>
            <th scope="col">of {formatNumber(samples)}</th>
            <th scope="col">● frequency{hasTruth && " │ truth"}</th>
            <th scope="col">{hasIntervals ? "Interval" : "Frequency"}</th>
          </tr>
        </thead>
        <tbody>
          {successors.slice(0, mostSuccessors).map(({ name, truth }, index) => {
            const seen = now.outcomes.find(({ successor }) => successor === index);
            return (
              <tr key={name} class={seen ? undefined : "unseen"}>
                <th scope="row" title={name}>
                  {shortName(name)}
                </th>
                <td>{formatNumber(seen?.count ?? 0)}</td>
                <Bar
                  interval={seen && hasIntervals ? [seen.lower, seen.upper] : undefined}
                  frequency={seen && seen.count / samples}
                  truth={truth}
                />
              </tr>
            );
          })}
          {hasIntervals && (
            <tr class="unseen">
              <th scope="row">all not yet seen</th>
              <td />
              <Bar interval={[0, now.unseen]} />
            </tr>
          )}
        </tbody>
      </table>
      {successors.length > mostSuccessors && (
        <p class="hint">{counted(successors.length - mostSuccessors, "more successor")} left out.</p>
      )}
    </section>
  );
}

/** The inspected pair's intervals over the rounds so far. */
export function PairChart({ moment: { walk, index } }: { moment: Moment }): JSX.Element | null {
  const pair = inspected.value?.walk === walk ? inspected.value.details?.pair : undefined;
  if (!pair || walk.rounds.length < 4 || walk.rounds.some(({ knownSupports }) => knownSupports === null)) return null;
  const series = pair.successors.slice(0, mostBands).map(({ name }, wanted) => ({
    name: shortName(name),
    band: pair.history.slice(0, index + 1).map(({ outcomes, unseen }, round): [number, number, number] => {
      const { lower = 0, upper = unseen } = outcomes.find(({ successor }) => successor === wanted) ?? {};
      return [walk.rounds[round]?.number ?? 0, lower, upper];
    }),
  }));
  const x = { name: "round", from: 1, to: walk.rounds.at(-1)?.number ?? 1 };
  return <Chart title="Intervals" x={x} y={{ name: "probability", from: 0, to: 1 }} series={series} height={100} />;
}
