import { expect, gridScenario, test } from "./playground";
import { siteUrl } from "./site";

const isPng = (bytes) => bytes.subarray(1, 4).toString() === "PNG";

test("the map, the automaton, a chart and its data are exported", async ({ playground, page }) => {
  await playground.open("example=frozen-lake");
  await playground.showOverlay("Chance");
  await expect(page.locator(".scale")).toHaveText("53%94%");
  const map = String(await playground.download("Map as SVG"));
  for (const text of ["Frozen Lake", "F goal &amp; G !hole", "82.35%", ">slippery<", "53% to 94%", "likeliest"])
    expect(map).toContain(text);
  expect(String(await playground.download("Automaton as SVG"))).toContain(">1: G !hole<");
  expect(isPng(await playground.download("Automaton as PNG"))).toBe(true);

  await playground.choose("Trade-offs");
  const fromChart = async (format) => {
    await playground.button("Export the chart: Chance against cost").click();
    return playground.downloadBy(format);
  };
  expect(String(await fromChart("SVG"))).toMatch(/Chance against cost.*<polyline.*<circle/s);
  expect(isPng(await fromChart("PNG"))).toBe(true);
  const [head, ...rows] = String(await fromChart("CSV"))
    .trim()
    .split("\n");
  expect(head).toBe("series,cost to get there,chance of success,lower,upper");
  expect(rows).toHaveLength(await page.locator(".mark").count());
  expect(Number(rows[0].split(",")[2])).toBeCloseTo(14 / 17, 8);
});

test("a run is exported as a GIF in which the agent gets from the start to the goal", async ({ playground, page }) => {
  await playground.openScenario(gridScenario(["S..g"]), { speed: 20, hidesRoute: true });
  await expect(page.getByTestId("run-status")).toContainText("of 6");
  const gif = await playground.download("Run as GIF");
  const places = await page.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({ type: "image/gif", data: new Uint8Array(bytes) });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const found = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const { displayWidth: width, displayHeight: height } = image;
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(0, 0, width, height);
        // The quarter of the 384 pixels of map that has most of the agent's blue.
        const blue = [0, 0, 0, 0];
        for (let at = 0; at < data.length; at += 4)
          if (data[at] < 40 && data[at + 2] > 140) blue[Math.floor((((at / 4) % width) - width / 2 + 192) / 96)]++;
        found.push(blue.indexOf(Math.max(...blue)));
      }
      return found;
    },
    [...gif],
  );
  expect(places).toEqual([0, 1, 2, 3, 3, 3, 3]);
});

test("an embed shows the chosen panels, fits its frame, and stores nothing", async ({ playground, page }) => {
  await playground.open("example=frozen-lake");
  await playground.button("Save and export").click();
  await playground.checkbox("Views").uncheck();
  await playground.checkbox("Automaton").check();
  await expect(playground.field("Code to embed it in course notes")).toHaveValue(/embed=task,answer,world,automaton"/);
  const code = await playground.field("Code to embed it in course notes").inputValue();
  await page.route(`${siteUrl}notes.html`, (route) => route.fulfill({ contentType: "text/html", body: code }));
  await page.goto(`${siteUrl}notes.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("probability")).toHaveText("82.35%");
  await expect(frame.locator(".panel h2")).toHaveText(["Task", "Answer", "World", "Automaton"]);
  await expect(frame.getByRole("radio", { name: "Wall" })).toHaveCount(0);
  for (const width of [400, 900]) {
    await page.setViewportSize({ width, height: 768 });
    const overflow = ({ scrollWidth, scrollHeight }) => [scrollWidth - innerWidth, scrollHeight - innerHeight];
    await expect.poll(() => frame.locator("html").evaluate(overflow)).toEqual([0, 0]);
  }
  // Not `fill`, which types before the editor has heard of the selection.
  await frame.getByRole("textbox", { name: "Task" }).press("ControlOrMeta+a");
  await page.keyboard.insertText("F hole");
  await expect(frame.getByTestId("probability")).toHaveText("100%");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);

  await playground.open("example=frozen-lake&embed");
  await expect(page.locator(".panel")).toHaveCount(4);
  await expect(playground.button("Open in LCP Playground")).toBeVisible();
});
