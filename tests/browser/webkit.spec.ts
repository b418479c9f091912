import { spawn } from "node:child_process";
import { expect, test } from "@playwright/test";
import { webKitDriverPath } from "./programs";
import { port, siteUrl } from "./site";

// Playwright drives only its own build of WebKit, so this speaks WebDriver to the system's.

const driverPort = port + 100;

async function command(method, path, body) {
  const response = await fetch(`http://127.0.0.1:${driverPort}${path}`, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
  return value;
}

test("WebKit solves, follows a brush stroke, copies the link and walks through the method", async () => {
  test.skip(process.platform !== "linux", "WebKitGTK's driver is for Linux.");
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x1000x24", webKitDriverPath(), `--port=${driverPort}`], {
    detached: true,
    stdio: "ignore",
    // Xvfb has no GPU, and emulating one takes both cores from the page.
    env: { ...process.env, WEBKIT_DISABLE_DMABUF_RENDERER: "1", WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  try {
    await expect.poll(() => command("GET", "/status").catch(() => null)).toMatchObject({ ready: true });
    const session = `/session/${(await command("POST", "/session", { capabilities: {} })).sessionId}`;
    const evaluate = (script) => command("POST", `${session}/execute/sync`, { script: `return ${script}`, args: [] });
    // In place of a missing element, what the page shows: WebKit leaves no trace or screenshot to look at.
    const pageState = "{ address: location.href, loading: document.readyState, shown: document.body?.innerText }";
    const textOf = (selector) =>
      expect.poll(() => evaluate(`document.querySelector("${selector}")?.textContent ?? ${pageState}`));
    const find = (value) => command("POST", `${session}/element`, { using: "css selector", value });
    const click = async (selector, x = 0, y = 0) => {
      const actions = [
        { type: "pointerMove", origin: await find(selector), x, y },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ];
      await command("POST", `${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
    };

    await command("POST", `${session}/window/rect`, { width: 1366, height: 860 });
    await command("POST", `${session}/url`, { url: `${siteUrl}#example=first-steps` });
    await textOf("[data-testid=probability]").toBe("100%");
    await textOf(".automaton .diagram").toContain("G !lava");
    expect(await evaluate("document.documentElement.scrollHeight - innerHeight")).toBe(0);
    // The middle of the top row, of 6 rows and 11 columns.
    const cell = await evaluate("Math.min(map.clientWidth / 11, map.clientHeight / 6)");
    await click("#map", 0, Math.round(-2.5 * cell));
    await textOf("[data-testid=probability]").toBe("51.2%");
    await click("[aria-label='Copy link']");
    await textOf(".notice").toContain("Link copied");
    await expect.poll(() => evaluate("location.hash")).toMatch(/^#v1=/);
    const link = await evaluate("(localStorage.clear(), location.href)");
    await command("POST", `${session}/url`, { url: "about:blank" });
    await command("POST", `${session}/url`, { url: link });
    await textOf("[data-testid=probability]").toBe("51.2%");
    await click("[aria-label='See how it is found']");
    await textOf(".panel.view .scroller").toContain("automaton");
    await command("DELETE", session);
  } finally {
    process.kill(-driver.pid);
  }
});
