import { existsSync, readFileSync } from "node:fs";
import { Playground, test } from "../browser/playground";
import { siteUrl } from "../browser/site";
import { median, printHead, printRow } from "./figures.js";
import { solveNatively } from "./native.js";
import { watchPainting } from "./watch.js";
import { pacman, prismWorkloads, threeGoals, twoGhosts } from "./workloads.js";

const scenarioOf = ({ spec, world }) => ({ version: 1, spec, world });

/** The most that a tab's process has held, page and workers together. Only Linux tells. */
async function peakMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const files = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => `/proc/${id}/status`)
    .filter(existsSync);
  const peaks = files.map((file) => Number(readFileSync(file, "utf8").match(/VmHWM:\s*(\d+)/)?.[1] ?? 0) * 1.024e-3);
  return peaks.length > 0 ? Math.max(...peaks) : "";
}

/** The first solve also waits for the browser to compile the core, while the rest of the page loads. */
async function solveInFreshTab(browser, workload) {
  const page = await browser.newPage();
  const playground = new Playground(page);
  await playground.openScenario(scenarioOf(workload));
  const solved = page.getByTestId("solved");
  const times = [await solved.getAttribute("data-milliseconds")];
  const megabytes = await peakMegabytes(browser);
  while (times.length < (times[0] < 5000 ? 6 : 2)) {
    await page.waitForTimeout(2500); // For the explanation and the trade-offs to be done.
    await playground.typeTask(workload.spec + " ".repeat(times.length));
    await page.waitForTimeout(100 + Number(times.at(-1)));
    await playground.solved();
    times.push(await solved.getAttribute("data-milliseconds"));
  }
  await page.close();
  return { first: Number(times[0]), later: median(times.slice(1).map(Number)), megabytes };
}

test("wasm", async ({ browser }) => {
  console.log(`Chromium ${browser.version()}\n`);
  printHead("Workload", "Product states", "Native, ms", "Chromium, ms", "Ratio", "First solve, ms", "The tab's MB");
  for (const [name, workload] of [
    ...prismWorkloads(process.env.LCP_SUITE),
    ["Pacman", pacman],
    ["two ghosts", twoGhosts(7, 15)],
    ["three goals", threeGoals(370)],
  ]) {
    const { states, seconds } = solveNatively(workload);
    const { first, later, megabytes } = await solveInFreshTab(browser, workload);
    printRow(name, states, 1000 * seconds, later, later / 1000 / seconds, first, megabytes);
  }
});

/** With nothing cached, and with the run playing, as most visitors have it. */
async function watchedPage(browser) {
  const page = await browser.newPage({ reducedMotion: "no-preference" });
  await page.addInitScript(watchPainting);
  return page;
}

/** Asking the page whether it is done would slow it, so it is first left alone. */
async function rest(page, side) {
  await page.waitForTimeout(700 + (side * side) / 25);
  await new Playground(page).solved();
}

/** What was seen since the last call, with each move's wait for a frame whose policy takes it into account. */
async function takeWatch(page) {
  const { moves, policies, tasks } = await page.evaluate(() =>
    Object.fromEntries(Object.entries(globalThis.watch).map(([name, list]) => [name, list.splice(0)])),
  );
  const lagsOf = (drawings) =>
    moves.flatMap((time, move) => {
      const policy = drawings.find(({ covers }) => covers > move);
      return policy ? [policy.drawn - time] : [];
    });
  const answers = policies.filter(({ isDraft }) => !isDraft);
  return { moves, policies, answers, tasks, lags: lagsOf(policies), answerLags: lagsOf(answers) };
}

/** Builds a block of wall, back and forth, at a cell in each frame. */
async function dragBrush(page, side, cells) {
  const playground = new Playground(page);
  const length = side / 2;
  const corner = await playground.pointAt([side / 4, side / 4]);
  const size = (await playground.pointAt([side / 4, side / 4 + 1])).x - corner.x;
  await page.mouse.move(corner.x, corner.y);
  await page.mouse.down();
  const began = performance.now();
  for (let cell = 1; cell < cells; cell++) {
    const [row, along] = [Math.floor(cell / length), cell % length];
    await new Promise((resolve) => setTimeout(resolve, began + (cell * 1000) / 60 - performance.now()));
    await page.mouse.move(corner.x + size * (row % 2 ? length - 1 - along : along), corner.y + size * row);
  }
  await page.mouse.up();
}

const longest = (tasks) => (tasks.length > 0 ? Math.max(...tasks) : "");

test("painting", async ({ browser }) => {
  printHead(
    ...["Grid", "Stroke to redrawn policy, ms", "The slowest", "To proved answer", "Of that solving"],
    ...["Dragging: policies a second", "Behind the brush, ms", "At most", "Tasks over 50 ms", "The longest"],
  );
  for (const [side, strokes, patrol] of [
    [32, 15],
    [128, 9],
    [128, 9, { spec: "GF a & GF b & G !hole" }],
    [256, 3],
  ]) {
    const page = await watchedPage(browser);
    const playground = new Playground(page);
    const scenario = scenarioOf({ ...threeGoals(side), ...patrol });
    await playground.openScenario(scenario);
    await page.waitForTimeout(2000);
    await takeWatch(page);
    const floor = [...scenario.world.map[side - 4]].flatMap((symbol, column) => (symbol === "." ? [column] : []));
    for (const column of floor.slice(4, 4 + strokes)) {
      const { x, y } = await playground.pointAt([side - 4, column]);
      await page.mouse.move(x, y);
      await page.waitForTimeout(100 + ((5 * column) % 17)); // A press comes at any time between two frames.
      await page.mouse.down();
      await page.waitForTimeout(80); // About as long as a finger presses.
      await page.mouse.up();
      await rest(page, side);
    }
    const clicks = await takeWatch(page);
    await dragBrush(page, side, side === 32 ? 128 : 240);
    await rest(page, side);
    const drag = await takeWatch(page);
    const [first, last] = [drag.moves[0], drag.moves.at(-1)];
    const tasks = [...clicks.tasks, ...drag.tasks];
    printRow(
      `${side} × ${side}${patrol ? ", patrol" : ""}`,
      ...[median(clicks.lags), Math.max(...clicks.lags)],
      ...[median(clicks.answerLags), median(clicks.answers.map(({ solving }) => solving))],
      (1000 * drag.policies.filter(({ drawn }) => drawn <= last).length) / (last - first),
      ...[median(drag.lags), Math.max(...drag.lags), tasks.length, longest(tasks)],
    );
    await page.close();
  }
});

test("first visit", async ({ browser }) => {
  const visits = [];
  while (visits.length < 7) {
    const page = await watchedPage(browser);
    await page.goto(siteUrl);
    await rest(page, 128);
    const { policies, tasks } = await takeWatch(page);
    const arrived = await page.evaluate(() => {
      const needed = performance.getEntriesByType("resource").filter(({ name }) => /\/index-|\.wasm$/.test(name));
      return Math.max(...needed.map(({ responseEnd }) => responseEnd));
    });
    visits.push({ whole: policies[0].drawn, afterFiles: policies[0].drawn - arrived, tasks });
    await page.close();
  }
  const waits = visits.map(({ afterFiles }) => afterFiles);
  printHead("Last file to policy, ms", "The slowest", "From the address", "Tasks over 50 ms", "The longest");
  printRow(
    ...[median(waits), Math.max(...waits), median(visits.map(({ whole }) => whole))],
    ...[median(visits.map(({ tasks }) => tasks.length)), longest(visits.flatMap(({ tasks }) => tasks))],
  );
});
