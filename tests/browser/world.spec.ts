import { expect, gridScenario, test } from "./playground";

const room = gridScenario(["S...g", ".....", "....."]);

test("walls are dragged, taken away, undone and redone", async ({ playground, page }) => {
  await playground.openScenario(room);
  await playground.drag([0, 2], [2, 2]);
  await playground.shows("probability", "0%");
  await playground.drag([2, 2]);
  await playground.shows("transient_cost", "8");
  await page.keyboard.press("ControlOrMeta+z");
  await playground.shows("probability", "0%");
  await playground.button("Undo").click();
  await playground.shows("transient_cost", "4");
  await playground.button("Redo").click();
  await playground.shows("probability", "0%");
});

test("rectangle, fill, erase, start and resize edit the map", async ({ playground }) => {
  await playground.openScenario(room);
  await playground.choose("Rectangle");
  await playground.drag([1, 1], [2, 4], [2, 2]);
  await playground.button("More brushes").click();
  await playground.choose("Cost");
  await playground.choose("Fill");
  await playground.field("Cost of a step").fill("2");
  await playground.drag([0, 1]);
  await playground.choose("Erase");
  await playground.choose("Freehand");
  await playground.drag([1, 1]);
  await playground.choose("Start");
  await playground.drag([2, 0]);
  await playground.setRule("Columns", "6");
  expect((await playground.savedWorld()).map).toEqual([".~~~g.", "..#~~.", "S##~~."]);
  await playground.shows("transient_cost", "9");
});

test("labels are named, coloured, painted and deleted", async ({ playground, page }) => {
  await playground.openScenario(room);
  await playground.choose("Label");
  await playground.field("New label").fill("charging dock");
  // Without Enter: painting takes the name as it stands.
  await playground.drag([2, 0]);
  await page.getByLabel("Colour of charging dock").fill("#123456");
  await playground.typeTask('F "charging dock"');
  await playground.shows("transient_cost", "2");
  expect(String(await playground.download("Map as SVG"))).toContain("#123456");
  await playground.button("Delete the label charging dock").click();
  await expect(page.getByTestId("task-problem")).toContainText("no label 'charging dock'");
});

test("ice, traps, wind, doors, pickups and both kinds of mover change the answer", async ({ playground }) => {
  const paint = async (tool, ...cells) => {
    await playground.choose(tool);
    await playground.drag(...cells);
  };
  await playground.openScenario(gridScenario([".S..g", "##.##"]));
  await playground.button("More brushes").click();
  await paint("Ice", [0, 2]);
  await paint("Trap", [1, 2]);
  await playground.shows("transient_cost", "7");
  await paint("Erase", [1, 2], [0, 2]);
  await paint("Door", [0, 3]);
  await playground.shows("probability", "0%");
  await paint("Pickup", [0, 0]);
  await playground.shows("transient_cost", "5");
  await playground.choose("Wind");
  await playground.choose("left");
  await playground.field("Chance").fill("1");
  await playground.drag([0, 2]);
  await playground.shows("probability", "0%");
  await paint("Route", [1, 2], [0, 2], [0, 3]);
  await playground.choose("Mover");
  await playground.field("Chance to chase").fill("0.7");
  await playground.drag([0, 4]);
  expect((await playground.savedWorld()).movers).toEqual([
    {
      label: "guard",
      route: [
        [1, 2],
        [0, 2],
        [0, 3],
      ],
    },
    { label: "ghost", at: [0, 4], chase: 0.7 },
  ]);
  await playground.typeTask("F ghost");
  await playground.shows("probability", "100%");
  await playground.setRule("Columns", "4");
  await expect(playground.page.locator(".notice")).toContainText("no longer fit were removed: “ghost”. Undo");
});

test("the keyboard alone paints, draws a line and reads a cell", async ({ playground, page }) => {
  await playground.openScenario(room);
  for (let tabs = 0; tabs < 40 && !(await playground.map.evaluate((map) => map === document.activeElement)); tabs++)
    await page.keyboard.press("Tab");
  for (const key of ["ArrowRight", "Space", "ArrowRight", "ArrowRight", "Shift+ArrowDown", "ArrowDown"])
    await page.keyboard.press(key);
  await playground.shows("transient_cost", "8");
  await expect(page.locator(".tooltip")).toContainText("[2, 3] floor");
  expect((await playground.savedWorld()).map).toEqual(["S#.#g", "...#.", "....."]);
});

test("a finger paints, and two fingers zoom without painting", async ({ playground, page }) => {
  await playground.openScenario(gridScenario(["S..........g", ...Array(7).fill("............")]));
  const device = await page.context().newCDPSession(page);
  const touch = async (type, ...cells) => {
    const touchPoints = await Promise.all(cells.map(async (cell, id) => ({ ...(await playground.pointAt(cell)), id })));
    await device.send("Input.dispatchTouchEvent", { type, touchPoints });
  };
  await touch("touchStart", [0, 2]);
  await touch("touchMove", [1, 2]);
  await touch("touchEnd");
  await playground.shows("transient_cost", "15");
  await touch("touchStart", [4, 5]);
  await touch("touchStart", [4, 5], [4, 6]);
  await touch("touchMove", [4, 4], [4, 7]);
  await touch("touchEnd");
  await expect(playground.button("Fit the map")).toBeEnabled();
  expect((await playground.savedWorld()).map.join("").match(/#/g)).toHaveLength(2);
});

test("a 256 x 256 map is painted, zoomed and panned", async ({ playground, page }) => {
  await playground.openScenario(gridScenario([`S${".".repeat(254)}g`, ...Array(255).fill(".".repeat(256))]));
  await playground.drag([0, 128], [100, 128]);
  await expect(page.getByTestId("transient_cost")).toHaveText(/^45\d$/);
  const picture = String(await playground.download("Map as SVG"));
  for (const landmark of ["start", "goal"])
    expect(picture).toMatch(new RegExp(`<circle[^>]* r="6"[^>]*/><rect[^>]*/><text[^>]*>${landmark}<`));
  for (let times = 0; times < 6; times++) await playground.button("Zoom in").click();
  await playground.choose("Look");
  const { x, y } = await playground.pointAt([128, 128]);
  await page.mouse.move(x, y);
  await expect(page.locator(".tooltip")).toContainText(/\[12[78], 12[78]\]/);
  await page.mouse.wheel(0, 400);
  await expect(async () => {
    await page.mouse.move(x + 1, y);
    await expect(page.locator(".tooltip")).toContainText(/\[1[3-5]\d, 12[78]\]/, { timeout: 200 });
  }).toPass();
});

test("a pasted map replaces the world, and a bad one is explained", async ({ playground, page }) => {
  await playground.openScenario(room);
  await page.evaluate(() => navigator.clipboard.writeText("####\r\n#S x\r\n# g\r\n"));
  await playground.map.focus();
  await page.keyboard.press("ControlOrMeta+v");
  await expect(page.getByRole("dialog")).toContainText("New labels: x. Short rows");
  await playground.button("Use this map").click();
  await playground.shows("transient_cost", "2");
  await playground.button("Size and rules").click();
  await playground.button("Paste a map").click();
  await page.getByRole("dialog").getByRole("textbox").fill("S.\n.\tg");
  await expect(page.getByRole("dialog")).toContainText("line 2, column 2: The width of a tab is unclear");
  await expect(playground.button("Use this map")).toBeDisabled();
});

test("the JSON tab edits the same scenario, and keeps text that it cannot read", async ({ playground, page }) => {
  await playground.openScenario(room);
  await playground.button("JSON").click();
  const editor = playground.field("Scenario as JSON");
  await expect(editor).toContainText('"S...g"');
  await playground.type("Scenario as JSON", '{"spec": "F goal",\n "world": oops');
  await expect(page.locator(".world .problem")).toContainText("line 2, column 11");
  await expect(page.getByTestId("probability")).toHaveCount(0);
  await page.reload();
  await expect(editor).toContainText("oops");
  await playground.type("Scenario as JSON", `// mine\n${JSON.stringify(gridScenario(["S.g"]))}`);
  await playground.shows("transient_cost", "2");
  await expect(editor).toContainText("// mine");
  await playground.button("JSON").click();
  await expect(playground.map).toHaveAccessibleName(/1 rows and 3 columns/);
});

test("a table is drawn as a graph with the policy marked", async ({ playground, page }) => {
  await playground.open("example=safe-delivery");
  const start = page.getByRole("img", { name: "start, safe, the policy takes B" });
  await expect(page.locator(".table-world")).toContainText("A, B · cost 1");
  await start.hover();
  await expect(page.locator(".tooltip tr.chosen")).toHaveText(/B ✓\s*0.5\s*2/);
});
