// Values as CSV. A library would save none of this: the one cell that needs quotes always gets
// them, and the guard against formulas is the only other rule.
import { formatValue, type Value } from "./value.ts";

export const CSV_HEADER = "link,N,norm,eighths,re,im,exact\n";

/** The starts of a cell that make a spreadsheet run it. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** A quoted cell that a spreadsheet will show as text. */
function textCell(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}

/** One row under `CSV_HEADER`. */
export function csvRow(link: string, n: number | bigint, value: Value): string {
  const { norm, eighths, re, im } = value;
  return `${[textCell(link), n, norm, eighths, re, im, formatValue(value)].join(",")}\n`;
}
