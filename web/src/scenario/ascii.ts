import { gridOf } from "./grid";
import { withMap } from "./painting";
import { type GridWorld, largestSide, type Tile } from "./schema";

export type PastedMap = { world: GridWorld; notes: string[]; problem?: undefined } | { problem: string };

/** Reads a map drawn in text. The characters that `world` defines keep their meaning, and any other becomes a label. */
export function readAsciiMap(text: string, world: GridWorld): PastedMap {
  const lines = text
    .replace(/^\uFEFF/, "")
    .replace(/^[\r\n]+|\s+$/g, "")
    .split(/\r\n|\r|\n/);
  const lineWithTab = lines.findIndex((line) => line.includes("\t"));
  if (lineWithTab >= 0)
    return { problem: `Line ${lineWithTab + 1} has a tab, whose width is unclear. Use one character for each cell.` };
  const rows = lines.filter((line) => line !== "").map((line) => [...line.replace(/[ \u00A0]/g, ".")]);
  const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (columns === 0) return { problem: "The map is empty." };
  if (Math.max(rows.length, columns) > largestSide)
    return { problem: `A map may have at most ${largestSide} rows and columns here.` };

  const known = gridOf(world).tiles;
  const used = [...new Set(rows.flat())];
  if (!used.some((symbol) => known.get(symbol)?.start)) return { problem: "The map has no start. Put an S on it." };
  const newSymbols = used.filter((symbol) => !known.has(symbol));
  const tiles = {
    ...world.tiles,
    ...Object.fromEntries(newSymbols.map((symbol): [string, Tile] => [symbol, { labels: [symbol] }])),
  };
  const pasted = withMap(world, {
    ...world,
    tiles,
    map: rows.map((row) => row.join("") + ".".repeat(columns - row.length)),
  });

  const notes = [
    newSymbols.length > 0 && `New labels: ${newSymbols.join(", ")}.`,
    rows.length < lines.length && "Empty lines were left out.",
    rows.some((row) => row.length < columns) && "Short rows were filled up with floor.",
    (pasted.movers?.length ?? 0) < (world.movers?.length ?? 0) && "Movers that no longer fit were removed.",
  ];
  return { world: pasted, notes: notes.filter((note) => note !== false) };
}
