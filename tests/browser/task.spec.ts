import { expect, test } from "./playground";

test("a bad task is underlined, kept, and fixed with a click", async ({ playground, page }) => {
  await playground.open("example=frozen-lake");
  await playground.typeTask("◇gaol & G !hole");
  await expect(page.getByTestId("task-problem")).toContainText("no label 'gaol'. Did you mean 'goal'?");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("gaol");
  await expect(page.getByTestId("probability")).toHaveCount(0);
  await expect(playground.field("Task")).toHaveText("◇gaol & G !hole");
  await playground.button("Fix it").click();
  await playground.shows("probability", "82.35%");
  await playground.typeTask("F<=99999 goal");
  await expect(page.getByTestId("task-problem")).toContainText("at most 1,000 steps");
});

test("labels are completed and coloured, and the reading is shown", async ({ playground, page }) => {
  await playground.open("example=frozen-lake");
  await playground.typeTask("F goal & ");
  await page.keyboard.type("ho");
  await page.getByRole("option", { name: "hole" }).click();
  await playground.shows("bracketed", "(F goal) & hole");
  await playground.shows("english", "At some point goal holds; and hole holds at the very start.");
  await expect(page.locator(".cm-content .label")).toHaveText(["goal", "hole"]);
});

test("suggestions that arrive late catch up with what was typed", async ({ playground, page }) => {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/task-typing/, (route) => released.then(() => route.continue()));
  await playground.open("example=frozen-lake");
  await playground.typeTask("F goal & ");
  await page.keyboard.type("ho");
  release();
  await page.getByRole("option", { name: "hole" }).click();
  await playground.shows("bracketed", "(F goal) & hole");
});

test("every pattern is clicked together", async ({ playground, page }) => {
  await playground.open("example=any-order");
  const build = async (pattern, labels, how) => {
    await playground.button("Patterns").click();
    await playground.button(pattern).click();
    for (const label of labels) await page.locator(".slots").getByRole("button", { name: label }).click();
    await playground.button(how).click();
  };
  for (const [pattern, labels, task] of [
    ["Reach", ["milk", "eggs"], "F (milk | eggs)"],
    ["In order", ["eggs", "milk"], "F(eggs & XF milk)"],
    ["Any order", ["eggs", "milk"], "F eggs & F milk"],
    ["Patrol", ["eggs", "milk"], "GF eggs & GF milk"],
    ["Respond", ["milk", "eggs"], "G(milk -> F eggs)"],
    ["Stay", ["eggs"], "FG eggs"],
    ["Deadline", ["milk"], "F<=10 milk"],
  ]) {
    await build(pattern, labels, "Replace the task");
    await expect(playground.field("Task")).toHaveText(task);
    await playground.shows("probability", "100%");
  }
  await playground.typeTask("F eggs | F milk");
  await build("Avoid", ["bread"], "Add to the task");
  await playground.shows("bracketed", "((F eggs) | (F milk)) & (G !bread)");
});

test("the automaton shows jumps and accepting edges, and only part of a large one", async ({ playground, page }) => {
  const automaton = page.getByRole("region", { name: "Automaton" });
  await playground.open("example=where-to-settle");
  await expect(automaton.getByRole("button", { name: "State 0: FG dock" })).toBeVisible();
  await expect(automaton.locator("[data-edge=jump]")).toHaveText("jump");
  await expect(automaton.locator("[data-edge=accepting]")).toHaveText("✓ dock");
  await playground.typeTask("F<=200 dock");
  await expect(automaton).toContainText("4 of 202 states");
  await playground.checkbox("More").check();
  await expect(automaton.getByRole("button", { name: /^State/ })).toHaveCount(24);
  const [box, drawn] = [automaton.locator(".diagram-box"), automaton.locator(".diagram")];
  const overhang = async () => {
    const [outer, inner] = [await box.boundingBox(), await drawn.boundingBox()];
    return Math.max(inner.width / outer.width, inner.height / outer.height);
  };
  expect(await overhang()).toBeCloseTo(1, 1);
  await playground.button("Zoom in: The task's automaton").click();
  await expect.poll(overhang).toBeCloseTo(1.5, 1);
});
