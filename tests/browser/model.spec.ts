import { expect, Playground, test } from "./playground";

const gambler = `// A gambler
mdp
const int N;
const bool fair;
formula p = fair ? 0.5 : 0.4;
module gambler
  x : [0..N] init 1;
  [bet] x>0 & x<N -> p:(x'=x+1) + 1-p:(x'=x-1);
  [stop] x=0 | x=N -> true;
endmodule
label "rich" = x=N;
rewards "fees" [bet] true : 2; endrewards`;

test("a PRISM file is dropped, its constants are set, and the result is shared as a link", async ({
  playground,
  page,
  context,
}) => {
  await playground.open();
  await playground.drop("gambler.nm", gambler);
  await expect(page.getByTestId("source-problem")).toContainText("line 3, column 11: The constant 'N' needs a value");
  await playground.field("N").fill("4");
  await page.getByLabel("fair").selectOption("true");
  await playground.shows("probability", "25%");
  await page.getByLabel("Cost", { exact: true }).selectOption("fees");
  await playground.shows("transient_cost", "10");
  await playground.typeTask('Pmax=? [ F x=2 & !"rich" ]');
  await playground.shows("bracketed", 'F ("x=2" & !rich)');
  await playground.shows("probability", "50%");

  const colleague = new Playground(await context.newPage());
  await colleague.page.goto(await playground.copyLink());
  await colleague.shows("probability", "50%");
  await expect(colleague.field("N")).toHaveValue("4");
  await expect(colleague.field("PRISM model")).toContainText("module gambler");
});

test("an error found while exploring is marked in the editor, and goes when it is mended", async ({
  playground,
  page,
}) => {
  const source = "module m\n  x : [0..2];\n  [] true -> (x'=x+1);\nendmodule";
  await playground.open("example=retransmission");
  await playground.type("PRISM model", source);
  await playground.button("Forget the value of N").click();
  await page.getByLabel("Cost", { exact: true }).selectOption("");
  await playground.typeTask("F x=2");
  await expect(page.getByTestId("source-problem")).toContainText(/line 3.*outside its range.*x=2/);
  await expect(page.locator(".world .cm-lintRange-error")).toHaveText("(x'=x+1)");
  await playground.type("PRISM model", source.replace("true", "x<2"));
  await playground.shows("transient_cost", "2");
  await expect(page.locator(".answer .remark")).toContainText("deadlock");
});

test("the explorer steps through the policy by outcomes and by values", async ({ playground, page }) => {
  await playground.open("example=retransmission");
  await page.getByRole("slider", { name: "Step of the run" }).press("Home");
  const chosen = page.locator(".explorer .chosen");
  await expect(playground.field("battery")).toHaveValue("12");
  await expect(chosen).toContainText("shout ✓");
  await playground.button("90%: battery=10, arrived=true").click();
  await expect(chosen).toContainText("ack ✓");
  await playground.button("Back").click();
  await expect(playground.field("battery")).toHaveValue("12");
  await playground.field("sent").fill("3");
  await expect(page.locator(".explorer")).toContainText("No state with these values");
  await playground.field("battery").fill("2");
  await expect(chosen).toContainText("whisper ✓0.5");
});

test("an automaton is dropped in place of the task, and can be edited", async ({ playground, page }) => {
  const hoa = 'HOA: v1\nStart: 0\nAP: 1 "goal"\nAcceptance: 1 Fin(0)\n--BODY--\nState: 0\n[0] 0\n[!0] 0 {0}\n--END--';
  await playground.open("example=frozen-lake");
  await playground.drop("task.hoa", hoa);
  await expect(playground.field("Automaton")).toContainText("Fin(0)");
  await playground.shows("probability", "82.35%");
  await playground.type("Automaton", hoa.replace("goal", "gaol"));
  await expect(page.getByTestId("source-problem")).toContainText("line 3, column 7: The world has no label 'gaol'");
  await playground.button("Type a formula instead").click();
  await playground.solved();
  await playground.typeTask(hoa.replace("Fin(0)", "f"));
  await playground.shows("probability", "0%");
});

test("a map and a task are opened from files, however they were saved", async ({ playground, page }) => {
  await playground.open("example=frozen-lake");
  const open = (name, buffer) => page.locator(".bar input[type=file]").setInputFiles({ name, mimeType: "", buffer });
  await open("map.txt", Buffer.from("\uFEFFS..\r\n\r\n##é\r\n", "utf16le"));
  await expect(page.getByText("Empty lines were left out")).toBeVisible();
  await open("task.ltl", Buffer.from("F é\r\n", "latin1"));
  await playground.shows("probability", "100%");
  expect((await playground.savedWorld()).map).toEqual(["S..", "##é"]);
  expect(String(await playground.download("PRISM model"))).toContain("module world");
});
