import { shortened } from "../../support/wording";

// The core writes what remains as a formula in which every inner `&`, `|` and `U` is in brackets, and may add
// ", next" and the goal of the moment.

function split(remaining: string): { conjuncts: string[]; goal: string } {
  const conjuncts = [""];
  let depth = 0;
  for (const { 0: piece, index } of remaining.matchAll(/"(?:[^"\\]|\\.)*"| & |, next |./gs)) {
    if (depth === 0 && piece === ", next ") return { conjuncts, goal: remaining.slice(index + 2) };
    depth += piece === "(" ? 1 : piece === ")" ? -1 : 0;
    if (depth === 0 && piece === " & ") conjuncts.push("");
    else conjuncts[conjuncts.length - 1] += piece;
  }
  return { conjuncts, goal: "" };
}

/** What all states demand. Written once above the graph, it leaves the states short. */
export function sharedConjuncts(descriptions: string[]): string[] {
  const [first = [], ...others] = descriptions.map((remaining) => split(remaining).conjuncts);
  return first.filter(
    (conjunct) => conjunct && !conjunct.endsWith("...") && others.every((other) => other.includes(conjunct)),
  );
}

export function without(remaining: string, shared: string[]): string {
  const { conjuncts, goal } = split(remaining);
  return [conjuncts.filter((conjunct) => conjunct !== "true" && !shared.includes(conjunct)).join(" & "), goal]
    .filter(Boolean)
    .join(", ");
}

/** Breaks a formula after its operators into a few short lines. */
export function wrapped(formula: string, width = 24): string[] {
  const lines: string[] = [];
  for (const piece of formula.split(/(?<=[&|,]) /)) {
    const last = lines.at(-1);
    if (last !== undefined && !last.endsWith(",") && last.length + piece.length < width)
      lines[lines.length - 1] = `${last} ${piece}`;
    else lines.push(piece);
  }
  return (lines.length > 4 ? [...lines.slice(0, 3), "…"] : lines).map((line) => shortened(line, 30));
}
