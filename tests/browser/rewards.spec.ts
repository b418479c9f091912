import { readFileSync } from "node:fs";
import { expect, gridScenario, test } from "./playground";

const example = (name) => JSON.parse(readFileSync(`${import.meta.dirname}/../../examples/${name}.json`, "utf8"));

test("Safe Delivery works only with a penalty for being safe, and the link keeps it", async ({ page, playground }) => {
  await playground.openScenario(example("safe-delivery"), { view: "rewards" });
  await playground.shows("reward-chance", "0%");
  await playground.shows("our-chance", "50%");
  await playground.shows("reward-verdict", "Of 31 values tried, these match our chance: −1,000,000 to −0.1.");
  const start = page.getByRole("region", { name: "With rewards" }).getByRole("img", { name: /^start/ });
  await expect(start).toHaveAccessibleName(/takes A/);

  await playground.field("safe").fill("0");
  await playground.shows("reward-chance", "0% to 50%");
  await playground.shows("reward-ties", /tie in 1 state,/);
  await page.getByRole("slider", { name: "Reward for safe" }).press("Home");
  await playground.shows("reward-chance", "50%");
  await expect(start).toHaveAccessibleName(/takes B/);

  await playground.field("Discount").fill("0.3");
  await playground.shows("reward-verdict", /chance: 0.1 to 1,000,000\./);
  const link = await playground.copyLink();
  await page.goto("about:blank");
  await page.goto(link);
  await playground.shows("reward-chance", "0%");
  await expect(playground.field("safe")).toHaveValue("-1000000");
});

test("the chart finds the penalty that is needed, and follows the task", async ({ page, playground }) => {
  // Through the lava the goal is 2 steps nearer: at 0.5 a step, that is worth 7.5 of a reward of 10.
  const tiles = { g: { labels: ["goal"] }, L: { labels: ["lava"] } };
  const rewards = { labels: { lava: -1, goal: 10, gone: 1e99 }, discount: 0.5, tuned: "gone" };
  await playground.openScenario(gridScenario(["SLg", "..."], "F goal & G !lava", { tiles }), {
    view: "rewards",
    rewards,
  });
  await playground.shows("reward-chance", "0%");
  await playground.shows("reward-verdict", /chance: −1,000,000 to −7.6\./);
  const map = page.getByRole("img", { name: "The reward policy, on the map" });
  const picture = () => map.evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await playground.field("lava").fill("-8");
  await playground.shows("reward-chance", "100%");
  await expect(page.getByRole("region", { name: "With rewards" })).toContainText("Cost 4 to get there");
  await expect.poll(picture).not.toBe(before);

  await playground.typeTask("GF goal & GF lava");
  await page.getByRole("radio", { name: "Chart goal" }).check();
  await playground.shows("reward-verdict", /^None of 31 values tried matches/);
  await page.getByRole("button", { name: /^State 1/ }).click();
  await expect(page.getByText("Our arrows are for automaton state 1.")).toBeVisible();
});
