import { formatScenario } from "../scenario/format";
import { notify } from "../state/notices";
import { current, scenario } from "../state/store";
import { download } from "./download";

export function saveFile(): void {
  const text = current.value.draft ?? formatScenario(scenario.value);
  download(new Blob([text], { type: "application/json" }), scenario.value.title, "json");
}

/** Any number of logs; or a world, a task and properties, with the files that they need. */
export async function openFiles(files: File[]): Promise<void> {
  const opening = await import("./opening").catch(() => null);
  if (opening) await opening.openGivenFiles(files);
  else notify("The part of the page that opens files could not be loaded. Reload when you are online.", "problem");
}

export const cannotShowMessage =
  "The page cannot show this scenario: a map may have at most 512 rows and columns here, and 'colors' holds text.";
