import { existsSync, readFileSync } from "node:fs";
import { Playground, test } from "../browser/playground";
import { median, printHead, printRow } from "./figures.js";
import { solveNatively } from "./native.js";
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

/** Runs in the page. The map's last drawing after a stroke is the one with the new policy. */
function watchStrokes() {
  const watch = { stroke: 0, drawn: 0, tasks: [] };
  globalThis.watch = watch;
  addEventListener("pointerdown", (event) => Object.assign(watch, { stroke: event.timeStamp }), true);
  const getContext = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (...parameters) {
    if (this === document.querySelector("#map canvas"))
      queueMicrotask(() => Object.assign(watch, { drawn: performance.now() }));
    return getContext.apply(this, parameters);
  };
  new PerformanceObserver((list) => watch.tasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
}

test("painting", async ({ browser }) => {
  printHead("Grid", "Stroke to redrawn policy, ms", "Of that solving", "Tasks over 50 ms", "The longest");
  for (const [side, strokes] of [
    [32, 15],
    [128, 7],
    [256, 3],
  ]) {
    const page = await browser.newPage();
    const playground = new Playground(page);
    await playground.openScenario(scenarioOf(threeGoals(side)));
    await page.waitForTimeout(2000);
    await page.evaluate(watchStrokes);
    const [whole, solving] = [[], []];
    const solved = page.getByTestId("solved");
    for (let stroke = 0; stroke < strokes; stroke++) {
      await playground.drag([side / 2, 4 + stroke]);
      // Asking the page whether it is done would slow it, so it is first left alone.
      await page.waitForTimeout(1000 + (side * side) / 15);
      solving.push(Number(await solved.getAttribute("data-milliseconds")));
      await page.waitForTimeout(500);
      whole.push(await page.evaluate(() => globalThis.watch.drawn - globalThis.watch.stroke));
    }
    const tasks = await page.evaluate(() => globalThis.watch.tasks);
    printRow(
      `${side} × ${side}`,
      median(whole),
      median(solving),
      tasks.length,
      tasks.length > 0 ? Math.max(...tasks) : "",
    );
    await page.close();
  }
});
