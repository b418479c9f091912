import { test } from "./playground";

const frames = `${import.meta.dirname}/../../build/frames`;

// tests/screenshot runs this, and joins the frames into the README's moving picture. They are 1/8 s apart.
test("screenshot", async ({ playground, page }) => {
  let count = 0;
  const hold = async (length) => {
    for (let frame = 0; frame < length; frame++)
      await page.screenshot({ path: `${frames}/${String(count++).padStart(3, "0")}.png`, caret: "initial" });
  };
  const settle = async () => {
    await playground.solved();
    await page.waitForTimeout(700);
  };
  const watchRun = async (steps) => {
    for (let step = 1; step <= steps; step++) {
      await page.getByRole("slider", { name: "Step of the run" }).fill(String(step));
      await hold(1);
    }
  };
  await playground.open("example=first-steps");
  await playground.typeTask("F goal");
  await settle();
  await hold(10);
  for (const character of " & G !lava") {
    await page.keyboard.insertText(character);
    await hold(1);
  }
  await page.keyboard.press("Escape");
  await settle();
  await hold(6);
  await watchRun(18);
  await hold(4);

  await playground.drag([0, 5]);
  await page.mouse.move(0, 0);
  await settle();
  await hold(14);

  await playground.choose("How it works");
  for (const step of [/^2\./, /^4\./]) {
    await page.getByRole("navigation", { name: "Steps" }).getByRole("button", { name: step }).click();
    await settle();
    const scrubber = playground.panel("How it works").first().getByRole("slider");
    const last = Number(await scrubber.getAttribute("max"));
    for (let frame = 0; frame <= 13; frame++) {
      await scrubber.fill(String(Math.min(frame, last)));
      await hold(1);
    }
    await hold(6);
  }
});
