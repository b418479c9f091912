export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const geometricMean = (numbers) => Math.exp(sum(numbers.map(Math.log)) / numbers.length);

function cell(value) {
  if (typeof value !== "number") return value;
  return value.toLocaleString("en", Number.isInteger(value) ? {} : { maximumSignificantDigits: value < 10 ? 2 : 3 });
}

/** Markdown, a row at a time, as rows are slow to come. */
export const printRow = (...values) => console.log(`| ${values.map(cell).join(" | ")} |`);

export function printHead(...names) {
  printRow(...names);
  console.log(`|---${"|--:".repeat(names.length - 1)}|`);
}

/** The benchmark goes on, and ends with a failing status. */
export function fail(message) {
  console.error(message);
  process.exitCode = 1;
}
