import { expect, test } from "./playground";

test("the course is taken from start to end, and each check notices its own deed only", async ({
  playground,
  page,
}) => {
  const lesson = playground.panel("Lesson");
  const stepKey = (key, times) => async () => {
    for (let time = 0; time < times; time++) await page.keyboard.press(key);
  };
  const setReward = async (label, value, chance) => {
    await playground.field(label).fill(value);
    await expect(page.locator(".world .outdated")).toHaveCount(0);
    await playground.shows("reward-chance", chance);
  };
  const typeTask = async (task, cost) => {
    await playground.typeTask(task);
    await playground.shows("transient_cost", cost);
  };
  // Each lesson's title, something that must not count, and what must.
  const course = [
    ["Say what you want", () => typeTask("G !lava", "0"), () => playground.typeTask("!F lava & F goal")],
    ["Chance first", () => playground.drag([5, 0]), () => playground.drag([0, 5])],
    [
      "Memory",
      () => page.getByRole("button", { name: /^State 0/ }).click(),
      () => page.getByRole("button", { name: /^State 2/ }).click(),
    ],
    ["Deadlines", () => typeTask("F<=17 goal & G !hole", "16"), () => playground.typeTask("F<=16 goal & G !hole")],
    [
      "You drive",
      async () => {
        await playground.map.focus();
        await stepKey("ArrowRight", 11)();
        await expect(page.locator(".drive-score")).toContainText("violated");
      },
      async () => {
        await playground.button("Start again").click();
        await expect(page.locator(".drive-score")).toContainText("Steer");
        for (const move of "RRRRU.DRRRRRRR")
          await page.keyboard.press({ R: "ArrowRight", U: "ArrowUp", D: "ArrowDown", ".": "Space" }[move]);
      },
    ],
    ["The price of certainty", () => page.locator(".mark").first().click(), () => playground.button("Show me").click()],
    [
      "For ever",
      async () => {
        await playground.field("λ").fill("3");
        await playground.shows("value", "11");
      },
      () => page.getByRole("slider", { name: "Lambda" }).press("End"),
    ],
    [
      "No reward will do",
      async () => {
        await playground.shows("reward-chance", "0%");
        await setReward("o", "100", "0%");
        await setReward("c", "-5", "0%");
      },
      () => playground.field("o").fill("1"),
    ],
    ["An absurd reward", () => setReward("safe", "0", "0% to 50%"), () => playground.field("safe").fill("-1")],
    [
      "How it is found",
      () => page.getByRole("navigation", { name: "Steps" }).getByRole("button", { name: "Next" }).click(),
      () => page.getByRole("navigation", { name: "Steps" }).getByRole("listitem").last().getByRole("button").click(),
    ],
    ["Learning", () => playground.showOverlay("Chance"), () => playground.choose("Learn")],
  ];
  await playground.open();
  await playground.button("Start the lessons").click();
  for (const [title, miss, deed] of course) {
    await expect(lesson.getByRole("heading")).toContainText(title);
    await playground.solved();
    await miss();
    await playground.solved();
    await expect(lesson, title).toContainText("Try:");
    await deed();
    await expect(lesson, title).toContainText("Done:");
    if (title !== "Learning") await lesson.getByRole("button", { name: "Next" }).click();
  }
  await lesson.getByRole("button", { name: "Back" }).click();
  await expect(page).toHaveURL(/#lesson=method$/);
  await page.reload();
  await playground.button("Lessons").click();
  await expect(page.getByRole("img", { name: "Done:" })).toHaveCount(course.length);
});
