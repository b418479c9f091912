import { expect, gridScenario, test } from "./playground";

const room = gridScenario(["S...g", ".....", "....."]);

async function takeBrush(playground, name) {
  await playground.button("More brushes").click();
  await playground.choose(name);
}

async function select(playground, rule, label) {
  await playground.button("Size and rules").click();
  await playground.page.getByRole("combobox", { name: rule, exact: true }).selectOption({ label });
  await playground.page.keyboard.press("Escape");
}

test("a thin wall is dragged along the lines, clicked away, and set by keyboard", async ({ playground, page }) => {
  await playground.openScenario(room);
  const before = await playground.picture();
  await takeBrush(playground, "Thin wall");
  await playground.drag([-0.45, 1.5], [0.5, 1.5], [1.5, 1.5]);
  await playground.shows("transient_cost", "8");
  expect(await playground.picture()).not.toBe(before);
  await playground.drag([1, 1.5]);
  await playground.shows("transient_cost", "6");
  await page.keyboard.press("ControlOrMeta+z");
  await playground.shows("transient_cost", "8");
  const { fences, map } = await playground.savedWorld();
  expect([JSON.stringify(fences), map]).toEqual(["[[[0,1],[0,2]],[[1,1],[1,2]]]", room.world.map]);

  await playground.openScenario(gridScenario(["Sg", ".."]));
  await page.reload();
  await playground.shows("transient_cost", "1");
  await takeBrush(playground, "Thin wall");
  await playground.map.focus();
  await page.keyboard.press("Shift+ArrowRight");
  await playground.shows("transient_cost", "3");
});

test("a teleport is dragged to where it leads", async ({ playground }) => {
  await playground.openScenario(gridScenario(["S..#..g"]));
  await takeBrush(playground, "Teleport");
  await playground.drag([0, 1], [0, 3], [0, 5]);
  await playground.shows("transient_cost", "3");
});

test("the moves, the edges and the kind of slip are set, and each changes the cost", async ({ playground, page }) => {
  await playground.openScenario(gridScenario(["S...", "....", "...g"]));
  await select(playground, "Moves", "Eight");
  await playground.shows("transient_cost", "3.828");
  await select(playground, "Moves", "Forward and turns");
  await playground.shows("transient_cost", "6");
  await select(playground, "Starts facing", "up");
  await playground.shows("transient_cost", "7");
  await select(playground, "Moves", "Four");
  await playground.button("Size and rules").click();
  await playground.checkbox("Edges wrap round").check();
  await page.keyboard.press("Escape");
  await playground.shows("transient_cost", "2");
  await select(playground, "A slip", "stays in place");
  await playground.setRule("Slip everywhere", "0.5");
  await playground.shows("transient_cost", "4");
});

test("a slip of null is not silently 0", async ({ playground, page }) => {
  await playground.openScenario(gridScenario(["Sg"], "F goal", { slip: null }));
  await expect(page.locator(".warning").first()).toContainText("null, so it counts as left out");
});

test("a log in numbers asks what its actions are", async ({ playground, page }) => {
  await playground.openScenario(gridScenario(["S.g"], "F goal", { stay: false }));
  await playground.drop("gym.csv", "state,action,next state,count\n0,2,1,40\n1,2,2,40\n");
  await expect(page.getByText("Which actions are 0, 1, 2")).toBeVisible();
  await playground.button("As in Frozen Lake").click();
  await expect(page.getByTestId("badge")).toContainText("80 samples");
  await playground.shows("transient_cost", "2");
});
