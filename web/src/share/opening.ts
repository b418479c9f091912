import { batch } from "@preact/signals";
import { describeDiagnostic } from "../core/diagnostics";
import { type GivenFile, type Opened, type OpenOptions, openRequest } from "../core/file-protocol";
import { withFirstTask } from "../scenario/imported";
import { documentOf, isScenario, largestSide, type Scenario } from "../scenario/schema";
import { inspector } from "../state/engines";
import { awaitsGoal, awaitsProperty, pictureToCut } from "../state/importing";
import { openDocument } from "../state/navigation";
import { notify } from "../state/notices";
import { change, changeView, scenario } from "../state/store";
import { cannotShowMessage } from "./files";
import { openLogs } from "./logs";
import { asPgm } from "./pictures";

const largestFile = 8_000_000;
const largestPicture = 40_000_000;
/** A map of this size is solved at once, and still shows a house's doors. */
const usualSide = 96;

/** What the files hold, and their world as a scenario. */
export type Content = Opened & { content?: Scenario };
export type Reading = (Content & { problem?: undefined }) | { problem: string };

const withNewlines = (text: string): string => text.replace(/\r\n?/g, "\n");

export async function readFiles(files: GivenFile[], options: Partial<OpenOptions> = {}): Promise<Reading> {
  const { value, failure } = await inspector.ask("open", openRequest(files, { usualSide, ...options }));
  if (failure) return { problem: describeDiagnostic(failure) };
  if (value.scenario === undefined) return value;
  const content: unknown = JSON.parse(value.scenario);
  if (isScenario(content)) return { ...value, content };
  if (value.kind !== "scenario")
    return {
      problem: `A map may have at most ${largestSide} rows and columns here. The lcp program reads larger ones.`,
    };
  // The file itself is read again, so that the problem has its line.
  const bytes = files.find(({ name }) => name === value.name)?.bytes ?? value.scenario;
  const problem = (await inspector.ask("read", bytes)).value?.problem;
  return { problem: problem ? describeDiagnostic(problem) : cannotShowMessage };
}

function worldIn({ content, kind, name }: Content): Scenario | undefined {
  if (!content || kind === "scenario") return content;
  const { world } = content;
  return withFirstTask({
    ...content,
    title: name,
    world: world.type === "prism" ? { ...world, source: withNewlines(world.source) } : world,
  });
}

/** A world opens as new work. A task or properties alone go to the world that is open. */
export function adopt(opened: Content, names: string): void {
  const { formula, automaton, properties, reading, warnings } = opened;
  const world = worldIn(opened);
  const changed: Scenario = {
    ...(world ?? scenario.peek()),
    ...(formula !== undefined && { spec: withNewlines(formula).trim(), automaton: undefined }),
    ...(automaton !== undefined && { spec: undefined, automaton: withNewlines(automaton) }),
    ...(properties !== undefined && { properties: withNewlines(properties) }),
  };
  batch(() => {
    if (world) openDocument(documentOf(changed), true);
    else change({ scenario: changed, ...(properties !== undefined && { mode: "solve" }) });
    if (properties !== undefined) changeView({ view: "properties" });
    awaitsProperty.value = properties !== undefined;
    awaitsGoal.value = opened.kind === "map" && changed.spec === "F goal" ? (changed.title ?? null) : null;
  });
  notify([`Opened ${names}.`, reading, ...warnings.map(({ message }) => message)].filter(Boolean).join(" "));
}

/** Throws an `Error` for the user. ROS takes what is transparent for unknown, and so for no floor. */
export async function loadFile(file: File, isOfRos: boolean): Promise<GivenFile> {
  const largest = /\.(pgm|png|jpe?g|gif|webp|avif)$/i.test(file.name) ? largestPicture : largestFile;
  if (file.size > largest)
    throw new Error(`The page opens such files of up to ${largest / 1e6} MB. The lcp program reads larger ones.`);
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) throw new Error("It could not be read.");
  const bytes = new Uint8Array(buffer);
  return { name: file.name, bytes: (await asPgm(bytes, isOfRos ? 128 : 255)) ?? bytes };
}

export async function openGivenFiles(files: File[]): Promise<void> {
  if (files.every(({ name }) => /\.[ct]sv$/i.test(name))) return openLogs(files);
  const names = files.map(({ name }) => name).join(", ");
  const refuse = (name: string, reason: string): void => notify(`${name} was not opened. ${reason}`, "problem");
  const isOfRos = files.some(({ name }) => /\.ya?ml$/i.test(name));
  const given: GivenFile[] = [];
  for (const file of files) {
    try {
      given.push(await loadFile(file, isOfRos));
    } catch (error) {
      return refuse(file.name, error instanceof Error ? error.message : String(error));
    }
  }
  const opened = await readFiles(given);
  if (opened.problem !== undefined) refuse(names, opened.problem);
  else if (opened.picture || opened.missing !== undefined) pictureToCut.value = given;
  else adopt(opened, names);
}
