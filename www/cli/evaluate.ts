// `pottsknot eval`: prints the values of one link, or of each link in a list or a table.
import { parseArgs } from "node:util";
import { conclusions } from "../lib/conclusions.ts";
import { CSV_HEADER } from "../lib/csv.ts";
import { isLinkError, linkError, messageOf } from "../lib/error.ts";
import type { Link } from "../lib/link.ts";
import { parseLink } from "../lib/parse.ts";
import type { Entry } from "../lib/several/entries.ts";
import { splitLinks } from "../lib/several/split.ts";
import type { PictureReading } from "../lib/tracing/read.ts";
import { readInput } from "./input.ts";
import { type Range, rangesOf } from "./ranges.ts";
import { asCsv, asJson, asTable, complaint, type Evaluated, labelOf } from "./report.ts";
import { onlyInput, UsageError } from "./usage.ts";

interface Options {
  input: string;
  encoding: string | undefined;
  ranges: Range[];
  format: "table" | "json" | "csv";
  /** Whether CSV starts with a byte-order mark, without which Excel garbles − and √. */
  excel: boolean;
  explain: boolean;
  /** How the input is to be split, where that is not left to a guess. */
  split: { column?: string; lines?: boolean; one?: boolean };
}

/** A link to evaluate. It has a line only if the input holds several. */
type Item = Omit<Entry, "line"> & { line?: number; picture?: PictureReading };

function optionsOf(args: string[]): Options {
  const flag = { type: "boolean" } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      n: { type: "string", short: "n", default: "1..12" },
      column: { type: "string" },
      encoding: { type: "string" },
      json: flag,
      csv: flag,
      excel: flag,
      explain: flag,
      lines: flag,
      one: flag,
    },
  });
  const input = onlyInput("eval", positionals);
  const { n, json, csv: plainCsv, excel = false, encoding, explain = false, ...split } = values;
  const csv = plainCsv || excel;
  if ((json && csv) || Object.keys(split).length > 1) {
    throw new UsageError("Choose one of --json and --csv, and one of --column, --lines and --one.");
  }

  if (csv && explain) throw new UsageError("--explain goes with a table or --json, not --csv.");

  let format: Options["format"] = "table";
  if (json) format = "json";
  if (csv) format = "csv";
  return { input, encoding, ranges: rangesOf(n), format, excel, explain, split };
}

async function itemsOf({ input, encoding, split }: Options): Promise<Item[]> {
  const { text, isFile, picture } = await readInput(input, encoding);
  if (picture) return [{ text, picture }];

  const mayBeSeveral = !split.one && (isFile || split.lines || split.column !== undefined);
  if (!mayBeSeveral) return [{ text }];

  const several = await splitLinks(text, split).catch((error: unknown) => {
    // Splitting is refused only over the choice of a column.
    throw isLinkError(error) ? new UsageError(`--column: ${error.message}`) : error;
  });
  for (const note of several?.notes ?? []) console.error(`pottsknot: ${note}`);
  if (several?.entries.length === 0 && !split.lines) process.exitCode = 1;
  return several?.entries ?? [{ text }];
}

function valuesOf(link: Link, ranges: Range[]): Evaluated["values"] {
  return ranges.flatMap(({ from, to }) =>
    link.series(from, to).map((value, index) => ({ n: from + BigInt(index), value })),
  );
}

function reportRefusal({ line, name }: Item, error: unknown): void {
  const row = name === undefined ? "" : ` (${labelOf(name)})`;
  const place = line === undefined ? "" : `line ${line}${row}: `;
  console.error(`pottsknot: ${place}${complaint(error)}`);
  process.exitCode = 1;
}

/** Waits until the text has been taken. If the reader has gone, the command ends here. */
function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, (error) => error || resolve()));
}

/** An item of a list, just as `JSON.stringify` would write it with the whole. */
function jsonItem(record: object, index: number): string {
  const indented = JSON.stringify([record], null, 2).slice(1, -2);
  return index > 0 ? `,${indented}` : indented;
}

/** What is printed for one link. A refusal also goes to standard error. */
async function outputFor(item: Item, index: number, options: Options): Promise<string> {
  const { line, name, text, picture } = item;
  const label = labelOf(text);
  let link: Link | undefined;
  try {
    if (text === "" && line !== undefined) throw linkError("This row's link is left empty.");
    link = picture?.link ?? (await parseLink(text));
    const values = valuesOf(link, options.ranges);
    const proofs = options.explain ? conclusions(link) : undefined;
    const evaluated = { label, name, link, values, doubts: picture?.doubts, proofs };
    if (options.format === "json") return jsonItem({ line, ...asJson(evaluated) }, index);
    if (options.format === "csv") return asCsv(evaluated);
    return (index > 0 ? "\n" : "") + asTable(evaluated);
  } catch (error) {
    if (!isLinkError(error)) throw error;
    reportRefusal(item, error);
    const record = { line, name, link: label, error: messageOf(error), repairs: error.repairs };
    return options.format === "json" ? jsonItem(record, index) : "";
  } finally {
    link?.free();
  }
}

export async function evaluate(args: string[]): Promise<void> {
  const options = optionsOf(args);
  const items = await itemsOf(options);
  if (options.format === "csv") await print(options.excel ? `\ufeff${CSV_HEADER}` : CSV_HEADER);
  if (options.format === "json") await print("[");
  for (const [index, item] of items.entries()) await print(await outputFor(item, index, options));
  if (options.format === "json") await print(items.length > 0 ? "\n]\n" : "]\n");
}
