import { expect, test } from "./playground";

test("a sliver of chance is pointed out, and a point on the curve shows its policy", async ({ playground, page }) => {
  await playground.open("example=frozen-lake-8x8");
  await expect(page.locator(".trade-offs .warning")).toContainText(/The last [\d.]+% of chance is dear/);
  const point = page.locator(".trade-offs .mark").last();
  const [, chance] = (await point.textContent()).match(/^([\d.]+%)/);
  await point.press("Enter");
  await playground.shows("probability", chance);
  await expect(page.locator(".figures")).toContainText("optimum 100%");
  await playground.button("Take no risk").click();
  await playground.shows("probability", "100%");
});

test("a click counts though an explanation arrives between press and release", async ({ playground, page }) => {
  await page.clock.install();
  await playground.open("example=frozen-lake-8x8");
  const point = page.locator(".trade-offs .mark").last();
  const [, chance] = (await point.textContent()).match(/^([\d.]+%)/);
  // The explanation is asked for after a pause, which now lasts until the button is pressed.
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await point.press("Enter");
  await expect(async () => {
    await page.clock.runFor(1);
    expect(await page.getByTestId("probability").allTextContents()).toEqual([chance]);
  }).toPass();
  const button = playground.button("Take no risk");
  const box = await button.boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.clock.resume();
  await page.waitForTimeout(1000);
  expect(await button.boundingBox()).toEqual(box);
  await page.mouse.up();
  await playground.shows("probability", "100%");
});

test("the pace slider trades cost for laps, beside the paper's policy", async ({ playground, page }) => {
  await playground.open("example=patrol");
  await page.getByRole("slider", { name: "Pace" }).press("End");
  await expect(page.getByTestId("laps")).toContainText(/every 16 steps.*gate 6.25%/);
  await page.getByLabel(/the paper's η-greedy policy/).check();
  await expect(page.getByTestId("laps")).toContainText(/every [\d.]+e\d+ steps/);
  await expect(page.locator(".trade-offs .mark.chosen")).toContainText("The paper's policy");
});

test("an impossible task and a trivial one are explained", async ({ playground, page }) => {
  await playground.open("example=guard");
  await playground.typeTask("F exit & F guard & G !exit");
  await expect(page.getByTestId("why")).toContainText("contradicts itself: 'F exit' and 'G !exit'");
  await playground.typeTask("G(exit -> F guard)");
  await expect(page.getByTestId("why")).toContainText(/avoiding 'exit'|whatever the agent does/);
});

test("losses are listed and marked, and a failing run is replayed", async ({ playground, page }) => {
  await playground.open("example=frozen-lake");
  const summary = page.getByText("Why not 100%?");
  await expect(summary).toBeVisible();
  const plain = await playground.picture();
  await summary.click();
  await expect(page.locator(".answer tbody tr")).toHaveText([/\[1, 2\].*17.65%100%/]);
  await expect.poll(() => playground.picture()).not.toBe(plain);
  await playground.button("Replay a most likely failing run").click();
  await page.getByRole("slider", { name: "Step of the run" }).press("End");
  await playground.shows("run-status", "Step 6 of 6 · cost 6 · task violated");
});

test("the policy, its chain and the automaton are taken away", async ({ playground }) => {
  await playground.open("example=frozen-lake");
  for (const [name, text] of [
    ["JSON controller", '"variables":["row","column"]'],
    ["CSV table", "0,0,0,travelling,left,1"],
    ["Python", "class Controller"],
    ["C++ header", "namespace lcp_policy"],
    ["Markov chain for PRISM", "dtmc"],
    ["HOA", "HOA: v1"],
    ["DOT", "digraph"],
  ]) {
    expect(String(await playground.download(name))).toContain(text);
  }
});
