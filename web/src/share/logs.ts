import { describeDiagnostic } from "../core/diagnostics";
import type { Scenario } from "../scenario/schema";
import { inspector } from "../state/engines";
import { notify } from "../state/notices";
import { change, scenario } from "../state/store";
import { counted } from "../support/wording";

const largestLog = 200_000_000;

/** Returns what there is to say about it, or null if it was refused. */
async function addLog(file: File): Promise<string[] | null> {
  const refuse = (reason: string): null => {
    notify(`${file.name} was not read. ${reason}`, "problem");
    return null;
  };
  if (scenario.value.world.type === "simulator")
    return refuse("Only the lcp program learns a world that is not known beforehand: give it the log with --log.");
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
