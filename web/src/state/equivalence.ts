import { Engine } from "../core/engine";
import type { Verdict } from "../core/exercise-protocol";
import { launchWorker } from "../core/launch";
import type { Scenario } from "../scenario/schema";

export type { Verdict };

/** A comparison that is older than this when the scenario changes is stopped. */
const graceMilliseconds = 500;

const comparer = new Engine(launchWorker);
let latestQuestion = "";

/**
 * How the scenario's task compares in meaning with `intended`. Nothing if its own task or world cannot be read, or if
 * a call about another task or world overtakes this one.
 */
export async function compareFormulas(scenario: Scenario, intended: string): Promise<Verdict | undefined> {
  const { world, spec, automaton } = scenario;
  const question = JSON.stringify({ world, spec, automaton });
  if (question !== latestQuestion) {
    latestQuestion = question;
    await comparer.clear(graceMilliseconds);
    if (question !== latestQuestion) return undefined;
  }
  const { value, failure } = await comparer.ask("equivalence", { scenario: question, intended });
  return failure?.kind === "limit" || failure?.kind === "crash" ? { kind: "tooLarge" } : value;
}
