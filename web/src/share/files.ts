import { describeDiagnostic } from "../core/diagnostics";
import { formatScenario } from "../scenario/format";
import { firstTask } from "../scenario/labels";
import { documentOf, isScenario, type Scenario } from "../scenario/schema";
import { inspector } from "../state/engines";
import { openDocument } from "../state/navigation";
import { notify } from "../state/notices";
import { mapToPaste } from "../state/pasting";
import { change, current, editScenario, grid, scenario } from "../state/store";
import { counted } from "../support/wording";
import { download } from "./download";

const largestFile = 8_000_000;
const largestLog = 200_000_000;

export function saveFile(): void {
  const text = current.value.draft ?? formatScenario(scenario.value);
  download(new Blob([text], { type: "application/json" }), scenario.value.title, "json");
}

/** Returns what there is to say about it, or null if it was refused. */
async function addLog(file: File): Promise<string[] | null> {
  const refuse = (reason: string): null => {
    notify(`${file.name} was not read. ${reason}`, "problem");
    return null;
  };
  if (file.size > largestLog) return refuse(`A log may have up to ${largestLog / 1e6} MB here.`);
  const { counts, logs } = scenario.value;
  const request = new Blob([JSON.stringify({ name: file.name, counts, logs }), "\n", file]);
  const bytes = await request.arrayBuffer().catch(() => null);
  if (!bytes) return refuse("It could not be opened.");
  const { value, failure } = await inspector.ask("log", new Uint8Array(bytes));
  if (failure) return refuse(describeDiagnostic(failure));
  const learning = { ...scenario.value.learning, samples: 0, samples_per_pair: undefined };
  const samples: Pick<Scenario, "counts" | "logs"> = { counts: undefined, ...JSON.parse(value.samples) };
  change({ mode: "learn", scenario: { ...scenario.value, ...samples, learning } });
  return value.warnings.map(({ message }) => message);
}

let logsBeingRead = Promise.resolve();

/** The logs' counts join those of the scenario, so that its link and its file hold them. */
export function openLogs(files: File[]): Promise<void> {
  // Each is added to what the ones before it left.
  logsBeingRead = logsBeingRead.then(async () => {
    let remarks: string[] = [];
    for (const file of files) {
      const said = await addLog(file);
      if (!said) return;
      if (said.length > 0) remarks = said;
    }
    if (files.length > 0) notify([`Read ${counted(files.length, "log")}.`, ...remarks].join(" "));
  });
  return logsBeingRead;
}

const isLog = (file: File): boolean => /\.[ct]sv$/i.test(file.name);

/** Any number of logs, or else the first file. */
export async function openFiles(files: File[]): Promise<void> {
  if (files.every(isLog)) await openLogs(files);
  else if (files[0]) await openFile(files[0]);
}

export async function openFile(file: File): Promise<void> {
  if (isLog(file)) return openLogs([file]);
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
    if (!isScenario(content)) return refuse(value.problem ? describeDiagnostic(value.problem) : cannotShowMessage);
    openDocument(documentOf(content), true);
  }
  notify(
    [
      `Opened ${file.name}.`,
      ...value.warnings.filter((warning) => !warning.path).map((warning) => warning.message),
    ].join(" "),
  );
}

export const cannotShowMessage =
  "The page cannot show this scenario: a map may have at most 512 rows and columns here, and 'colors' holds text.";
