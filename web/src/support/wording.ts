export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e9 || size < 1e-4))
    return value.toExponential(Math.min(digits, 3) - 1).replace("e+", "e");
  // `toLocaleString` would hold up the first answer while the browser loads its locale.
  const rounded = size >= 10 ** digits ? value.toFixed(0) : String(Number(value.toPrecision(digits)));
  return rounded.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** As a percentage that is 0 or 100 only if the chance is. */
export function formatChance(chance: number, decimals = 2): string {
  const unit = 10 ** -decimals;
  const percent = 100 * chance;
  if (chance > 0 && percent < unit) return `<${unit.toFixed(decimals)}%`;
  if (chance < 1 && percent > 100 - unit) return `>${(100 - unit).toFixed(decimals)}%`;
  return `${Number(percent.toFixed(decimals))}%`;
}

/** As a number between 0 and 1, with the same care. */
export function formatProbability(chance: number): string {
  return chance < 1 && chance > 1 - 1e-6 ? `1 − ${formatNumber(1 - chance, 2)}` : formatNumber(chance, 6);
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function shortened(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}
