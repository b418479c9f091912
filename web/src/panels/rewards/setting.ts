import type { RewardLabel, RewardRequest } from "../../core/reward-protocol";
import type { RewardChoices } from "../../scenario/rewards";
import { own } from "../../scenario/schema";
import { changeView, current } from "../../state/store";
import { largestSize, leastDiscount, mostDiscount } from "./stops";

const usualReward = 10;
const usualDiscount = 0.95;

export interface Setting extends RewardRequest {
  /** Absent if the world has no label. */
  tuned?: string;
}

const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** The user's choices for a world with these labels, with the defaults filled in. */
export function settingFor(labels: RewardLabel[], choices: RewardChoices = {}): Setting {
  const rewardOf = ({ name, polarity }: RewardLabel): number =>
    within(own(choices.labels, name) ?? usualReward * polarity, -largestSize, largestSize);
  const tuned =
    labels.find(({ name }) => name === choices.tuned) ?? labels.find(({ polarity }) => polarity < 0) ?? labels[0];
  return {
    labels: Object.fromEntries(labels.map((label) => [label.name, rewardOf(label)])),
    discount: within(choices.discount ?? usualDiscount, leastDiscount, mostDiscount),
    tuned: tuned?.name,
  };
}

export function choose(changes: RewardChoices): void {
  changeView({ rewards: { ...current.peek().rewards, ...changes } });
}

export function chooseReward(label: string, reward: number): void {
  choose({ labels: { ...current.peek().rewards?.labels, [label]: reward } });
}
