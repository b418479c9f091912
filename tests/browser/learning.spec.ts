import { expect, gridScenario, test } from "./playground";

test("learning is shown round by round, until the badge says what is certified", async ({ playground, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await playground.open("example=windy-cliff");
  await playground.choose("Learn");
  await expect(page.getByTestId("learning")).toContainText(/Learning: [\d,]+ samples/);
  await expect(page.locator(".legend")).toContainText("samples drawn");
  const early = await playground.picture();
  await expect(page.getByTestId("badge")).toContainText(/Certified after [\d,]+ samples.*90% confidence.*within 0.1/);
  expect(await playground.picture()).not.toBe(early);
  await expect(page.getByTestId("samples")).toContainText(/theorem asks for \d/);
  await expect(page.locator(".learning [data-series]")).toHaveCount(4);
  await page.getByLabel("Limit samples").check();
  await playground.field("Samples in all").fill("300");
  await expect(page.getByTestId("badge")).toContainText("Not certified, after 300 samples");
});

test("the published method reports its samples beside the theorem's", async ({ playground, page }) => {
  await playground.open("example=frozen-lake");
  await playground.choose("Learn");
  await page.getByLabel("Way of learning").selectOption("paper");
  await playground.field("Samples of each state and action").fill("1");
  await expect(page.getByTestId("samples")).toContainText(/used 64 samples.*does not apply/);
  await expect(page.getByTestId("probability")).not.toHaveText("82.35%");
  await expect(page.locator(".figures")).toContainText("optimum 82.35%");
});

test("the methods are compared in a pool of workers, and an edit clears the curves", async ({ playground, page }) => {
  await playground.open("example=safe-delivery");
  await playground.choose("Learn");
  await expect(page.getByTestId("badge")).toBeVisible();
  let workers = 0;
  page.on("worker", () => workers++);
  await playground.choose("Compare");
  await playground.field("Seeds").fill("3");
  await playground.button("Compare the methods").click();
  await playground.shows("trials", "105 of 105 runs");
  await expect(page.locator(".compare [data-series] polyline")).toHaveCount(5);
  expect(workers).toBeGreaterThan(1);
  await playground.typeTask("F safe");
  await expect(page.locator(".compare .chart")).toHaveCount(0);
});

test("the mountain car learns, and drives up the hill", async ({ playground, page }) => {
  await playground.open("example=mountain-car");
  await expect(page.getByTestId("probability")).toHaveText(/^(9\d|100)/);
  await expect(page.getByTestId("badge")).toContainText("No beta is known");
  const car = () =>
    page
      .locator(".car canvas")
      .last()
      .evaluate((canvas) => canvas.toDataURL());
  const atStart = await car();
  await page.getByRole("slider", { name: "Step of the run" }).press("End");
  await expect(page.locator(".automaton [aria-current=true]")).toHaveAccessibleName("State 1: true");
  expect(await car()).not.toBe(atStart);
});

test("a log is learned from and travels in the link, and a bad one is explained", async ({ playground, page }) => {
  const upload = (text) =>
    page.getByTestId("log").setInputFiles({ name: "log.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await playground.open("example=safe-delivery");
  await playground.choose("Learn");
  await upload("state;action;next\nstart;B\n");
  await expect(playground.alert).toContainText("line 2, column 1: This row has no next state");
  await upload(
    "state,action,next,count\nstart,A,sniffed,50\nstart,B,stolen,20\nstart,B,delivered,30\ndelivered,A,delivered,50\n",
  );
  await expect(page.getByTestId("badge")).toContainText(/Not certified, after 150 samples.*State beta/);
  await expect(playground.alert).toHaveCount(0);
  await page.getByText("Tolerances and logs").click();
  await playground.field("Rarest transition β").fill("0.5");
  await expect(page.getByTestId("badge")).toContainText(/Certified after 150 samples.*rarer than 0.5/);
  await page.goto(await playground.copyLink());
  await page.reload();
  await expect(page.getByTestId("badge")).toContainText("150 samples");
});

test("equal logs all count, and a log that has grown counts once", async ({ playground, page }) => {
  const log = (name, rows) => ({ name, mimeType: "text/csv", buffer: Buffer.from("start,B,stolen\n".repeat(rows)) });
  await playground.open("example=safe-delivery");
  await playground.choose("Learn");
  await page.getByTestId("log").setInputFiles([log("a.csv", 1), log("b.csv", 1), log("c.csv", 1)]);
  await expect(page.getByTestId("badge")).toContainText("after 3 samples");
  await page.getByTestId("log").setInputFiles(log("b.csv", 5));
  await expect(page.getByTestId("badge")).toContainText("after 7 samples");
  await page.getByText("Tolerances and logs").click();
  await playground.button("Forget the logs").click();
  await expect(page.getByTestId("badge")).toContainText("Certified");
});

test("the tolerances shown are those of the report", async ({ playground, page }) => {
  const scenario = gridScenario(["Sg"], "F goal", { slip: 0.5 });
  await playground.openScenario({ ...scenario, learning: { epsilon_value: 0.75, delta: 0.02 } }, { mode: "learn" });
  await expect(page.getByTestId("badge")).toContainText(
    "With 98% confidence, the policy is within 0.1 of the best chance and 0.75 of the best value, if no transition is rarer than 0.25.",
  );
  await page.getByText("Tolerances and logs").click();
  await expect(playground.field("Chance within")).toHaveValue("0.1");
  await expect(playground.field("Rarest transition β")).toHaveValue("0.25");
});
