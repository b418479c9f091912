import { readFile } from "node:fs/promises";
import { deflateSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import { siteUrl } from "./site";

export { expect };

export function linkHash(scenario, rest = {}) {
  return `v1=${deflateSync(JSON.stringify({ scenario, mode: "solve", seed: 1, ...rest })).toString("base64url")}`;
}

export function gridScenario(map, spec = "F goal", world = {}) {
  return {
    version: 1,
    title: "Test",
    spec,
    world: { type: "grid", map, tiles: { g: { labels: ["goal"] } }, ...world },
  };
}

/** The page, in the words of its user. */
export class Playground {
  constructor(public page) {}

  async open(hash = "") {
    await this.page.goto(`${siteUrl}#${hash}`);
    await this.solved();
  }

  openScenario(scenario, rest = {}) {
    return this.open(linkHash(scenario, rest));
  }

  solved() {
    return expect(this.page.getByTestId("solved")).toBeVisible();
  }

  shows(figure, text) {
    return expect(this.page.getByTestId(figure)).toHaveText(text);
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  choose(name) {
    return this.page.getByRole("radio", { name, exact: true }).check();
  }

  showOverlay(label) {
    return this.page.getByLabel("Overlay").selectOption({ label });
  }

  checkbox(name) {
    return this.page.getByRole("checkbox", { name, exact: true });
  }

  panel(name) {
    return this.page.getByRole("region", { name, exact: true });
  }

  async setRule(name, text) {
    await this.button("Size and rules").click();
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
    await this.page.keyboard.press("Escape");
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  get map() {
    return this.page.getByRole("application");
  }

  get alert() {
    return this.page.getByRole("alert");
  }

  typeTask(text) {
    return this.type("Task", text);
  }

  drop(name, content) {
    return this.dropAll({ [name]: content });
  }

  /** By name, a text or bytes. */
  dropAll(files) {
    return this.page.evaluate(
      (entries) => {
        const dataTransfer = new DataTransfer();
        for (const [name, bytes] of entries) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      Object.entries(files).map(([name, content]) => [name, new Uint8Array(Buffer.from(content))]),
    );
  }

  async type(editor, text) {
    await this.field(editor).click();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  /** The middle of a cell, while the whole map is in view. */
  async pointAt([row, column]) {
    await this.map.scrollIntoViewIfNeeded();
    const box = await this.map.boundingBox();
    const [rows, columns] = (await this.map.getAttribute("aria-label")).match(/\d+/g).map(Number);
    const fitting = Math.min(160, (Math.round(box.width) - 4) / columns, (Math.round(box.height) - 4) / rows);
    const size = fitting >= 8 ? Math.floor(fitting) : fitting;
    return {
      x: box.x + box.width / 2 + (column + 0.5 - columns / 2) * size,
      y: box.y + box.height / 2 + (row + 0.5 - rows / 2) * size,
    };
  }

  async hover(cell) {
    const { x, y } = await this.pointAt(cell);
    await this.page.mouse.move(x, y);
  }

  async drag(first, ...rest) {
    await this.hover(first);
    await this.page.mouse.down();
    for (const cell of rest) await this.hover(cell);
    await this.page.mouse.up();
  }

  async download(name) {
    await this.button("Save and export").click();
    return this.downloadBy(name);
  }

  async downloadBy(name) {
    const download = this.page.waitForEvent("download");
    await this.button(name).click();
    return readFile(await (await download).path());
  }

  async savedWorld() {
    return JSON.parse(await this.download("Scenario file")).world;
  }

  async copyLink() {
    await this.button("Copy link").click();
    await expect(this.page.getByText("Link copied")).toBeVisible();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  picture() {
    return this.page
      .locator("#map canvas")
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  }
}

/** Every test also fails on an uncaught error, a breach of the content security policy, or a request to another origin. */
export const test = base.extend({
  playground: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on(
      "request",
      (request) => /^https?:/.test(request.url()) && !request.url().startsWith(siteUrl) && faults.push(request.url()),
    );
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});
