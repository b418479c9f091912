import type { Report, Tolerances } from "../../core/report";
import { formatNumber } from "../../support/wording";

/** With all their digits, since a claim must not be rounded in its own favour. */
export function claim({ epsilon_probability: chance, epsilon_value: value }: Tolerances): string {
  return `within ${chance} of the best chance${value === null ? "" : ` and ${value} of the best value`}`;
}

/** Only a grid has rules. Of any other world, they tell no more than the graph. */
export function guarantee(tolerances: Tolerances, known: Report["known"], isGrid: boolean): string {
  const { delta, beta, epsilon_value: value } = tolerances;
  const confidence = delta < 1e-9 ? `1 − ${delta}` : `${formatNumber(100 * (1 - delta), 12)}%`;
  const premises = [
    (known === "graph" || known === "rules") && "actions lead just where the scenario allows",
    known === "rules" && isGrid && "moves that its rules make alike have the same probabilities",
    beta !== null && `no transition is rarer than ${formatNumber(beta, 6)}`,
  ].filter(Boolean);
  const condition = premises.length > 0 ? `if ${premises.join(", and ")}` : "however rare a transition may be";
  const caveat = value === null ? " Nothing is claimed about its cost." : "";
  return `With ${confidence} confidence, the policy is ${claim(tolerances)}, ${condition}.${caveat}`;
}
