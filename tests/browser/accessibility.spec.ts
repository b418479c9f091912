import { expectNoSeriousFinding } from "./axe";
import { expect, test } from "./playground";

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ playground, page }) => {
    await page.emulateMedia({ colorScheme });
    await playground.open("example=mars-rover");
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await playground.choose("Label");
    await playground.button("You drive").click();
    await playground.shows("your-chance", "100%");
    await playground.button("Patterns").click();
    await playground.button("Deadline").click();
    await expectNoSeriousFinding(page);
    for (const dialog of ["Examples", "Lessons", "Save and export", "Help"]) {
      await playground.button(dialog).click();
      await expect(page.getByRole("dialog", { name: dialog })).toBeVisible();
      await expectNoSeriousFinding(page);
      await page.keyboard.press("Escape");
      await expect(playground.button(dialog)).toBeFocused();
    }
    await playground.open("example=retransmission");
    await expect(page.locator(".explorer .chosen")).toBeVisible();
    await playground.choose("Trade-offs");
    await expect(page.locator(".trade-offs .mark").first()).toBeVisible();
    await expectNoSeriousFinding(page);
    await playground.choose("Rewards?");
    await expect(page.getByTestId("reward-chance")).toBeVisible();
    await expectNoSeriousFinding(page);
    await playground.open("lesson=task");
    await playground.choose("Learn");
    await expect(page.getByTestId("badge")).toBeVisible();
    await expectNoSeriousFinding(page);
    await playground.button("JSON").click();
    await playground.typeTask("F gaol");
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
