import { readdirSync, readFileSync } from "node:fs";
import { deflateSync, gzipSync, inflateSync } from "node:zlib";
import { expect, gridScenario, linkHash, Playground, test } from "./playground";
import { singleFileUrl, siteUrl } from "./site";

const examples = new URL("../../examples/", import.meta.url);
const titleInLink = (url) => JSON.parse(inflateSync(Buffer.from(url.split("#v1=")[1], "base64url"))).scenario.title;

async function beginWork(playground, title) {
  await playground.open("example=first-steps");
  await playground.field("Title").fill(title);
  await expect(playground.page).toHaveURL(/#v1=/);
}

test("paint a wall, edit the task, and open the copied link in a new page", async ({ playground, browser }) => {
  await playground.open("example=first-steps");
  await playground.shows("probability", "100%");
  await playground.drag([0, 5]);
  await playground.shows("probability", "51.2%");
  await expect(playground.page.getByRole("img", { name: /^goal: in [1-9]/ })).toBeVisible();
  await playground.typeTask("F goal");
  await playground.shows("probability", "100%");
  await playground.choose("Learn");
  await playground.showOverlay("Chance");
  await playground.button("Another run").click();
  await playground.checkbox("Policy").uncheck();
  await playground.checkbox("Route").uncheck();
  await playground.button("Step forward").click();
  await playground.page.getByLabel("Speed").selectOption("8");
  await playground.page.getByRole("button", { name: /^State 1/ }).click();
  await playground.button("Zoom in").click();
  await expect(playground.page.getByTestId("samples")).toBeVisible();
  const link = await playground.copyLink();

  const colleague = new Playground(await (await browser.newContext({ reducedMotion: "reduce" })).newPage());
  await colleague.page.goto(link);
  await expect(colleague.field("Task")).toHaveText("F goal");
  await expect(colleague.page.getByRole("radio", { name: "Learn", exact: true })).toBeChecked();
  await expect(colleague.page.getByLabel("Overlay")).toHaveValue("chance");
  await expect(colleague.page.getByLabel("Speed")).toHaveValue("8");
  for (const name of ["Policy", "Route"]) await expect(colleague.checkbox(name)).not.toBeChecked();
  await expect(colleague.page.getByRole("button", { name: /^State 1/ })).toHaveAttribute("aria-pressed", "true");
  await expect(colleague.button("Fit the map")).toBeEnabled();
  await expect(colleague.page.getByTestId("run-status")).toContainText("Step 1 of");
  for (const figure of ["transient_cost", "samples", "run-status"])
    await colleague.shows(figure, await playground.page.getByTestId(figure).textContent());
  expect((await colleague.savedWorld()).map[0]).toBe(".....#.....");
  await colleague.page.context().close();
});

test("every example is in the gallery with a thumbnail, opens by its name, and first shows a run that succeeds", async ({
  playground,
  page,
}) => {
  const names = readdirSync(examples)
    .filter((file) => file.endsWith(".json"))
    .map((file) => file.replace(".json", ""));
  await playground.open("example=frozen-lake");
  await playground.shows("probability", "82.35%");
  await playground.button("Examples").click();
  await expect
    .poll(() =>
      page.locator(".cards img").evaluateAll((images) => images.filter((image) => image.naturalWidth > 0).length),
    )
    .toBe(names.length);
  await page.getByRole("button", { name: /^Pacman/ }).click();
  await expect(page).toHaveURL(/#example=pacman$/);
  for (const name of names) {
    await playground.open(`example=${name}`);
    await expect(playground.field("Title")).toHaveValue(
      JSON.parse(readFileSync(new URL(`${name}.json`, examples))).title,
    );
    await expect(page.getByTestId("probability")).toHaveText(/^[1-9]/);
    await expect(page.getByRole("slider", { name: "Step of the run" })).toBeEnabled();
    await page.getByRole("slider", { name: "Step of the run" }).press("End");
    await expect(page.getByTestId("run-status"), name).toHaveText(/^Step ([1-9]\d*) of \1 · cost [\d.,]+$/);
  }
});

test("work survives a reload, an example, a link, and going back and forward", async ({ playground, page }) => {
  await playground.open("example=first-steps");
  await playground.drag([0, 5]);
  await playground.field("Title").fill("My own");
  await page.reload();
  await expect(playground.field("Title")).toHaveValue("My own");
  await playground.button("Examples").click();
  await page.getByRole("button", { name: /^Pacman/ }).click();
  await playground.shows("transient_cost", "9.249");
  await page.goBack();
  await playground.shows("probability", "51.2%");
  await page.goBack();
  await expect(playground.field("Title")).toHaveValue("First steps");
  await page.goForward();
  await expect(playground.field("Title")).toHaveValue("My own");

  await playground.openScenario(gridScenario(["S..g"]));
  await playground.shows("transient_cost", "3");
  await playground.typeTask("F<=1 goal");
  await playground.button("Examples").click();
  await page.getByRole("button", { name: /^My own/ }).click();
  await playground.shows("probability", "51.2%");
  await page.goto(siteUrl);
  await expect(playground.field("Task")).toHaveText("F<=1 goal");
});

test("Back returns to what was opened, though a reload came before any timer after the first edit", async ({
  playground,
  page,
}) => {
  await playground.open("example=first-steps");
  // A busy Chromium holds timers back after input.
  await page.evaluate(() => Object.assign(window, { setTimeout: () => 0 }));
  await playground.field("Title").fill("My own");
  await page.reload();
  await expect(playground.field("Title")).toHaveValue("My own");
  await page.goBack();
  await expect(playground.field("Title")).toHaveValue("First steps");
});

test("an edit that is saved during a slow reload is there afterwards, and in the address", async ({
  playground,
  page,
}) => {
  await beginWork(playground, "Earlier");
  await page.route(siteUrl, (route) => setTimeout(() => route.continue(), 1500));
  await playground.field("Title").fill("Latest");
  await page.reload();
  await expect(playground.field("Title")).toHaveValue("Latest");
  await expect.poll(() => titleInLink(page.url())).toBe("Latest");

  await playground.open("example=frozen-lake");
  await playground.shows("probability", "82.35%");
  await page.reload();
  await playground.shows("probability", "82.35%");
});

test("a page back from the browser's cache reloads as itself, not as the work in between", async ({
  playground,
  page,
}) => {
  await beginWork(playground, "In between");
  const marks = await page.evaluate(() => ({ ...sessionStorage }));
  await playground.open("example=frozen-lake");
  await playground.shows("probability", "82.35%");
  // Playwright switches that cache off, so its effect is staged.
  await page.evaluate((left) => {
    Object.assign(sessionStorage, left);
    dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }));
  }, marks);
  await page.reload();
  await playground.shows("probability", "82.35%");
});

test("once the storage is full, a reload takes the work from the address", async ({ playground, page }) => {
  await beginWork(playground, "Earlier");
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(String(key), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await playground.field("Title").fill("Too long for the room that is left");
  await expect(playground.alert).toContainText("storage is full");
  await expect.poll(() => titleInLink(page.url())).toBe("Too long for the room that is left");
  await page.reload();
  await expect(playground.field("Title")).toHaveValue("Too long for the room that is left");
});

test("two tabs on the same work both keep theirs", async ({ playground, page, context }) => {
  await beginWork(playground, "Shared");
  const other = new Playground(await context.newPage());
  await other.open();
  await other.field("Title").fill("Second tab");
  await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain("Second tab");
  await playground.field("Title").fill("First tab");
  await playground.button("Examples").click();
  await expect(page.locator(".cards").first().locator("strong")).toHaveText(["First tab", "Second tab"]);
});

test("files are opened, dropped and saved, and a bad one changes nothing", async ({ playground, page }) => {
  await playground.open("example=pacman");
  const mine = { ...gridScenario(["S..g"]), title: "Lac gelé", notes: { kept: true } };
  await page.locator(".bar input[type=file]").setInputFiles({
    name: "mine.json",
    mimeType: "",
    buffer: Buffer.from(`\uFEFF${JSON.stringify(mine)}`, "utf16le"),
  });
  await playground.shows("transient_cost", "3");
  await expect(page.locator(".warning")).toContainText("'notes' is not known");
  expect(JSON.parse(await playground.download("Scenario file"))).toEqual(mine);

  const drop = (text) => playground.drop("dropped.json", text);
  await drop('{\n"spec": }');
  await expect(playground.alert).toContainText("dropped.json was not opened. line 2, column 9");
  await playground.shows("transient_cost", "3");
  await drop(JSON.stringify(gridScenario(["Sg"])));
  await playground.shows("transient_cost", "1");
  await expect(playground.alert).toHaveCount(0);
});

test("a damaged, cut-off, oversized or unknown link is explained, and harms no work", async ({ playground, page }) => {
  const good = linkHash(gridScenario(["S..g"]));
  await playground.open(good);
  for (const [hash, message] of [
    [good.slice(0, -9), "damaged or was cut off"],
    [`${good.slice(0, 40)}${good[40] === "A" ? "B" : "A"}${good.slice(41)}`, "damaged or was cut off"],
    ["v1=%%%", "damaged"],
    [`v1=${deflateSync(Buffer.alloc(300e6, " ")).toString("base64url")}`, "unpacks to more than 8 MB"],
    [linkHash({ world: { type: "grid", map: 5 } }), "does not hold a scenario"],
    ["v2=abc", "newer version"],
    ["example=nothing", 'no example called "nothing"'],
  ]) {
    await page.goto(`${siteUrl}#${hash}`);
    await expect(playground.alert).toContainText(message);
    await playground.shows("transient_cost", "3");
  }
});

test("titles and labels that hold HTML stay text, in exports too", async ({ playground, page }) => {
  const markup = "</text><img src=x onerror=alert(1)>&\u0001";
  const table = {
    type: "mdp",
    initial: markup,
    states: { [markup]: { labels: [markup], actions: { [markup]: { to: markup } } } },
  };
  for (const world of [gridScenario(["Sg"], "", { tiles: { g: { labels: [markup, "constructor"] } } }).world, table]) {
    await playground.openScenario({
      title: `<script>${world.type}`,
      description: markup,
      spec: `F "${markup}"`,
      colors: { [markup]: '"/><script/>' },
      world,
    });
    await expect(playground.field("Title")).toHaveValue(`<script>${world.type}`);
    await expect(page.getByTestId("english")).toContainText(markup);
    await expect(page.locator(world === table ? ".world svg.diagram" : "#map")).toBeVisible();
    await expect(page.locator("main img")).toHaveCount(0);
    const tags = await page.evaluate(
      (svg) =>
        [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("*")].map(
          (element) => element.localName,
        ),
      String(await playground.download("Map as SVG")),
    );
    expect(tags).toContain("text");
    expect(tags.filter((tag) => ["img", "script", "parsererror"].includes(tag))).toEqual([]);
    expect((await playground.download("Map as PNG")).subarray(1, 4).toString()).toBe("PNG");
    await playground.button("Save and export").click();
    await expect(playground.field("Code to embed it in course notes")).toHaveValue(/title="&#60;script&#62;/);
    await playground.button("Close").click();
  }
});

test("the content security policy stops an injected script, on a host and from disk", async ({ page }) => {
  for (const url of [siteUrl, singleFileUrl]) {
    await page.goto(`${url}#example=frozen-lake`);
    await new Playground(page).shows("probability", "82.35%");
    await expect(page.getByRole("button", { name: /^State 0/ })).toBeVisible();
    const ran = await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
      return "ran" in window;
    });
    expect(ran).toBe(false);
  }
});

test("the single file is edited and reloaded from disk, and asks for nothing else", async ({ playground, page }) => {
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await page.goto(singleFileUrl);
  await playground.solved();
  await playground.drag([0, 5]);
  await playground.shows("probability", "51.2%");
  await page.reload();
  await playground.shows("probability", "51.2%");
  expect(new Set(requests)).toEqual(new Set([singleFileUrl]));
});

test("the first answer needs at most 800 kB gzipped", async ({ playground, page }) => {
  const files = [];
  page.on(
    "request",
    (request) => request.url().startsWith(siteUrl) && files.push(request.url().slice(siteUrl.length) || "index.html"),
  );
  await playground.open();
  await expect(page.getByRole("button", { name: /^State 0/ })).toBeVisible();
  const total = files.reduce((sum, file) => sum + gzipSync(readFileSync(new URL(file, singleFileUrl))).length, 0);
  expect(files.filter((file) => file.endsWith(".wasm"))).toHaveLength(1);
  expect(total).toBeLessThan(800_000);
});
