import { formatNumber } from "./wording";

interface Result {
  property: string;
  result?: number | boolean | "Infinity";
  error?: number;
}

/** A property's result, with its error where that reaches the digits shown. */
export function formatResult({ property, result, error = 0 }: Result): string {
  if (typeof result !== "number") return result === undefined ? "–" : result === "Infinity" ? "∞" : String(result);
  const shown = formatNumber(result, 6);
  if (error > 1e-7 * result) return `${shown} ± ${formatNumber(error, 2)}`;
  // Rounding must not turn "almost sure" into "sure".
  return shown === "1" && error > 0 && /\bP(min|max)?\s*=/.test(property) ? "just under 1" : shown;
}

export function isOfRewards({ property }: Result): boolean {
  return /^(filter\s*\([^,]*,\s*)?R/.test(property);
}
