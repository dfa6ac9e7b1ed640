import { formatValue, type Value } from "./value.ts";

export const CSV_HEADER = "link,N,norm,eighths,re,im,exact\n";

/** A quoted cell that a spreadsheet will not run as a formula. */
function cell(text: string): string {
  return `"${(/^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;
}

/** One row under `CSV_HEADER`. */
export function csvRow(link: string, n: number | bigint, value: Value): string {
  return `${cell(link)},${n},${value.norm},${value.eighths},${value.re},${value.im},${formatValue(value)}\n`;
}
