import { expect, gridScenario, test } from "./playground";

const slowToSolve = gridScenario([`S${".".repeat(14)}g`, ...Array(7).fill(".".repeat(16))], "F goal & G !ghost", {
  slip: 0.3,
  movers: [
    { label: "ghost", at: [7, 7], chase: 0.1 },
    { label: "ghost", at: [7, 9], chase: 0.1 },
  ],
});

test("the page opens on a solved example that moves, unless motion is to be reduced", async ({ playground, page }) => {
  await playground.open();
  await playground.shows("probability", "100%");
  await expect(playground.button("Play")).toBeVisible();
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.reload();
  await expect(page.getByTestId("run-status")).toContainText(/Step [1-9]/);
});

test("lambda moves the agent to the cheaper dock", async ({ playground, page }) => {
  await playground.open("example=where-to-settle");
  await playground.shows("gain", "3");
  await page.getByRole("slider", { name: "Lambda" }).press("End");
  await playground.shows("gain", "1");
  await playground.shows("transient_cost", "13");
});

test("overlays follow the automaton's state and the movers, and hovering compares actions", async ({
  playground,
  page,
}) => {
  await playground.open("example=pacman");
  const seen = new Set();
  const looksNew = async () => {
    await expect.poll(async () => seen.has(await playground.picture())).toBe(false);
    await page.waitForTimeout(200);
    seen.add(await playground.picture());
  };
  await looksNew();
  for (const overlay of ["Chance", "Time spent", "Cost to go"]) {
    await playground.showOverlay(overlay);
    await looksNew();
  }
  await playground.hover([4, 3]);
  await expect(page.locator(".tooltip tr.chosen")).toHaveText(/right ✓\s*1\s*10.25/);
  await playground.button("Step forward").click();
  await looksNew();
  await page.getByRole("button", { name: "State 1: G !ghost" }).click();
  await expect(page.locator(".legend")).toContainText("Automaton state 1");
  await looksNew();
  await playground.showOverlay("Components");
  await looksNew();
  await playground.button("Follow the run").click();
  await expect(page.locator(".legend")).toContainText("none at this stage");
});

test("a run is stepped, scrubbed and played, in step with the automaton and the timeline", async ({
  playground,
  page,
}) => {
  await playground.openScenario(gridScenario(["S..g"]));
  const lit = page.locator(".automaton [aria-current=true]");
  await playground.button("Step forward").click();
  await playground.shows("run-status", "Step 1 of 6 · cost 1");
  await expect(lit).toHaveAccessibleName("State 0: F goal");
  await page.getByRole("slider", { name: "Step of the run" }).fill("3");
  await expect(lit).toHaveAccessibleName("State 1: true");
  await expect(page.getByRole("img", { name: "goal: in 4 of 7 steps" })).toBeVisible();
  await playground.button("Step back").click();
  await page.getByLabel("Speed").selectOption("8");
  await playground.button("Play").click();
  await expect(page.getByTestId("run-status")).toContainText("Step 6");
  await playground.button("Pause").click();
  await expect(playground.button("Play")).toBeVisible();
});

test("you drive, and see what a move gives away", async ({ playground, page }) => {
  await playground.open("example=deadline");
  await playground.button("You drive").click();
  await playground.shows("your-chance", "51.2%");
  for (const key of ["ArrowRight", "Space", "Space", "Space"]) await page.keyboard.press(key);
  await expect(page.locator(".drive-score")).toContainText("Cost so far: 4");
  await playground.shows("your-chance", "51.2%");
  await page.keyboard.press("ArrowLeft");
  await playground.shows("your-chance", "0%");
  await expect(page.locator(".drive-score")).toContainText('"left" left 0%, where the best move kept 51.2%');
  await playground.button("Start again").click();
  await playground.shows("your-chance", "51.2%");
});

test("a challenge hides the policy and every figure, in its link too", async ({ playground, page }) => {
  await playground.open("example=deadline");
  await playground.showOverlay("Chance");
  await playground.button("You drive").click();
  await playground.checkbox("Challenge").check();
  await page.goto(await playground.copyLink());
  await page.reload();
  await playground.solved();
  await playground.button("Move: right").click();
  await expect(page.locator(".drive-score")).toHaveText("Cost so far: 1.");
  await playground.hover([3, 2]);
  await expect(page.locator(".tooltip")).toHaveText("[3, 2] floor");
  await expect(page.locator("main")).not.toContainText("%");
  const arrowsIn = async () => String(await playground.download("Map as SVG")).match(/<polygon/g)?.length ?? 0;
  expect(await arrowsIn()).toBe(0);
  await playground.checkbox("Challenge").uncheck();
  await playground.shows("probability", "51.2%");
  expect(await arrowsIn()).toBe(5);
});

async function beginSlowSolve(playground) {
  await playground.openScenario(gridScenario(["S.g"]));
  await playground.button("JSON").click();
  await playground.type("Scenario as JSON", JSON.stringify(slowToSolve));
  await expect(playground.page.getByRole("progressbar")).toBeVisible();
}

test("long work shows progress, hides the old answer, and is cancelled or superseded", async ({ playground, page }) => {
  await beginSlowSolve(playground);
  await expect(page.getByTestId("transient_cost")).toHaveCount(0);
  await playground.button("Cancel").click();
  await expect(page.getByTestId("failure")).toContainText("Stopped");
  await playground.button("Solve again").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await playground.type("Scenario as JSON", JSON.stringify(gridScenario(["S....g"])));
  await playground.shows("transient_cost", "5");
});

test("no animation competes with long work", async ({ playground, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await beginSlowSolve(playground);
  expect(await page.locator("progress:indeterminate").count()).toBe(0);
  const isEndless = () => document.getAnimations().some(({ effect }) => effect.getTiming().iterations === Infinity);
  expect(await page.evaluate(isEndless)).toBe(false);
});

test("cancelled work ends by itself, even if the browser is slow to end its worker", async ({ playground, page }) => {
  await page.addInitScript(() => {
    Worker.prototype.terminate = function () {
      this.onmessage = ({ data }) => {
        globalThis.lastWords = data.reply?.failure?.message;
      };
    };
  });
  await beginSlowSolve(playground);
  await playground.button("Cancel").click();
  await expect.poll(() => page.evaluate(() => globalThis.lastWords)).toContain("called off");
});

test("a new answer comes with its route and its arrows, in one reply", async ({ playground, page }) => {
  await playground.open("example=first-steps");
  await page.evaluate(() => {
    const postMessage = Worker.prototype.postMessage;
    globalThis.asked = [];
    Worker.prototype.postMessage = function (message) {
      globalThis.asked.push(message.method);
      postMessage.call(this, message);
    };
  });
  await playground.drag([0, 5]);
  await playground.shows("probability", "51.2%");
  await expect(page.locator(".legend")).toContainText("Automaton state 0");
  const asked = await page.evaluate(() => globalThis.asked);
  expect(asked.filter((method) => ["solve", "view", "route"].includes(method))).toEqual(["solve"]);
});

test("a crashed worker is replaced and nothing is lost", async ({ playground, page }) => {
  await playground.openScenario(gridScenario(["S..g", "...."]));
  await expect(page.locator(".legend")).toContainText("Automaton state 0");
  await expect(page.getByRole("button", { name: /^State 0/ })).toBeVisible();
  // The workers break with the edit's own requests. Any sooner, a late request about the old answer could use up the crash.
  await page.evaluate(() => {
    const postMessage = Worker.prototype.postMessage;
    const toBreakOn = new Set(["read", "solve"]);
    const broken = new Set();
    Worker.prototype.postMessage = function (message) {
      if (toBreakOn.delete(message.method)) broken.add(this);
      // A worker throws on a BigInt, which has no JSON.
      postMessage.call(this, broken.has(this) ? { ...message, request: 0n } : message);
    };
  });
  await playground.setRule("Step cost", "2");
  await expect(page.getByTestId("failure")).toContainText("crashed");
  await playground.button("Solve again").click();
  await playground.shows("transient_cost", "6");
});

test("a world past the limit is refused, and the page goes on", async ({ playground, page }) => {
  await playground.open("example=pacman");
  await playground.setRule("Columns", "500");
  await expect(page.getByTestId("failure")).toContainText("more than 3,000,000 states");
  await playground.button("Undo").click();
  await playground.shows("transient_cost", "9.249");
});
