import type { JSX } from "preact";
import type { Point } from "../../drawing/painter";
import { shortened } from "../../support/wording";
import { Chart, type Series } from "../../ui/chart";
import { formatRange, formatReward, isUncertain, type Sample, verdict } from "./samples";
import { type Curve, isCurveCurrent, isScoreCurrent, scored, setting } from "./scoring";
import { largestSize, smallestSize } from "./stops";

export const tunedSliderId = "tuned-reward";

function seriesOf(name: string, samples: Sample[]): Series {
  return {
    name,
    line: samples.map(({ reward, chance }): Point => [Math.abs(reward), 100 * chance]),
    band: samples.some(isUncertain)
      ? samples.map(({ reward, least, most }) => [Math.abs(reward), 100 * least, 100 * most])
      : undefined,
  };
}

/** Penalties and rewards share an axis of their size, since both must span seven powers of ten. */
export function RewardChart({ curve }: { curve: Curve }): JSX.Element {
  const { label, samples, ours, isComplete } = curve;
  const reward = setting.value.labels[label] ?? 0;
  const present = isScoreCurrent.value && Math.abs(reward) >= smallestSize ? scored.value : null;
  const ourLine: Point[] = [smallestSize, largestSize].map((size) => [size, 100 * ours]);
  const marks = (present ? [present] : []).map((result) => ({
    at: [Math.abs(reward), 100 * result.chance] as Point,
    name: `Now: ${formatReward(reward)} gives ${formatRange(result)}`,
    chosen: true,
    onChoose: () => document.getElementById(tunedSliderId)?.focus(),
  }));
  return (
    <div class={isCurveCurrent.value ? "reward-chart" : "reward-chart outdated"}>
      <Chart
        title="Chance"
        x={{
          name: `Size of the penalty or reward for ${shortened(label, 24)}`,
          from: smallestSize,
          to: largestSize,
          logarithmic: true,
        }}
        y={{ name: "Chance, %", from: 0, to: 100 }}
        series={[
          seriesOf("penalty", samples.filter((sample) => sample.reward < 0).reverse()),
          seriesOf(
            "reward",
            samples.filter((sample) => sample.reward > 0),
          ),
          { name: "ours", line: ourLine },
        ]}
        height={112}
        marks={marks}
      />
      <p data-testid={isCurveCurrent.value && isComplete ? "reward-verdict" : undefined}>
        {isComplete ? verdict(samples, ours) : `Trying values: ${samples.length} so far.`}
      </p>
    </div>
  );
}
