import axe from "axe-core";
import { expect, test } from "./playground";

async function expectNoSeriousFinding(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 150))}`)).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ playground, page }) => {
    await page.emulateMedia({ colorScheme });
    await playground.open("example=mars-rover");
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await playground.choose("Label");
    await playground.button("Deadline").click();
    await playground.button("You drive").click();
    await playground.shows("your-chance", "100%");
    await expectNoSeriousFinding(page);
    for (const dialog of ["Examples", "Save and export", "Help"]) {
      await playground.button(dialog).click();
      await expectNoSeriousFinding(page);
      await page.keyboard.press("Escape");
      await expect(playground.button(dialog)).toBeFocused();
    }
    await playground.open("example=retransmission");
    await expect(page.locator(".explorer .chosen")).toBeVisible();
    await expect(page.locator(".trade-offs .mark").first()).toBeVisible();
    await expectNoSeriousFinding(page);
    await playground.open("example=safe-delivery");
    await playground.choose("Learn");
    await expect(page.getByTestId("badge")).toBeVisible();
    await expectNoSeriousFinding(page);
    await playground.choose("JSON");
    await playground.typeTask("G sfae");
    await expect(page.getByTestId("task-problem")).toBeVisible();
    await expectNoSeriousFinding(page);
  });
}

test("the chosen theme is remembered", async ({ playground, page }) => {
  await playground.open();
  await playground.button("Dark theme").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("at phone width nothing overflows, and painting works", async ({ playground, page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  for (const name of ["mars-rover", "safe-delivery", "first-steps"]) {
    await playground.open(`example=${name}`);
    await expect(page.getByRole("button", { name: /^State 0/ })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  }
  await playground.drag([0, 5]);
  await playground.shows("probability", "51.2%");
});
