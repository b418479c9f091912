import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

function find(setting, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const wanted = process.env[setting] ? [process.env[setting]] : names;
  const found = wanted.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(existsSync);
  if (!found) throw new Error(`None of ${wanted.join(", ")} is on the PATH. Set ${setting} to the program.`);
  return found;
}

export const chromiumPath = () =>
  find("CHROMIUM", ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]);
export const firefoxPath = () => find("FIREFOX", ["firefox-esr", "firefox"]);
export const webKitDriverPath = () => find("WEBKIT_DRIVER", ["WebKitWebDriver"]);
