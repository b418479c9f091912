import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { failure, isWorking, solution } from "../../state/solving";
import { counted, formatNumber } from "../../support/wording";
import { NumberField } from "../../ui/controls";
import { RewardChart, tunedSliderId } from "./reward-chart";
import { formatRange, formatReward, isUncertain } from "./samples";
import {
  awaitsRequest,
  curve,
  isScoreCurrent,
  mostStatesUnasked,
  planned,
  requestComparison,
  type Scored,
  scored,
  scoringFailure,
  setting,
  watchers,
} from "./scoring";
import { choose, chooseReward } from "./setting";
import { SideBySide } from "./side-by-side";
import { discountStops, largestSize, leastDiscount, mostDiscount, rewardStops } from "./stops";
import "./rewards.css";

function useScoring(): void {
  useEffect(() => {
    watchers.value += 1;
    return () => {
      watchers.value -= 1;
    };
  }, []);
}

/** What stands in place of the comparison, if there can be none now. */
function obstacle(): JSX.Element | null {
  if (!solution.value && !isWorking.value)
    return <p class="hint">There is no answer to compare with. {failure.value?.message}</p>;
  if (!awaitsRequest.value) return null;
  return (
    <p class="warning">
      With over {formatNumber(mostStatesUnasked)} states, each setting can take seconds.
      <button type="button" onClick={requestComparison}>
        Compare anyway
      </button>
    </p>
  );
}

interface DialProps {
  name: string;
  sliderName: string;
  sliderId?: string;
  value: number;
  least: number;
  most: number;
  stops: number[];
  onChange: (value: number) => void;
}

function Dial({ sliderName, sliderId, stops, ...field }: DialProps): JSX.Element {
  const distances = stops.map((stop) => Math.abs(stop - field.value));
  return (
    <>
      <NumberField {...field} />
      <input
        type="range"
        id={sliderId}
        aria-label={sliderName}
        aria-valuetext={formatReward(field.value)}
        max={stops.length - 1}
        value={distances.indexOf(Math.min(...distances))}
        onInput={({ currentTarget }) => field.onChange(stops[currentTarget.valueAsNumber] ?? field.value)}
      />
    </>
  );
}

function aboutTies(result: Scored): string {
  if (result.tiedStates === 0)
    return isUncertain(result) ? `The chance could only be bounded: ${formatRange(result)}.` : "No actions tie.";
  const chance = isUncertain(result)
    ? `${formatRange(result)}, depending on how they are broken`
    : `${formatRange(result)} however they are broken`;
  return `Actions tie in ${counted(result.tiedStates, "state")}, and the chance is ${chance}. The arrows and costs are those of the first action.`;
}

export function Side(): JSX.Element {
  useScoring();
  const about = planned.value;
  const { labels, discount, tuned } = setting.value;
  const instead = obstacle();
  if (instead || !about) return instead ?? <p class="hint">{scoringFailure.value?.message ?? "Working…"}</p>;
  return (
    <div class="rewards">
      <div class="dials">
        {about.labels.map(({ name }) => (
          <div key={name} class="dial">
            <Dial
              name={name}
              sliderName={`Reward for ${name}`}
              sliderId={name === tuned ? tunedSliderId : undefined}
              value={labels[name] ?? 0}
              least={-largestSize}
              most={largestSize}
              stops={rewardStops}
              onChange={(reward) => chooseReward(name, reward)}
            />
            {about.labels.length > 1 && (
              <label class="hint">
                <input
                  type="radio"
                  name="tuned"
                  aria-label={`Chart ${name}`}
                  checked={name === tuned}
                  onChange={() => choose({ tuned: name })}
                />
                chart
              </label>
            )}
          </div>
        ))}
        <div class="dial">
          <Dial
            name="Discount"
            sliderName="Discount"
            value={discount}
            least={leastDiscount}
            most={mostDiscount}
            stops={discountStops}
            onChange={(chosen) => choose({ discount: chosen })}
          />
        </div>
      </div>
      {tuned === undefined ? (
        <p class="hint">The agent can reach no label, so there is nothing to reward.</p>
      ) : (
        curve.value && <RewardChart curve={curve.value} />
      )}
      {scored.value && (
        <p class={isScoreCurrent.value ? "hint" : "hint outdated"} data-testid="reward-ties">
          {aboutTies(scored.value)}
        </p>
      )}
      <p class="hint">
        Each step earns the rewards of its labels, less its cost, and counts less than the step before by the discount.
        The reward policy earns the most, and knows nothing of the task.
      </p>
    </div>
  );
}

export function Stage(): JSX.Element {
  useScoring();
  const problem = scoringFailure.value && <p class="problem">{scoringFailure.value.message}</p>;
  const instead = obstacle() ?? problem;
  if (!instead && scored.value) return <SideBySide scored={scored.value} />;
  return <div class="rewarded vacant">{instead || <p class="hint">Working…</p>}</div>;
}
