import { type Grid, gridOf, isBuiltIn, mapFrom } from "./grid";
import type { GridWorld, Tile } from "./schema";

function withoutDefaults(tile: Tile): Tile {
  const isSet = (value: unknown): boolean =>
    value != null && value !== false && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(tile).filter(([, value]) => isSet(value)));
}

function identityOf(tile: Tile): string {
  const normal = withoutDefaults({ ...tile, labels: tile.labels?.toSorted() });
  return JSON.stringify(Object.entries(normal).sort(([left], [right]) => (left < right ? -1 : 1)));
}

/** Symbols that keep the map readable as text, best first. */
function* candidateSymbols(tile: Tile): Generator<string> {
  const initial = tile.labels?.[0]?.match(/[a-z]/i)?.[0] ?? "";
  yield* initial.toLowerCase() + initial.toUpperCase();
  if (tile.wind) yield { up: "^", down: "v", left: "<", right: ">" }[tile.wind.to];
  if (tile.door) yield "D";
  if (tile.trap) yield "O";
  if (tile.teleport) yield "T";
  if (tile.slip != null) yield "*";
  if (tile.cost != null) yield "~";
  yield* "+=%&$?!:;abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRTUVWXYZ0123456789";
  for (let code = 0x100; ; code++) yield String.fromCodePoint(code);
}

/** Finds or makes the symbol for a tile, so that users paint properties and never have to name a character. */
export class TileSet {
  readonly #definitions: Map<string, Tile>;
  readonly #symbols = new Map<string, string>();

  constructor(private readonly grid: Grid) {
    this.#definitions = new Map(Object.entries(grid.world.tiles ?? {}));
    for (const [symbol, tile] of [...grid.tiles].reverse()) this.#symbols.set(identityOf(tile), symbol);
  }

  symbolFor(tile: Tile): string {
    const identity = identityOf(tile);
    const known = this.#symbols.get(identity);
    if (known !== undefined) return known;
    for (const symbol of candidateSymbols(tile)) {
      if (isBuiltIn(symbol) || this.#definitions.has(symbol)) continue;
      this.#definitions.set(symbol, withoutDefaults(tile));
      this.#symbols.set(identity, symbol);
      return symbol;
    }
    throw new Error("There is no symbol left for a tile.");
  }

  /**
   * The world with these cells. A tile that this edit took off the map is forgotten, unless a label or a door's key would
   * go with it: the task should not turn into an error because its last goal was erased for a moment.
   */
  worldWith(symbols: string[], columns = this.grid.columns): GridWorld {
    const [before, after] = [new Set(this.grid.symbols), new Set(symbols)];
    const kept = new Map(this.#definitions);
    for (const [symbol, tile] of this.#definitions) {
      if (after.has(symbol) || !before.has(symbol) || isBuiltIn(symbol)) continue;
      const others = [...kept].filter(([other]) => other !== symbol).map(([, definition]) => definition);
      const declaredElsewhere = (label: string): boolean =>
        others.some((other) => other.labels?.includes(label) && (other.pickup || !tile.pickup));
      if ((tile.labels ?? []).every(declaredElsewhere)) kept.delete(symbol);
    }
    return { ...this.grid.world, map: mapFrom(symbols, columns), tiles: Object.fromEntries(kept) };
  }
}

/** The world with `tile` defined, though painted nowhere. */
export function withTileDefined(world: GridWorld, tile: Tile): GridWorld {
  const grid = gridOf(world);
  const tiles = new TileSet(grid);
  tiles.symbolFor(tile);
  return tiles.worldWith(grid.symbols);
}
