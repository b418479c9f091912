import { signal } from "@preact/signals";
import { solver } from "./engines";
import type { Solution } from "./solving";

// On a large map the core mends the last plan after each move of the brush, which is far quicker than planning.

/** With fewer product states, planning takes less than a frame. */
const leastStatesDrafted = 4000;

/** Arrows and a route for a later map than the answer's. Nothing about them is proved. */
export interface PolicyDraft {
  of: Solution;
  actions: Float32Array;
  route: number[];
}

export const policyDraft = signal<PolicyDraft | null>(null);
/** The answer of which the core will make no more drafts. */
const exhausted = signal<Solution | null>(null);

export function canDraftFrom(last: Solution): boolean {
  const isLargePlan = !last.learned && last.world.type === "grid" && last.report.product.states >= leastStatesDrafted;
  return isLargePlan && last !== exhausted.value;
}

export async function draftFrom(last: Solution, scenarioText: string): Promise<void> {
  const reply = await solver.ask("draft", scenarioText);
  if (reply.value) policyDraft.value = { of: last, actions: reply.numbers, route: reply.value.route };
  else exhausted.value = last;
}
