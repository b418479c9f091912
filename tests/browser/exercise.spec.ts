import { expectNoSeriousFinding } from "./axe";
import { expect, gridScenario, test } from "./playground";

const tiles = { g: { labels: ["goal"], trap: true }, l: { labels: ["lava"] } };
const intended = "F goal & G !lava";

test("a teacher shares an exercise, and a student works towards its meaning", async ({ playground, page }) => {
  const scenario = { ...gridScenario(["Slg", "..."], intended, { tiles }), description: `We ask for ${intended}.` };
  await playground.openScenario(scenario, { view: "exercise" });
  await expect(page.getByText("A link cannot keep the solution secret")).toBeVisible();
  const opened = page.url();
  await playground.field("The task in words, for your students").fill("Get there <b>unburnt</b>.");
  await expect.poll(() => page.url()).not.toBe(opened);
  await page.reload();
  await expect(playground.field("The task in words, for your students")).toHaveValue("Get there <b>unburnt</b>.");
  await playground.button("Copy the student's link").click();
  await expect(page.getByText("The student's link is copied")).toBeVisible();
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));

  const verdict = page.getByTestId("verdict");
  const scrubber = page.getByRole("slider", { name: "Step of the run" });
  await expect(verdict).toContainText("Type your formula");
  await expect(page.getByText("Get there <b>unburnt</b>.").first()).toBeVisible();
  await expect(page.locator("body")).not.toContainText("!lava");

  await playground.typeTask("F goal");
  await expect(verdict).toContainText("satisfies your formula, but breaks the intended one");
  await expect(page.getByTestId("lasso")).toHaveText(/^no labellavagoal.*for ever$/);
  await expect(page.getByRole("img", { name: "goal: in 4 of 6 steps" })).toBeVisible();
  await expectNoSeriousFinding(page);

  // No run satisfies this one, so the whole of the played run comes after its violation.
  await playground.typeTask("goal & G !lava");
  await expect(verdict).toContainText("satisfies the intended formula, but breaks yours");
  await expect(page.getByRole("img", { name: "goal: in 4 of 8 steps" })).toBeVisible();
  await scrubber.fill("7");
  await expect(page.getByTestId("lasso").locator("[aria-current]")).toHaveText("goal");
  await playground.button("Play it again").click();
  await expect(scrubber).toHaveValue("0");
  await expect(playground.alert).toHaveCount(0);

  await playground.typeTask("!lava U goal");
  await expect(verdict).toContainText("Right in this world");
  await playground.typeTask("never lava & F goal");
  await playground.button("Fix it").click();
  await expect(verdict).toContainText("means the same as the intended one");

  await playground.button("Show the solution").click();
  await playground.shows("solution", intended);
  await playground.button("Edit the exercise").click();
  await expectNoSeriousFinding(page);
  await playground.button("Try it as the student").click();
  await expect(verdict).toContainText("Type your formula");
  await expect(page.getByTestId("solution")).toHaveCount(0);
});

test("a broken intended formula is not quoted to the student", async ({ playground, page }) => {
  const exercise = { words: "Get there.", formula: "F secret" };
  await playground.openScenario(gridScenario(["Sg"]), { view: "exercise", exercise });
  await expect(page.getByTestId("verdict")).toContainText("cannot be checked");
  await expect(page.locator("body")).not.toContainText("secret");
});
