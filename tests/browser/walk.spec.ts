import { readFileSync } from "node:fs";
import { expectNoSeriousFinding } from "./axe";
import { expect, gridScenario, test } from "./playground";

const example = (name) => JSON.parse(readFileSync(`${import.meta.dirname}/../../examples/${name}.json`, "utf8"));
const tiles = { g: { labels: ["goal"] }, l: { labels: ["lava"] }, "*": { slip: 0.2 } };
// The way over the ice takes 2 moves and succeeds 4 times in 5. The way round takes 6, and is safe.
const shortcut = gridScenario([".l.", "S*g", ".l.", "..."], "F goal & G !lava", { tiles });

function walkOn(page) {
  const scrubber = page.getByRole("slider", { name: "Within this step" });
  return {
    scrubber,
    maps: page.locator(".walk-sheets canvas"),
    says: (text) => expect(page.getByTestId("walk-caption")).toContainText(text),
    goTo: (title) => page.getByRole("navigation", { name: "Steps" }).getByRole("button", { name: title }).click(),
  };
}

test("the walk leads from the automaton to the policy, and a link returns to its sweep", async ({
  playground,
  page,
}) => {
  const walk = walkOn(page);
  await playground.openScenario(shortcut);
  await playground.choose("How it works");
  await walk.scrubber.fill("6");
  await walk.says("reads goal, and goes on to state 1");

  await playground.button("Next").click();
  await expect(page.getByText("Of 12 × 2 combinations of a world state and an automaton state, 18 can")).toBeVisible();
  await expect(walk.maps).toHaveCount(2);
  await expect(page.locator("[data-crossing]")).toHaveCount(1);

  await playground.button("Next").click();
  await walk.says("18 states with 90 actions");
  await walk.scrubber.press("End");
  await walk.says("2 end components with 10 states");

  await playground.button("Next").click();
  await walk.says("Before the first sweep");
  const before = await walk.maps.first().evaluate((canvas) => canvas.toDataURL());
  await walk.scrubber.fill("2");
  await walk.says("within 2 moves. From the start, the chance of that is 80%.");
  expect(await walk.maps.first().evaluate((canvas) => canvas.toDataURL())).not.toBe(before);
  const link = await playground.copyLink();

  await playground.button("Next").click();
  await page.getByRole("application").press("ArrowDown");
  await page.getByRole("application").press("ArrowDown");
  await expect(page.locator(".walk-place")).toContainText("[1, 0] in state 0");
  await expect(page.locator(".walk-place .complaint")).toHaveText("✕ right 0.8");
  await expectNoSeriousFinding(page);

  await playground.button("Next").click();
  await walk.scrubber.press("End");
  await walk.says("the least cost to get there is 6.");
  await playground.typeTask("F goal");
  await walk.says("the least cost to get there is 2.4.");

  await page.goto(link);
  await walk.says("within 2 moves. From the start, the chance of that is 80%.");
  await playground.button("Play").click();
  await walk.says("the best chance from the start is 100%");
});

test("in Learn it keeps its round from step to step, and the paper's steps have its names", async ({
  playground,
  page,
}) => {
  const walk = walkOn(page);
  await page.emulateMedia({ colorScheme: "dark" });
  const place = { step: "pair", frame: 0, sheet: 0, spot: 3, action: 4 };
  await playground.openScenario(shortcut, { mode: "learn", view: "walk", walk: place });
  const pair = page.getByRole("region", { name: "The inspected pair" });
  await expect(pair.getByRole("radio", { name: "right" })).toBeChecked();
  await expect(pair.getByRole("row", { name: "[1, 1]" }).getByRole("cell").first()).toHaveText("1");
  await expect(pair.getByRole("row", { name: "not yet seen" })).toContainText("0% – 90%");
  await expectNoSeriousFinding(page);

  await walk.goTo("The worst and the best world");
  await expect(walk.maps).toHaveCount(4);
  await walk.says("at least 0% and at most 100%");
  await walk.scrubber.press("End");
  await walk.says("100% even in the pessimistic world");
  await playground.button("Next").click();
  await walk.says("certified");

  const learning = { method: "paper", samples_per_pair: 200 };
  await playground.openScenario({ ...example("safe-delivery"), learning }, { mode: "learn", view: "walk" });
  await walk.goTo("FindAMEC");
  await walk.scrubber.press("End");
  await walk.says("1 end component with 1 state");
  await walk.goTo("PlanTransient");
  await walk.says("all values begin at the cap");

  await playground.openScenario({ ...shortcut, learning: { method: "lcrl" } }, { mode: "learn", view: "walk" });
  await walk.goTo("Episodes");
  await expect(page.getByText("LCRL has no end components, intervals or sweeps to show.")).toBeVisible();
});

test("it says what it leaves out, and survives any place in a link", async ({ playground, page }) => {
  const walk = walkOn(page);
  const wild = { step: "cost", frame: 1e300, sheet: -3, spot: 0.5, action: 1e9, firstSheet: 1e12, placing: -1 };
  await playground.openScenario(example("retransmission"), { view: "walk", walk: wild });
  await walk.says("The solver's result");
  await expect(page.getByText("battery runs across, and sent, arrived down")).toBeVisible();

  await playground.openScenario(gridScenario(["S.g"], "F<=20 goal"), { view: "walk", walk: { step: "product" } });
  await playground.button("Later maps").click();
  await expect(page.getByText(/Maps 13–\d+ of \d+/)).toBeVisible();
  await page.locator(".walk-sheets button").nth(1).click();
  await expect(walk.maps).toHaveCount(1);
  await expect(page.getByText(/Map 14 of \d+/)).toBeVisible();

  await playground.openScenario(gridScenario(["S#g"]), { view: "walk", walk: { step: "chance" } });
  await expect(page.getByText("the product has no state to show")).toBeVisible();
});
