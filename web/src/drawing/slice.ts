import type { Overlay } from "../core/protocol";
import { formatChance, formatNumber } from "../support/wording";
import { mix, type Palette } from "./palette";

const shades = 64;

/** The policy and one overlay at every spot, with all else fixed. */
export class Slice {
  readonly size: number;
  /** The values at the two ends of the colour scale. */
  readonly least: number;
  readonly most: number;
  readonly isBlank: boolean;
  readonly #total: number;
  readonly #scales = new Map<Palette, string[]>();

  constructor(
    private readonly numbers: Float32Array,
    readonly overlay: Overlay,
  ) {
    this.size = numbers.length / 2;
    let [least, most, total, count] = [Number.POSITIVE_INFINITY, 0, 0, 0];
    for (let spot = 0; spot < this.size; spot++) {
      const value = this.#value(spot);
      count += value === null ? 0 : 1;
      if (value === null || this.#isOffScale(value)) continue;
      least = Math.min(least, value);
      most = Math.max(most, value);
      total += value;
    }
    this.least = Math.min(least, most);
    this.most = most;
    this.isBlank = count === 0;
    this.#total = total;
  }

  get hasScale(): boolean {
    return this.overlay !== "none" && this.overlay !== "components" && this.#differs;
  }

  /** Differences in a float's last digits are rounding, and must not fill the scale. */
  get #differs(): boolean {
    return this.most - this.least > 1e-5 * this.most;
  }

  /** A hopeless or unvisited place stays uncoloured, or it would squeeze all others into one shade. */
  #isOffScale(value: number): boolean {
    return value === 0 && (this.overlay === "chance" || this.overlay === "visits");
  }

  /** `actions` has one number for each spot. */
  withActions(actions: Float32Array): Slice {
    const numbers = this.numbers.slice();
    for (let spot = 0; spot < this.size; spot++) numbers[2 * spot] = actions[spot] ?? Number.NaN;
    return new Slice(numbers, this.overlay);
  }

  action(spot: number): number | null {
    return this.#at(2 * spot);
  }

  color(spot: number, palette: Palette): string | null {
    const value = this.#value(spot);
    if (value === null || this.#isOffScale(value)) return null;
    const scale =
      this.#scales.get(palette) ??
      Array.from({ length: shades + 1 }, (_, shade) => mix(palette.heatLow, palette.heatHigh, shade / shades));
    this.#scales.set(palette, scale);
    const share = this.#differs ? (value - this.least) / (this.most - this.least) : 0.5;
    // One resting place takes most of the time, and would leave the way there blank.
    const shown =
      this.overlay === "components"
        ? 0.7
        : this.overlay === "visits" || this.overlay === "samples"
          ? share ** 0.35
          : share;
    return scale[Math.round(shown * shades)] ?? null;
  }

  caption(spot: number): string | null {
    const value = this.#value(spot);
    return value === null || (this.overlay === "visits" && value < 1e-3 * this.#total) ? null : this.describe(value);
  }

  describe(value: number): string {
    if (this.overlay === "samples") return value.toLocaleString("en", { notation: "compact" });
    if (this.overlay === "chance")
      return formatChance(value, this.most - this.least > 0.1 ? 0 : this.most - this.least > 0.01 ? 1 : 2);
    if (this.overlay === "visits") return `${formatNumber(this.#total > 0 ? (100 * value) / this.#total : 0, 2)}%`;
    return this.overlay === "components" ? `C${value + 1}` : formatNumber(value, 3);
  }

  #value(spot: number): number | null {
    return this.overlay === "none" ? null : this.#at(2 * spot + 1);
  }

  #at(index: number): number | null {
    const number = this.numbers[index];
    return number === undefined || Number.isNaN(number) ? null : number;
  }
}
