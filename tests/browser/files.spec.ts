import { crc32, deflateSync } from "node:zlib";
import { expectNoSeriousFinding } from "./axe";
import { expect, gridScenario, Playground, test } from "./playground";

/** A grey PNG. It may claim another size than it has. */
function png(rows, [width, height] = [rows[0].length, rows.length]) {
  const bigEndian = (number) => Buffer.from([24, 16, 8, 0].map((shift) => number >>> shift));
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([bigEndian(data.length), body, bigEndian(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([bigEndian(width), bigEndian(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk("IDAT", deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

/** In pixels of two by two: a black wall, and a grey one in its gap. */
const plan = [
  [255, 0, 255],
  [255, 160, 255],
].flatMap((row) => Array(2).fill(row.flatMap((grey) => [grey, grey])));

async function placeStartAndGoal(playground, start, goal) {
  await expect(playground.page.getByText("This map has no start.")).toBeVisible();
  await playground.drag(start);
  await expect(playground.page.getByText("Now click the goal.")).toBeVisible();
  await playground.drag(goal);
}

test("a MovingAI map is dropped, given a start and a goal, and shared", async ({ playground, page, browser }) => {
  await playground.open();
  await playground.drop("yard.map", "type octile\r\nheight 3\r\nwidth 5\r\nmap\r\n..@..\r\n..T..\r\n.....\r\n");
  await expect(page.getByText("Read as a MovingAI map of 3 rows and 5 columns")).toBeVisible();
  await expect(page.getByTestId("probability")).toHaveCount(0);
  await expectNoSeriousFinding(page);
  await placeStartAndGoal(playground, [0, 0], [0, 4]);
  // Two diagonals and four straight steps: the wall's corners are not cut.
  await playground.shows("transient_cost", "6.828");
  const colleague = new Playground(await (await browser.newContext()).newPage());
  await colleague.page.goto(await playground.copyLink());
  await colleague.shows("transient_cost", "6.828");
  await colleague.shows("probability", "100%");
  await colleague.page.context().close();
});

test("a floor plan is previewed with a cell size and a threshold", async ({ playground, page }) => {
  await playground.open();
  await playground.drop("flat.png", png(plan));
  await expect(page.getByRole("img", { name: "Preview of 4 rows and 6 columns" })).toBeVisible();
  await playground.field("Cell size in pixels").fill("2");
  await expect(page.getByRole("img", { name: "Preview of 2 rows and 3 columns" })).toBeVisible();
  await page.getByRole("slider", { name: "Threshold" }).fill("0.7");
  await expect(playground.button("Use this map")).toBeEnabled();
  await expectNoSeriousFinding(page);
  await playground.button("Use this map").click();
  await placeStartAndGoal(playground, [0, 0], [0, 2]);
  await playground.shows("probability", "0%");
  expect((await playground.savedWorld()).map).toEqual(["S#g", ".#."]);
});

test("a picture that claims to be huge is refused by its size", async ({ playground }) => {
  await playground.open();
  await playground.drop("huge.png", png(plan, [60000, 60000]));
  await expect(playground.alert).toContainText("this has 60000 by 60000");
});

test("a ROS map asks for its picture, and its steps cost metres", async ({ playground, page }) => {
  await playground.open();
  await playground.drop("lab.yaml", "image: lab.png\nresolution: 0.25\nnegate: 0\nfree_thresh: 0.4\n");
  await page.getByLabel("needs its picture").setInputFiles({ name: "lab.png", mimeType: "", buffer: png(plan) });
  await playground.field("Cell size in metres").fill("0.5");
  await expect(page.getByRole("img", { name: "Preview of 2 rows and 3 columns" })).toBeVisible();
  await playground.button("Use this map").click();
  await placeStartAndGoal(playground, [0, 0], [0, 2]);
  await playground.shows("transient_cost", "2");
});

test("Frozen Lake is pasted as a Python list, and a scenario with its Markdown fence", async ({ playground, page }) => {
  const paste = async (text) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await playground.map.focus();
    await page.keyboard.press("ControlOrMeta+v");
    await playground.button("Use this map").click();
  };
  await playground.open();
  await paste('desc = [\n  "SFFF",\n  "FHFH",\n  "FFFH",\n  "HFFG",\n]');
  await playground.shows("probability", "82.35%");
  await paste(`Try this:\n\`\`\`json\n${JSON.stringify(gridScenario(["S..g"]))}\n\`\`\`\n`);
  await playground.shows("transient_cost", "3");
});

test("a reward machine is dropped as the task, and any other file is named", async ({ playground }) => {
  await playground.openScenario(gridScenario(["S..g"], "true"));
  await playground.drop(
    "t.txt",
    "0\n[1]\n(0,0,'!goal',ConstantRewardFunction(0))\n(0,1,'goal',ConstantRewardFunction(1))",
  );
  await playground.shows("transient_cost", "3");
  await playground.drop("paper.json", "%PDF-1.7");
  await expect(playground.alert).toContainText("This seems to be a PDF document. A world can be");
  await playground.shows("transient_cost", "3");
});

test("a model's properties are listed, and the chosen one has its policy", async ({ playground, page }) => {
  await playground.open();
  await playground.dropAll({
    "bet.tra": "3 4 5\n0 0 1 0.25 bold\n0 0 2 0.75 bold\n0 1 1 1 safe\n1 0 1 1\n2 0 2 1\n",
    "bet.lab": '0="init" 1="won"\n0: 0\n1: 1\n',
    "bet.props": `// Of a bet\nconst double half = 0.5;\n"worst": Pmin=? [ F "won" ];\nP>=half [ F "won" ];\nPmax=? [ F "won" ]\nLRA=? [ "won" ]`,
  });
  const listShows = () => expect(page.getByTestId("result")).toHaveText(["0.25", "false", "1", "–"]);
  await listShows();
  await expect(page.getByRole("list", { name: "Properties" })).toContainText("A long-run average ('LRA')");
  await playground.shows("property", "0.25");
  await expectNoSeriousFinding(page);
  await page.getByRole("radio", { name: "Pmax" }).check();
  await playground.shows("probability", "100%");
  await page.goto(await playground.copyLink());
  await page.reload();
  await listShows();
});
