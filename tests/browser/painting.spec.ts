import { expect, gridScenario, test } from "./playground";

const field = (rows, columns, world = {}) =>
  gridScenario(
    Array.from({ length: rows }, (_, row) => (row === 0 ? `S${".".repeat(columns - 2)}g` : ".".repeat(columns))),
    "F goal",
    world,
  );

/** Holds each solve back until the test lets it go. */
function holdSolves(page) {
  return page.evaluate(() => {
    const { postMessage, terminate } = Worker.prototype;
    const held = { solves: [], asked: 0, solvers: new Set(), stopped: 0 };
    globalThis.held = held;
    Worker.prototype.postMessage = function (message) {
      if (message.method !== "solve") return postMessage.call(this, message);
      held.asked += 1;
      held.solvers.add(this);
      held.solves.push(() => postMessage.call(this, message));
    };
    Worker.prototype.terminate = function () {
      held.stopped += Number(held.solvers.has(this));
      terminate.call(this);
    };
  });
}

const releaseSolve = (page) => page.evaluate(() => globalThis.held.solves.shift()());

/** The ground's pixels, after what is waiting to be drawn. */
async function pixels(page) {
  const text = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const canvas = document.querySelector("#map canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(""));
  });
  return Buffer.from(text, "base64");
}

/** How dark the middle of a cell is, as with an arrow or the route. */
async function inkAt(playground, cell) {
  return playground.page.evaluate(
    ({ x, y }) => {
      const canvas = document.querySelector("#map canvas");
      const { left, top } = canvas.getBoundingClientRect();
      const { data } = canvas.getContext("2d").getImageData(x - left - 1, y - top - 1, 3, 3);
      return 255 - Math.min(...data.filter((_, index) => index % 4 === 0));
    },
    await playground.pointAt(cell),
  );
}

test("the answer follows the brush while it is down, and the stroke is undone as one", async ({ playground, page }) => {
  await playground.openScenario(field(5, 7));
  await playground.hover([0, 3]);
  await page.mouse.down();
  await playground.shows("transient_cost", "8");
  await playground.hover([2, 3]);
  await playground.shows("transient_cost", "12");
  await page.mouse.up();
  await playground.button("Undo").click();
  await playground.shows("transient_cost", "6");
  await expect(playground.button("Undo")).toBeDisabled();
});

test("a solve that the brush has overtaken is drawn as out of date, and only the latest edit is solved next", async ({
  playground,
  page,
}) => {
  // The cells are too small for arrows, so the only ink is the route's. With a risk there are no drafts.
  await playground.openScenario({ ...field(60, 80), risk: 0.01 });
  await expect(page.getByTestId("run-status")).toContainText("of");
  await page.waitForTimeout(1000); // For the explanation to be done.
  await holdSolves(page);
  await playground.hover([0, 40]);
  await page.mouse.down();
  await playground.hover([9, 40]);
  await releaseSolve(page);
  await expect(page.locator(".figures.outdated")).toContainText("81");
  await playground.hover([19, 40]);
  await playground.hover([29, 40]);
  await page.waitForTimeout(400); // Longer than a solve is otherwise given.
  expect(await inkAt(playground, [10, 41])).toBeLessThan(30);

  await releaseSolve(page);
  await expect(page.locator(".figures.outdated")).toContainText("99");
  await expect(page.getByTestId("transient_cost")).toHaveCount(0);
  await expect.poll(() => inkAt(playground, [10, 41])).toBeGreaterThan(60);

  await releaseSolve(page);
  await playground.shows("transient_cost", "139");
  expect(await page.evaluate(() => [globalThis.held.asked, globalThis.held.stopped])).toEqual([3, 0]);
  await page.mouse.up();
});

test("on a large map a draft of the route is drawn before any solve, and the figures stay out of date", async ({
  playground,
  page,
}) => {
  await playground.openScenario(field(60, 80));
  await expect(page.getByTestId("run-status")).toContainText("of");
  await page.waitForTimeout(1000); // For the explanation to be done.
  await holdSolves(page);
  expect(await inkAt(playground, [1, 40])).toBeLessThan(30);
  await playground.hover([0, 40]);
  await page.mouse.down();
  await expect.poll(() => inkAt(playground, [1, 40])).toBeGreaterThan(120);
  await expect(page.locator(".figures.outdated")).toContainText("79");
  await expect(page.getByText("The map shows a draft.")).toBeVisible();
  await expect(page.getByTestId("transient_cost")).toHaveCount(0);

  await page.mouse.up();
  await expect.poll(() => page.evaluate(() => globalThis.held.asked)).toBe(1);
  await releaseSolve(page);
  await playground.shows("transient_cost", "81");
});

test("a stroke that no draft can follow is planned while the brush is down", async ({ playground, page }) => {
  await playground.openScenario(field(60, 80));
  await playground.hover([0, 78]);
  await page.mouse.down();
  await playground.hover([1, 78]);
  await playground.hover([1, 79]);
  await playground.shows("probability", "0%");
  await page.mouse.up();
});

test("lifting the brush stops a slow solve that is out of date", async ({ playground, page }) => {
  await playground.openScenario(field(5, 7));
  await holdSolves(page);
  await playground.drag([0, 3], [2, 3]);
  await expect.poll(() => page.evaluate(() => globalThis.held.stopped)).toBe(1);
  await expect.poll(() => page.evaluate(() => globalThis.held.asked)).toBe(2);
  await page.evaluate(() => globalThis.held.solves.pop()());
  await playground.shows("transient_cost", "12");
});

test("an old policy fades while the new one takes long", async ({ playground, page }) => {
  await playground.openScenario(field(5, 7));
  await expect.poll(() => inkAt(playground, [4, 5])).toBeGreaterThan(100);
  await holdSolves(page);
  await playground.drag([0, 3]);
  await expect.poll(() => inkAt(playground, [4, 5])).toBeLessThan(70);
  await releaseSolve(page);
  await expect.poll(() => inkAt(playground, [4, 5])).toBeGreaterThan(100);
});

for (const deviceScaleFactor of [1, 1.25]) {
  test.describe(`at ${deviceScaleFactor} pixels to the point`, () => {
    test.use({ deviceScaleFactor });
    test("a map that is redrawn in patches looks as its link does", async ({ playground, page }) => {
      await playground.openScenario(field(20, 30, { slip: 0.1 }));
      for (const stroke of [
        [
          [0, 9],
          [6, 9],
        ],
        [
          [15, 3],
          [15, 20],
        ],
        [[3, 9]],
        [[12, 25]],
      ]) {
        await playground.drag(...stroke);
        await playground.solved();
      }
      const link = await playground.copyLink();
      const painted = await pixels(page);
      await page.goto("about:blank");
      await page.goto(link);
      await playground.solved();
      const opened = await pixels(page);
      expect(painted.length).toBe(opened.length);
      // An edge that a clip cuts is smoothed a little differently.
      expect(painted.filter((byte, index) => Math.abs(byte - opened[index]) > 32).length).toBe(0);
    });
  });
}
