import { readFileSync } from "node:fs";
import { expectNoSeriousFinding } from "./axe";
import { expect, gridScenario, linkHash, test } from "./playground";
import { siteUrl } from "./site";

const example = (name) => JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), "utf8"));
const learn = (playground, scenario, learning, look = {}) =>
  playground.openScenario({ ...scenario, learning }, { mode: "learn", ...look });

/** The last cell is walled off. */
const corridor = gridScenario(["S....g#."]);
const inEpisodes = { access: "episodes" };

/** For each cell of the corridor: # if it is dark, whether deeply or thinly, and . if it is as light as floor. */
function shades(page) {
  return page
    .locator("#map canvas")
    .first()
    .evaluate((canvas) => {
      const size = Math.floor(Math.min(160, (canvas.width - 4) / 8, canvas.height - 4));
      const greenAt = (column) =>
        canvas
          .getContext("2d")
          .getImageData(canvas.width / 2 + (column - 3.85) * size, canvas.height / 2 + 0.3 * size, 1, 1).data[1];
      return Array.from({ length: 8 }, (_, column) => (greenAt(column) < 128 ? "#" : ".")).join("");
    });
}

const agentPicture = (page) =>
  page
    .locator("#map canvas")
    .last()
    .evaluate((canvas) => canvas.toDataURL());

test("the map is dark until the agent has been there, and stays dark where it never went", async ({
  playground,
  page,
}) => {
  await learn(playground, corridor, inEpisodes);
  await expect(page.getByTestId("badge")).toContainText(/Certified after \d+ samples in episodes/);
  await expect.poll(() => shades(page)).toBe("......##");
  await expect(page.locator(".legend")).toContainText("Dark: never visited.");
  await playground.hover([0, 7]);
  await expect(page.locator(".tooltip")).toContainText("[0, 7] floor, not visited");

  // With reduced motion it waits to be played.
  await playground.button("Watch it explore").click();
  await playground.shows("journey-status", "Step 0 · 1 cell visited");
  await expect(playground.button("Play")).toBeVisible();
  await expect.poll(() => shades(page)).toBe(".#######");
  await expect(page.getByTestId("learning")).toContainText(/Learning: 0 samples.*Its end: certified after \d+/);
  await playground.button("Step forward").click();
  await expect(page.getByTestId("journey-status")).toContainText("Step 1 ·");
  await page.getByRole("slider", { name: "Moment of the exploration" }).press("End");
  await expect(page.getByTestId("journey-status")).toContainText("6 cells visited");
  await expect.poll(() => shades(page)).toBe("......##");
  await playground.button("Skip").click();
  await expect(page.getByTestId("badge")).toBeVisible();

  expect(String(await playground.download("Map as SVG"))).toContain("not visited");
  await playground.checkbox("Fog").uncheck();
  await expect.poll(() => shades(page)).toBe("......#.");
  await page.goto(await playground.copyLink());
  await page.reload();
  await expect(playground.checkbox("Fog")).not.toBeChecked();
});

test.describe("with motion", () => {
  test.use({ reducedMotion: "no-preference" });

  test("the agent is seen moving while the answer is already there, and the replay ends", async ({
    playground,
    page,
  }) => {
    await learn(playground, corridor, inEpisodes, { speed: 0.1 });
    await playground.shows("probability", "100%");
    await expect(page.getByTestId("learning")).toBeVisible();
    await expect.poll(() => shades(page)).toMatch(/^\..*####$/);
    await page.getByLabel("Speed").selectOption("3");
    for (let change = 0; change < 2; change++) {
      const before = await agentPicture(page);
      await expect.poll(() => agentPicture(page)).not.toBe(before);
    }
    await page.getByLabel("Speed").selectOption("60");
    await expect(page.getByTestId("badge")).toContainText("Certified");
    await expect(page.getByTestId("run-status")).toContainText("Step");
  });

  test("after one skip, no replay comes unasked", async ({ playground, page }) => {
    await learn(playground, corridor, { ...inEpisodes, method: "lcrl", samples: 500 }, { speed: 0.1 });
    await playground.button("Skip").click();
    await playground.field("Samples in all").fill("600");
    await expect(page.getByTestId("badge")).toContainText("after 600 samples in episodes");
    await playground.button("Watch it again").click();
    await expect(playground.button("Pause")).toBeVisible();
    await expect(page.getByTestId("journey-status")).toBeVisible();
  });

  test("a task that cannot be read lifts the dark", async ({ playground, page }) => {
    await learn(playground, corridor, inEpisodes, { speed: 0.1 });
    await expect(page.getByTestId("journey-status")).toBeVisible();
    await playground.typeTask("F (");
    await expect(page.getByTestId("journey-status")).toHaveCount(0);
    await expect.poll(() => shades(page)).toBe("......#.");
  });
});

test("a table's states are dark until visited", async ({ playground, page }) => {
  await learn(playground, example("safe-delivery"), inEpisodes);
  const dark = page.locator(".table-world").getByRole("img", { name: /not visited/ });
  await playground.button("Watch it explore").click();
  await expect(dark).toHaveCount(3);
  await expect(page.locator(".table-world [aria-current=true]")).toHaveAccessibleName(/^start/);
  await playground.button("Skip").click();
  await expect(dark).toHaveCount(0);
});

test("the mountain car's bins are lit as it gets to them", async ({ playground, page }) => {
  await learn(playground, example("mountain-car"), { ...inEpisodes, samples: 2000 });
  const darkPixels = () =>
    page
      .locator(".car canvas")
      .first()
      .evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((green, at) => at % 4 === 1 && green < 60 && data[at + 2] === 255).length;
      });
  await playground.button("Watch it explore").click();
  await expect.poll(darkPixels).toBeGreaterThan(100_000);
  const atFirst = await darkPixels();
  await page.getByRole("slider", { name: "Moment of the exploration" }).press("End");
  await expect.poll(darkPixels).toBeLessThan(0.9 * atFirst);
});

test("access, knowledge and the chance alone are stated, undone, stored, linked and saved", async ({
  playground,
  page,
}) => {
  await playground.open("example=windy-cliff");
  await playground.choose("Learn");
  const badge = page.getByTestId("badge");
  await page.getByLabel("It is told").selectOption("rules");
  await page.getByLabel("Samples", { exact: true }).selectOption("episodes");
  await playground.checkbox("Chance alone").check();
  const stated = /Certified after [\d,]+ samples in episodes.*best chance, if actions lead.*alike.*Nothing is claimed/;
  await expect(badge).toContainText(stated);
  await expect(page.getByText("Bounds on the chance", { exact: true })).toBeVisible();
  await expect(page.getByText("Bounds on the value", { exact: true })).toHaveCount(0);
  const learning = { known: "rules", access: "episodes", epsilon_value: "none" };
  expect(JSON.parse(await playground.download("Scenario file")).learning).toEqual(learning);

  await playground.button("Undo").click();
  await expect(badge).toContainText(/in episodes.*3 of the best value/);
  await playground.button("Redo").click();
  await page.getByLabel("Way of learning").selectOption("paper");
  await expect(page.getByTestId("samples")).toContainText("theorem");
  await playground.button("Undo").click();
  await expect(badge).toContainText(stated);

  const link = await playground.copyLink();
  await page.goto(siteUrl);
  await expect(badge).toContainText(stated);
  await page.evaluate(() => localStorage.clear());
  await page.goto(link);
  await page.reload();
  await expect(badge).toContainText(stated);
  await playground.choose("How it works");
  await page.getByRole("button", { name: /The policy, and when to stop/ }).click();
  await expect(playground.panel("How it works").last()).toContainText("that any policy might have. A good policy");
});

test("a file that asks the paper's method for episodes is refused, and can be mended", async ({ playground, page }) => {
  await page.goto(
    `${siteUrl}#${linkHash({ ...corridor, learning: { ...inEpisodes, method: "paper" } }, { mode: "learn" })}`,
  );
  await expect(page.getByTestId("failure")).toContainText("cannot learn in episodes");
  await page.getByLabel("Samples", { exact: true }).selectOption("any-state");
  await playground.shows("probability", "100%");
});

test("a simulator's scenario opens, says what can learn it, and loses nothing", async ({ playground, page }) => {
  const scenario = {
    title: "Machine",
    spec: "G sound",
    world: { type: "simulator" },
    learning: { epsilon_value: "none", samples: 5000 },
  };
  await playground.open();
  await playground.drop("machine.json", JSON.stringify(scenario));
  await expect(page.getByTestId("simulator-world")).toContainText("lcp learn scenario.json --simulator");
  await expect(playground.panel("Answer")).toContainText("Only the lcp program can learn this world");
  await expect(page.getByLabel("Samples", { exact: true })).toHaveValue("episodes");
  await expectNoSeriousFinding(page);
  await playground.drop("log.csv", "state,action,next\na,b,c\n");
  await expect(playground.alert).toContainText("give it the log with --log");
  await playground.typeTask("F anything");
  await playground.shows("bracketed", "F anything");
  await page.goto(await playground.copyLink());
  await page.reload();
  expect(JSON.parse(await playground.downloadBy("Save the scenario"))).toEqual({ ...scenario, spec: "F anything" });
  await playground.button("Examples").click();
  await expect(page.getByRole("dialog")).toContainText("Machine");
});

test("costs are compared beside the optimum, and a method that fails gets no point", async ({ playground, page }) => {
  await learn(playground, corridor, undefined, { view: "compare" });
  await expect(page.getByTestId("fairness")).toContainText("both can only reset and step");
  await page.getByText("Settings of LCRL").click();
  await expect(playground.field("Discount")).toHaveValue("0.99");
  // The goal is then never reached.
  await playground.field("Steps in an episode").fill("1");
  await playground.field("Seeds").fill("3");
  await playground.button("Compare the methods").click();
  await playground.shows("trials", "105 of 105 runs");
  await playground.choose("Cost");
  await expect(page.locator("[data-level]")).toHaveText("optimum 6");
  await expect(page.getByTestId("value-note")).toContainText("No point for: LCRL; Shaped LCRL.");
  await expectNoSeriousFinding(page);
  await playground.button("Export the chart: Median over seeds").click();
  const rows = String(await playground.downloadBy("CSV")).split(/\r?\n/);
  expect(rows).toEqual(
    expect.arrayContaining(['"Certified, in episodes",3000,6,,', "LCRL,3000,,,", "optimum,3000,6,,"]),
  );
  await playground.button("Back to the paper's").click();
  await expect(playground.field("Steps in an episode")).toHaveValue("100");
});

test("the race is not called fair to a learner that is told more", async ({ playground, page }) => {
  await learn(playground, corridor, { known: "graph" }, { view: "compare" });
  await expect(page.getByTestId("fairness")).toContainText("are told the graph, and the others are not");
});

test("the optimum's values are exported by state", async ({ playground }) => {
  await playground.openScenario(gridScenario(["S.g"]));
  const [head, ...rows] = String(await playground.download("Chance and cost by state")).split("\n");
  expect(head).toBe("row,column,automaton_state,probability,cost");
  expect(rows).toContain("0,0,0,1,3");
});

for (const colorScheme of ["light", "dark"]) {
  for (const name of ["first-steps", "safe-delivery"]) {
    test(`axe finds nothing serious while ${name} is explored, in the ${colorScheme} theme`, async ({
      playground,
      page,
    }) => {
      await page.emulateMedia({ colorScheme });
      await learn(playground, example(name), { ...inEpisodes, method: "lcrl", samples: 300 });
      await page.getByText("Settings of LCRL").click();
      await playground.button("Watch it explore").click();
      await expect(page.getByTestId("journey-status")).toBeVisible();
      await expectNoSeriousFinding(page);
    });
  }
}
