import { test } from "./playground";

// tests/screenshot runs this, to make the README's picture.
test("screenshot", async ({ playground, page }) => {
  await page.setViewportSize({ width: 1400, height: 900 });
  await playground.open("example=mars-rover");
  await playground.choose("Cost to go");
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `${import.meta.dirname}/../../docs/screenshot.png` });
});
