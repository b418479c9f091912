import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "./programs";
import { singleFileUrl, siteUrl } from "./site";

// Playwright drives only its own build of Firefox.
test("Firefox solves, follows an edit and opens the link, on a host and from disk", async () => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath() });
  try {
    for (const url of [siteUrl, singleFileUrl]) {
      const chanceOn = (page) =>
        expect.poll(() => page.evaluate(() => document.querySelector("[data-testid=probability]")?.textContent));
      const page = await browser.newPage();
      await page.setViewport({ width: 1400, height: 1000 });
      await page.goto(`${url}#example=first-steps`);
      await chanceOn(page).toBe("100%");
      await page.focus("#map");
      for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
      await chanceOn(page).toBe("51.2%");
      await expect.poll(() => page.evaluate(() => location.hash)).toMatch(/^#v1=/);
      const colleague = await browser.newPage();
      await colleague.goto(await page.evaluate(() => location.href));
      await chanceOn(colleague).toBe("51.2%");
    }
  } finally {
    await browser.close();
  }
});
