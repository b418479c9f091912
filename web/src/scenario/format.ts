import type { Scenario } from "./schema";

const lineWidth = 100;

function format(value: unknown, indent: string, key: string, inline: boolean): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  const members = (asOneLine: boolean): string[] =>
    entries.map(
      ([name, item]) => (isList ? "" : `${JSON.stringify(name)}: `) + format(item, `${indent}  `, name, asOneLine),
    );
  const [open, close] = isList ? "[]" : "{}";
  const spreads = entries.length > 0 && indent.length <= 4 && ["", "world", "map", "tiles", "states"].includes(key);
  if (inline || !spreads) {
    const line = `${open}${members(true).join(", ")}${close}`;
    if (inline || key === "route" || key === "fences" || indent.length + line.length <= lineWidth) return line;
  }
  return `${open}\n${indent}  ${members(false).join(`,\n${indent}  `)}\n${indent}${close}`;
}

/** The scenario as a file: short things on one line, and the map's rows beneath each other. */
export function formatScenario(scenario: Scenario): string {
  return `${format(scenario, "", "", false)}\n`;
}
