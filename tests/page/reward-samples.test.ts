import { expect, test } from "vitest";
import { formatRange, nextReward, verdict } from "../../web/src/panels/rewards/samples";

function sampled(rangeAt, ours = 1) {
  const samples = [];
  for (let reward = nextReward(samples, ours); reward !== undefined; reward = nextReward(samples, ours)) {
    const [least, most = least] = rangeAt(reward);
    samples.push({ reward, chance: least, least, most, tiedStates: most > least ? 1 : 0 });
    samples.sort((one, other) => one.reward - other.reward);
  }
  return verdict(samples, ours);
}

test("the chart closes in on every stretch that works, and claims no more than it saw", () => {
  const works = (reward) => reward < -455 || (reward > 2.05 && reward < 34.5);
  expect(sampled((reward) => [works(reward) ? 1 : 0])).toMatch(/match our chance: −1,000,000 to −460; 2.1 to 34\.$/);
  expect(sampled((reward) => (reward === 0 ? [0, 1] : [0]))).toBe(
    "None of 31 values tried is sure to match our chance.",
  );
  expect(sampled(() => [0.25], 0.5)).toBe("None of 31 values tried matches our chance. At best: 25%.");
  expect(sampled(() => [0.99999])).toBe("All 31 values tried match our chance to within 0.01%.");
  expect(sampled((reward) => [Math.abs(Math.sin(reward)) / 2])).toMatch(/^None of 70 values/);
});

test("a range is shown only if its ends read differently", () => {
  expect(formatRange({ chance: 0.99597, least: 0.99596, most: 0.99598 })).toBe("99.6%");
  expect(formatRange({ chance: 1, least: 0.99999, most: 1 })).toBe(">99.99% to 100%");
});
