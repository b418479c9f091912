import { expect, test } from "./playground";

test("a sliver of chance is pointed out, and a point on the curve shows its policy", async ({ playground, page }) => {
  await playground.open("example=frozen-lake-8x8");
  await playground.button("See the trade-off").click();
  await expect(page.locator(".trade-offs .warning")).toContainText(/The last [\d.]+% of chance is dear/);
  const cost = await page.getByTestId("transient_cost").textContent();
  await expect(page.locator(".trade-offs .warning")).toContainText(`the cost falls from ${cost} to`);
  const point = page.locator(".trade-offs .mark").last();
  const [, chance] = (await point.textContent()).match(/^([\d.]+%)/);
  await point.press("Enter");
  await playground.shows("probability", chance);
  await expect(page.locator(".figures")).toContainText("optimum 100%");
  await playground.button("Take no risk").click();
  await playground.shows("probability", "100%");
});

test("the pace slider trades cost for laps, beside the paper's policy", async ({ playground, page }) => {
  await playground.open("example=patrol");
  await playground.choose("Trade-offs");
  await page.getByRole("slider", { name: "Pace" }).press("End");
  await playground.choose("Explain");
  await expect(page.getByTestId("laps")).toContainText(/every 16 steps.*gate 6.25%/);
  await playground.choose("Trade-offs");
  await page.getByLabel(/the paper's η-greedy policy/).check();
  await expect(page.locator(".trade-offs .mark.chosen")).toContainText("The paper's policy");
  await playground.choose("Explain");
  await expect(page.getByTestId("laps")).toContainText(/every [\d.]+e\d+ steps/);

  await playground.open("example=infinite-loop-1");
  await playground.choose("Trade-offs");
  await expect(page.locator(".trade-offs")).toContainText("also the briskest: 8 steps a lap");
  await expect(page.locator(".chart")).toHaveCount(0);
});

test("an impossible task and a trivial one are explained", async ({ playground }) => {
  await playground.open("example=guard");
  await playground.typeTask("F exit & F guard & G !exit");
  await expect(playground.panel("Explain")).toContainText("contradicts itself: 'F exit' and 'G !exit'");
  await expect(playground.panel("Answer")).toContainText("No policy can satisfy");
  await playground.typeTask("G(exit -> F guard)");
  await expect(playground.panel("Explain")).toContainText(/avoiding 'exit'|whatever the agent does/);
});

test("losses are listed and marked, and a failing run is replayed", async ({ playground, page }) => {
  await playground.open("example=frozen-lake");
  await expect(page.locator(".view tbody tr")).toHaveText([/\[1, 2\].*17.65%100%/]);
  const plain = await playground.picture();
  await playground.checkbox("Mark on the map").check();
  await expect.poll(() => playground.picture()).not.toBe(plain);
  await playground.button("Play a failing run").click();
  await page.getByRole("slider", { name: "Step of the run" }).press("End");
  await playground.shows("run-status", "Step 6 of 6 · cost 6 · task violated");
  const map = String(await playground.download("Map as SVG"));
  expect(map).toContain("the run shown");
  expect(map).not.toContain("successful run");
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
