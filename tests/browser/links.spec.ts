import { readFileSync } from "node:fs";
import { expect, gridScenario, linkHash, test } from "./playground";
import { siteUrl } from "./site";

const released = JSON.parse(readFileSync(new URL("released/version-1.json", import.meta.url), "utf8"));

test("the links and the storage of the first release open whole", async ({ playground, page }) => {
  const opens = async ({ title, probability, storage }) => {
    await expect(playground.field("Title")).toHaveValue(title);
    await expect(page.getByTestId("probability")).toHaveText(`${Number((100 * probability).toFixed(2))}%`);
    const { scenario, mode, overlay = "none" } = JSON.parse(Object.values(storage)[0]).document;
    expect(JSON.parse(await playground.download("Scenario file"))).toEqual(scenario);
    await expect(page.getByRole("radio", { name: mode === "learn" ? "Learn" : "Plan", exact: true })).toBeChecked();
    await expect(page.getByLabel("Overlay")).toHaveValue(overlay);
  };
  for (const sample of released) {
    await playground.open(sample.hash);
    await opens(sample);
    await page.evaluate((storage) => Object.assign(localStorage, storage), sample.storage);
  }
  for (const sample of released) {
    await playground.button("Examples").click();
    await page.getByRole("button", { name: new RegExp(`^${sample.title}.*Edited`) }).click();
    await opens(sample);
  }
});

test("the clipboard is written within the click, and a long link gets a hint", async ({ playground, page }) => {
  const noise = Array.from({ length: 600 }, (_, index) => Math.sin(index).toString(36).slice(3, 9)).join(" ");
  await playground.openScenario({ ...gridScenario(["S.g"]), description: noise });
  // As Safari does.
  await page.evaluate(() => {
    for (const name of ["write", "writeText"]) {
      const allowed = navigator.clipboard[name].bind(navigator.clipboard);
      navigator.clipboard[name] = (data) => (window.event?.type === "click" ? allowed(data) : Promise.reject());
    }
  });
  const link = await playground.copyLink();
  await expect(page.locator(".notice")).toContainText(`${link.length.toLocaleString("en")} characters, and chat tools`);
});

test("a burst of changes writes the address once, and a refusal is made up for", async ({ playground, page }) => {
  await playground.open("example=first-steps");
  await playground.button("Step forward").click();
  await expect(page).toHaveURL(/#v1=/);
  const before = page.url();
  await page.evaluate(async () => {
    const allowed = history.replaceState.bind(history);
    window.writes = 0;
    history.replaceState = (...given) => {
      if (++window.writes === 1) throw new DOMException("Too many", "SecurityError");
      allowed(...given);
    };
    for (let times = 0; times < 15; times++) {
      document.querySelector("[aria-label='Step forward']").click();
      for (let turn = 0; turn < 20; turn++) await null;
    }
  });
  await expect(page).not.toHaveURL(before);
  expect(await page.evaluate(() => window.writes)).toBe(2);
});

test("a link whose view does not fit its scenario still opens", async ({ playground, page }) => {
  const look = { pinned: 99, step: 1e9, camera: { zoom: -1e300, centre: [1e300, 0] }, view: "compare", lesson: "none" };
  await page.goto(`${siteUrl}#${linkHash(gridScenario(["S.g"]), look)}`);
  await playground.shows("run-status", "Step 5 of 5 · cost 5");
  await expect(playground.panel("Explain")).toContainText("with probability 1");
  await expect(playground.alert).toHaveCount(0);
});
