import { expectNoSeriousFinding } from "./axe";
import { expect, test } from "./playground";

const overflowOf = (page) =>
  page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return { across: scrollWidth - innerWidth, down: scrollHeight - innerHeight };
  });

test("on a laptop all is in view at once, and each panel can be enlarged", async ({ playground, page }) => {
  await playground.open();
  const [top, bottom] = [await playground.pointAt([0, 0]), await playground.pointAt([5, 0])];
  expect(((bottom.y - top.y) * 6) / 5).toBeGreaterThanOrEqual(420);
  await expect(page.getByRole("radiogroup", { name: "Tool" }).getByRole("radio")).toHaveCount(6);
  await expect(page.locator(".figures dt")).toHaveText(["Chance of success", "Cost to get there"]);
  await playground.checkbox("Long run").check();
  await playground.shows("value", "19");

  for (const name of ["retransmission", "safe-delivery", "mars-rover"]) {
    await playground.open(`example=${name}`);
    for (const part of [".task-editor", ".figures", ".automaton .diagram", ".run"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
    expect(await overflowOf(page)).toEqual({ across: 0, down: 0 });
  }
  for (const name of ["World", "Automaton", "Explain"]) {
    await playground.button(`Enlarge: ${name}`).click();
    await expect(page.locator(".panel")).toHaveCount(1);
    expect((await playground.panel(name).boundingBox()).width).toBeGreaterThan(1300);
    await page.keyboard.press("Escape");
  }
  await playground.button("New world").click();
  await expect(playground.field("Title")).toHaveValue("My world");
  await playground.shows("transient_cost", "11");
});

test("no control moves when an answer arrives, whatever it says", async ({ playground, page }) => {
  await playground.open("example=first-steps");
  const places = () =>
    page
      .locator(
        ".panel, #map, .panel > header :is(button, input), .run > :not(span), .below > select, .next-steps button",
      )
      .evaluateAll((elements) => elements.map((element) => JSON.stringify(element.getBoundingClientRect())));
  const before = await places();
  await playground.drag([0, 5]);
  await expect(page.locator(".view tbody tr").first()).toBeVisible();
  expect(await places()).toEqual(before);
  await playground.drag([3, 5]);
  await expect(page.getByTestId("remark")).toHaveCount(2);
  expect(await places()).toEqual(before);
  await playground.typeTask("F gaol");
  await expect(page.getByTestId("task-problem")).toBeVisible();
  expect(await places()).toEqual(before);
});

test("Undo leaves the view alone", async ({ playground }) => {
  await playground.open("example=first-steps");
  await playground.drag([0, 5]);
  await playground.choose("Trade-offs");
  await playground.button("Undo").click();
  await playground.shows("probability", "100%");
  await expect(playground.panel("Trade-offs")).toBeVisible();
});

test("Help explains the overlays and the learners, and leads to the paper and the manual", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.button("Help").click();
  const dialog = page.getByRole("dialog");
  for (const term of ["Cost to go", "Shaped LCRL"])
    await expect(dialog.getByRole("term").getByText(term)).toBeVisible();
  expect(await dialog.locator("p").evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
  await expect(dialog.getByRole("link")).toHaveAttribute("href", /arxiv/);
  await playground.button("Read the manual").click();
  await dialog.getByRole("link", { name: "logs" }).click();
  await expect(dialog.getByRole("heading", { name: "Logs", exact: true })).toBeInViewport();
  await expectNoSeriousFinding(page);
  await expect(page).toHaveURL(/#example=first-steps$/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("the first screen holds the task, the answer and the map, and editing is a tap away", async ({
    playground,
    page,
  }) => {
    for (const name of ["safe-delivery", "frozen-lake-8x8", "mars-rover", "first-steps"]) {
      await playground.open(`example=${name}`);
      for (const part of [".task-editor", ".figures", ".world .stage"])
        await expect(page.locator(part), name).toBeInViewport({ ratio: 0.99 });
      expect((await overflowOf(page)).across).toBe(0);
    }
    const tap = async (cell) => {
      const { x, y } = await playground.pointAt(cell);
      await page.touchscreen.tap(x, y);
    };
    await tap([3, 4]);
    await expect(page.locator(".tooltip tr.chosen")).toBeVisible();
    await expect(page.locator(".tooltip")).toBeInViewport({ ratio: 1 });
    expect(await page.locator(".tooltip").evaluate((card) => card.scrollWidth - card.clientWidth)).toBe(0);
    await playground.button("Edit").tap();
    await tap([0, 5]);
    await playground.shows("probability", "51.2%");
    await page.setViewportSize({ width: 340, height: 700 });
    expect((await overflowOf(page)).across).toBe(0);
  });
});
