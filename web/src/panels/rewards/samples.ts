import type { RewardChance } from "../../core/reward-protocol";
import { formatChance, formatNumber } from "../../support/wording";
import { rewardsAt } from "./stops";

// Which rewards the chart tries for one label, and what may be said of them.

/** Lists of samples are in the order of their rewards. */
export interface Sample extends RewardChance {
  reward: number;
}

const firstRewards = rewardsAt([1, 3]);
const mostSamples = 70;
/** Both are relative. */
const negligibleLoss = 1e-4;
const solverError = 1e-8;
const visibleStep = 0.02;

export const reaches = (chance: number, ours: number): boolean => chance >= ours * (1 - negligibleLoss);
export const isUncertain = ({ least, most }: RewardChance): boolean =>
  most - least > solverError && formatChance(least) !== formatChance(most);

export function formatRange(chance: RewardChance): string {
  return isUncertain(chance)
    ? `${formatChance(chance.least)} to ${formatChance(chance.most)}`
    : formatChance(chance.chance);
}

export const formatReward = (reward: number): string => formatNumber(reward).replace(/^-/, "−");

/** After the first rewards, it closes in on where our chance is reached, and then on other steps, to two digits. */
export function nextReward(samples: Sample[], ours: number): number | undefined {
  const untried = firstRewards.find((reward) => samples.every((sample) => sample.reward !== reward));
  if (untried !== undefined || samples.length >= mostSamples) return untried;
  const gaps = samples.flatMap((right, index) => {
    const left = samples[index - 1];
    if (!left || left.reward * right.reward <= 0) return [];
    const middle = Math.sign(left.reward) * Number(Math.sqrt(left.reward * right.reward).toPrecision(2));
    const crosses = reaches(left.least, ours) !== reaches(right.least, ours);
    const step = crosses ? 2 : Math.abs(left.chance - right.chance);
    return step > visibleStep && middle > left.reward && middle < right.reward ? [{ middle, step }] : [];
  });
  return gaps.sort((one, other) => other.step - one.step)[0]?.middle;
}

/** It speaks only of the rewards that were tried. */
export function verdict(samples: Sample[], ours: number): string {
  if (ours === 0) return "No policy can satisfy this task, so no reward can help.";
  const tried = `${samples.length} values tried`;
  const works = (sample?: Sample): boolean => sample !== undefined && reaches(sample.least, ours);
  const isRough = samples.some((sample) => works(sample) && sample.least < ours * (1 - solverError));
  const match = `match our chance${isRough ? ` to within ${formatChance(negligibleLoss)}` : ""}`;
  if (samples.every(works)) return `All ${tried} ${match}.`;
  const firsts = samples.filter((sample, index) => works(sample) && !works(samples[index - 1]));
  const lasts = samples.filter((sample, index) => works(sample) && !works(samples[index + 1]));
  const stretches = firsts.map((first, index) =>
    [...new Set([first, lasts[index] ?? first])].map(({ reward }) => formatReward(reward)).join(" to "),
  );
  if (stretches.length > 0) return `Of ${tried}, these ${match}: ${stretches.join("; ")}.`;
  const best = Math.max(...samples.map(({ most }) => most));
  return reaches(best, ours)
    ? `None of ${tried} is sure to match our chance.`
    : `None of ${tried} matches our chance. At best: ${formatChance(best)}.`;
}
