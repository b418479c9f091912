/** A spreadsheet would run text that begins like a formula, so that gets an apostrophe. */
function field(value: string | number | undefined): string {
  if (typeof value !== "string") return value === undefined ? "" : String(value);
  const text = value.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvOf(rows: (string | number | undefined)[][]): string {
  return rows.map((row) => `${row.map(field).join(",")}\n`).join("");
}
