// `pottsknot eval`
import { parseArgs } from "node:util";
import { CSV_HEADER, csvRow } from "../lib/csv.ts";
import { isDocument, POINTS_PLOTTED } from "../lib/document.ts";
import { isLinkError, messageOf } from "../lib/error.ts";
import type { Link } from "../lib/link.ts";
import { parseLink } from "../lib/parse.ts";
import { formatValue, parseN, type Value } from "../lib/value.ts";
import { readInput } from "./input.ts";
import { UsageError } from "./usage.ts";

interface Item {
  text: string;
  /** Its line, if the input is a list. */
  line?: number;
}

function ranges(list: string): [bigint, bigint][] {
  try {
    return list.split(",").map((part) => {
      const [from = 1n, to = from, extra] = part.split("..").map(parseN);
      if (to < from || to - from >= POINTS_PLOTTED || extra)
        throw new Error(`${part} should run upwards, over at most 100,000 values.`);
      return [from, to];
    });
  } catch (error) {
    throw new UsageError(`--n: ${messageOf(error)}`);
  }
}

async function readingOf(text: string): Promise<Link["reading"]> {
  const link = await parseLink(text).catch(() => undefined);
  const reading = link?.reading;
  link?.free();
  return reading;
}

/** Whether the lines are separate links, and not one link spread over several. */
async function isList(text: string, lines: Item[]): Promise<boolean> {
  if (lines.length < 2 || isDocument(text) || /^\s*%.*link projection/im.test(text)) return false;
  // A few labels are a row of a PD code, whole or damaged, though they would also pass for a braid.
  const labels = ({ text }: Item): number =>
    /^\W*(pd\W*)?(x[pm]?)?[^a-z^_-]*$/i.test(text) && !/^\[\[.*\]\]$/.test(text)
      ? (text.match(/[\d.]+/g)?.length ?? 0)
      : 0;
  const unbracketed = (line: Item): boolean =>
    !/[[({]/.test(line.text) && [3, 5].includes(labels(line));
  const rows =
    lines.length > 2 && lines.every(unbracketed)
      ? lines.length
      : lines.filter((line) => labels(line) === 4).length;
  const sample = lines.slice(0, 20);
  const whole = await readingOf(text);
  if (2 * rows >= lines.length && rows > 1) {
    const asDt = await Promise.all(sample.map((line) => readingOf(`dt: ${line.text}`)));
    return whole?.notation !== "a PD code" && asDt.every(Boolean);
  }
  const alone = (await Promise.all(sample.map((line) => readingOf(line.text)))).filter(
    Boolean,
  ).length;
  const titled = whole?.notes.some((note) => note.includes("title"));
  return whole
    ? alone >= 2 && (titled || !/^an? (PD|DT|Gauss|oriented|connected)/.test(whole.notation))
    : alone >= 1;
}

async function itemsOf(argument: string, forced: boolean | undefined): Promise<Item[]> {
  const { text, isFile } = await readInput(argument);
  const numbered = text.split(/\r\n?|\n/).map((own, k) => ({ text: own.trim(), line: k + 1 }));
  const lines = numbered.filter(({ text }) => !/^([\s,;"]*$|"?(#|%|\/\/))/.test(text));
  return (forced ?? (isFile && (await isList(text, lines)))) ? lines : [{ text }];
}

function record(label: string, link: Link, values: [bigint, Value][]): object {
  const { crossings, components, writhe, reading } = link;
  const numbers = {
    determinant: String(link.determinant()),
    signature: link.signature(),
    nullity: link.nullity(),
  };
  const entry = ([n, value]: [bigint, Value]): object => ({
    n: String(n),
    ...value,
    norm: String(value.norm),
    exact: formatValue(value),
  });
  return {
    link: label,
    readAs: reading?.notation,
    notes: reading?.notes,
    crossings,
    components,
    writhe,
    ...numbers,
    values: values.map(entry),
  };
}

function table(label: string, link: Link, values: [bigint, Value][]): string {
  const width = values.reduce((most, [n]) => Math.max(most, String(n).length), 1);
  const account = link.reading
    ? `Read as ${[`${link.reading.notation}.`, ...link.reading.notes].join(" ")}\n`
    : "";
  const counts = `crossings ${link.crossings}, components ${link.components}, writhe ${link.writhe}`;
  const numbers = `determinant ${link.determinant()}, signature ${link.signature()}, nullity ${link.nullity()}`;
  const rows = values.map(([n, value]) => `${String(n).padStart(width)}  ${formatValue(value)}\n`);
  return `${label}\n${account}${counts}, ${numbers}\n${"N".padStart(width)}  I(N)\n${rows.join("")}`;
}

export async function evaluate(args: string[]): Promise<void> {
  const flag = { type: "boolean" } as const;
  const { values: options, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      n: { type: "string", short: "n", default: "1..12" },
      json: flag,
      csv: flag,
      lines: flag,
      one: flag,
    },
  });
  if (positionals.length !== 1)
    throw new UsageError(
      "eval takes one link, one file, or - for standard input. Put quotes round a link with spaces.",
    );
  if ((options.json && options.csv) || (options.lines && options.one))
    throw new UsageError("Choose one of --json and --csv, and one of --lines and --one.");
  const wanted = ranges(options.n ?? "");
  const items = await itemsOf(
    positionals[0] ?? "",
    options.lines ?? (options.one ? false : undefined),
  );
  const records: object[] = [];
  if (options.csv) process.stdout.write(CSV_HEADER);
  for (const [index, { text, line }] of items.entries()) {
    const flat = text.trim().replace(/[\s\p{Cc}]+/gu, " ");
    const label = flat.length > 200 ? `${flat.slice(0, 60)}…` : flat;
    try {
      const link = await parseLink(text);
      const values = wanted.flatMap(([from, to]) =>
        link.series(from, to).map((value, k): [bigint, Value] => [from + BigInt(k), value]),
      );
      if (options.json) records.push({ line, ...record(label, link, values) });
      else if (options.csv)
        process.stdout.write(values.map(([n, value]) => csvRow(label, n, value)).join(""));
      else process.stdout.write((index ? "\n" : "") + table(label, link, values));
      link.free();
    } catch (error) {
      if (!isLinkError(error)) throw error;
      const repair = error.repair ? ` A possible repair: ${error.repair.label}.` : "";
      console.error(`pottsknot: ${line ? `line ${line}: ` : ""}${error.message}${repair}`);
      records.push({ line, link: label, error: error.message });
      process.exitCode = 1;
    }
  }
  if (options.json) console.log(JSON.stringify(records, null, 2));
}
