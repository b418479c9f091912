import { mapToPaste } from "../panels/world/paste-dialog";
import { formatScenario } from "../scenario/format";
import { firstTask } from "../scenario/labels";
import { documentOf, isScenario } from "../scenario/schema";
import { inspector } from "../state/engines";
import { openDocument } from "../state/navigation";
import { notify } from "../state/notices";
import { change, current, editScenario, grid, scenario } from "../state/store";
import { describeDiagnostic } from "../ui/wording";
import { download } from "./download";

const largestFile = 8_000_000;
const largestLog = 200_000_000;

export function saveFile(): void {
  const text = current.value.draft ?? formatScenario(scenario.value);
  download(new Blob([text], { type: "application/json" }), scenario.value.title, "json");
}

/** The log's counts become part of the scenario, so that its link and its file hold them. */
export async function openLog(file: File): Promise<void> {
  const bytes = file.size > largestLog ? null : await file.arrayBuffer().catch(() => null);
  if (!bytes) return notify(`${file.name} was not read. A log may have up to ${largestLog / 1e6} MB here.`, "problem");
  const { value, failure } = await inspector.ask("log", new Uint8Array(bytes));
  if (failure) return notify(`${file.name} was not read. ${describeDiagnostic(failure)}`, "problem");
  const learning = { ...scenario.value.learning, samples: 0, samples_per_pair: undefined };
  change({ mode: "learn", scenario: { ...scenario.value, counts: JSON.parse(value), learning } });
}

export async function openFile(file: File): Promise<void> {
  if (/\.[ct]sv$/i.test(file.name)) return openLog(file);
  const refuse = (reason: string): void => notify(`${file.name} was not opened. ${reason}`, "problem");
  if (file.size > largestFile)
    return refuse(`The page opens files of up to ${largestFile / 1e6} MB. The lcp program reads larger ones.`);
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return refuse("It could not be read.");
  const { value, failure } = await inspector.ask("read", new Uint8Array(bytes));
  if (failure) return refuse(failure.message);
  const text = value.text ?? "";
  if (value.kind === "model") {
    const world = { type: "prism", source: text.replace(/\r\n?/g, "\n") } as const;
    openDocument(documentOf({ version: 1, title: file.name, spec: firstTask(world), world }), true);
  } else if (value.kind === "automaton") {
    editScenario({ spec: undefined, automaton: text.replace(/\r\n?/g, "\n") });
  } else if (value.kind && /\.(ltl|pctl|props)$/i.test(file.name)) {
    editScenario({ spec: text.replace(/\r\n?/g, "\n").trim(), automaton: undefined });
  } else if (value.kind && /\.(txt|map)$/i.test(file.name) && !text.includes("{")) {
    if (!grid.value) return refuse("A map needs a grid world to go in. Open one first.");
    mapToPaste.value = text;
  } else {
    const content: unknown = value.json === undefined ? undefined : JSON.parse(value.json);
    if (!isScenario(content)) return refuse(value.problem ? describeDiagnostic(value.problem) : unshowable);
    openDocument(documentOf(content), true);
  }
  notify(
    [
      `Opened ${file.name}.`,
      ...value.warnings.filter((warning) => !warning.path).map((warning) => warning.message),
    ].join(" "),
  );
}

export const unshowable =
  "The page cannot show this scenario: a map may have at most 512 rows and columns here, and 'colors' holds text.";
