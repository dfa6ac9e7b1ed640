// The rows and cells of a text, as a spreadsheet would split it.
import { dsvFormat } from "d3-dsv";

export const SEPARATORS = ["\t", ";", ",", "|"];

export interface Row {
  /** Where it starts, counted from 1. */
  line: number;
  /** Trimmed, and without any empty ones at the end. */
  cells: string[];
}

/** Blank lines, comments, Markdown's rules and fences, and Excel's `sep=` line. */
const NO_CONTENT = /^([\s,;"|]*$|"?(#|%|\/\/)|[\s|:]*---[\s|:-]*$|```\w*$|"?sep=)/;

function depthOf(text: string): number {
  return text.replace(/[^([{]/g, "").length - text.replace(/[^)\]}]/g, "").length;
}

/** Puts together again a code in brackets that was not quoted, and so was cut at its commas. */
function rejoined(pieces: string[], separator: string): string[] {
  const cells: string[] = [];
  let open: string[] = [];
  let depth = 0;
  for (const piece of pieces) {
    open.push(piece);
    depth += depthOf(piece);
    if (depth > 0) continue;
    cells.push(open.join(separator));
    open = [];
    depth = 0;
  }
  return open.length > 0 ? [...cells, open.join(separator)] : cells;
}

/** The rows with content, split at `separator`. A quoted cell may hold line breaks. */
export function rowsOf(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  for (const pieces of dsvFormat(separator).parseRows(text.replace(/^\ufeff/, ""))) {
    const whole = pieces.join(separator);
    const cells = rejoined(pieces, separator).map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    if (!NO_CONTENT.test(whole.trim())) rows.push({ line, cells });
    line += whole.split(/\r\n?|\n/).length;
  }
  return rows;
}

export interface Line {
  line: number;
  text: string;
}

/** The lines with content, each whole. */
export function linesOf(text: string): Line[] {
  return text
    .split(/\r\n?|\n/)
    .map((own, index) => ({ line: index + 1, text: own.trim() }))
    .filter((own) => !NO_CONTENT.test(own.text));
}
