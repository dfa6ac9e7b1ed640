// A table of links as a spreadsheet saves it.
//
//     My knots                  a title
//     name;dt code;genus        a header, whose "dt code" names the notation
//     3_1;4 6 2;1               rows, here with a name, a link and something else
//
// Each separator is tried, and a column holds links if most of its cells can be read. A column of
// codes is preferred to one of table names, which then gives the rows their names.
import { type Entries, type Entry, titleNote } from "./entries.ts";
import { isNumber, type Probe, prefixFor, probe, SAMPLE, withPrefix } from "./probe.ts";
import { type Row, rowsOf, SEPARATORS } from "./rows.ts";

/** How surely a column holds the links, from worst to best. */
const SURENESS = ["none", "name", "code", "headed code"] as const;
type Holds = (typeof SURENESS)[number];

export interface Column {
  /** Counted from 0. */
  index: number;
  heading: string | undefined;
  holds: Holds;
  /** The prefix that its cells are read with. */
  prefix?: string;
}

export interface Table {
  titles: Row[];
  header: Row | undefined;
  body: Row[];
  columns: Column[];
}

const NAME_HEADING = /^(name|knot|link|title|label|id)\b/i;
/** A code that is spread over cells, a number in each, has at least so many. */
const SHORTEST_SPREAD = 3;

function isMost(count: number, total: number): boolean {
  return count > 0 && 2 * count >= total;
}

async function isLinkCell(cell: string): Promise<boolean> {
  return cell !== "" && !isNumber(cell) && (await probe(cell)).isLink;
}

/** Whether a row is words alone, as titles and headers are. */
async function isWords({ cells }: Row): Promise<boolean> {
  for (const cell of cells) {
    // A heading such as "PD" would be read as an empty code.
    if (prefixFor(cell) !== undefined) continue;
    if (/^[[({]/.test(cell) || /\d[ ,;]+-?\d+[ ,;]+-?\d/.test(cell)) return false;
    if (await isLinkCell(cell)) return false;
  }
  // A title may end in a year, but a row of data has more numbers than that.
  const numbers = cells.filter(isNumber).length;
  return numbers === 0 || (numbers === 1 && /^\d{4}$/.test(String(cells.at(-1))));
}

function isKnownHeading(cell: string): boolean {
  return NAME_HEADING.test(cell) || /code|notation/i.test(cell) || prefixFor(cell) !== undefined;
}

/** Whether a line is the header of a table, as an export of no rows leaves it. */
export async function isLoneHeader(line: string): Promise<boolean> {
  if (/\d/.test(line)) return false;
  for (const [row] of SEPARATORS.map((separator) => rowsOf(line, separator))) {
    const hasHeadings = row && row.cells.length > 1 && row.cells.some(isKnownHeading);
    if (hasHeadings && (await isWords(row))) return true;
  }
  return false;
}

/** The index of the header among the rows of words at the top, or −1. */
function headerAmong(rows: Row[]): number {
  const hasColumns = ({ cells }: Row): boolean => cells.length > 1;
  const known = rows.findLastIndex((row) => hasColumns(row) && row.cells.some(isKnownHeading));
  return known >= 0 ? known : rows.findLastIndex(hasColumns);
}

/**
 * The rows with the numbers that end each joined into one cell, if the columns stop short of them.
 */
function withSpreadCodesJoined(body: Row[], header: Row | undefined): Row[] {
  const start = header ? header.cells.length - 1 : 1;
  const isSpread = ({ cells }: Row): boolean =>
    cells.length - start >= SHORTEST_SPREAD && cells.slice(start).every(isNumber);
  if (start < 1 || !isMost(body.filter(isSpread).length, body.length)) return body;
  return body.map(({ line, cells }) => ({
    line,
    cells: [...cells.slice(0, start), cells.slice(start).join(" ")],
  }));
}

async function columnOf(index: number, heading: string | undefined, body: Row[]): Promise<Column> {
  const filled = body.flatMap(({ cells }) => cells[index] || []);
  const sample = filled.slice(0, SAMPLE);
  const read = async (prefix?: string): Promise<(Probe & { isLink: true })[]> => {
    const cells = prefix === "conway" ? sample : sample.filter((cell) => !isNumber(cell));
    const probes = await Promise.all(cells.map((cell) => probe(withPrefix(prefix, cell))));
    return probes.filter((own) => own.isLink);
  };

  const prefix = heading === undefined ? undefined : prefixFor(heading);
  if (prefix !== undefined && isMost((await read(prefix)).length, sample.length)) {
    return { index, heading, holds: "headed code", prefix };
  }
  const links = await read();
  if (!isMost(links.length, sample.length)) return { index, heading, holds: "none" };
  const areNames = isMost(links.filter(({ isName }) => isName).length, links.length);
  return { index, heading, holds: areNames ? "name" : "code" };
}

async function columnsOf(body: Row[], header: Row | undefined): Promise<Column[]> {
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns: Column[] = [];
  for (let index = 0; index < width; index++) {
    columns.push(await columnOf(index, header?.cells[index], body));
  }
  return columns;
}

/** Whether rows with no header are each one link with commas in it, as `braid: 1,1,1` is. */
async function areWholeLinks(body: Row[], separator: string): Promise<boolean> {
  const lines = body.slice(0, SAMPLE).map(({ cells }) => cells.join(separator));
  const probes = await Promise.all(lines.map(probe));
  return isMost(probes.filter((own) => own.isLink && !own.hasTitle).length, lines.length);
}

async function tableBy(text: string, separator: string): Promise<Table | undefined> {
  const rows = rowsOf(text, separator);
  let wordRows = 0;
  for (const row of rows.slice(0, Math.min(SAMPLE, rows.length - 1))) {
    if (!(await isWords(row))) break;
    wordRows++;
  }
  const headerIndex = headerAmong(rows.slice(0, wordRows));
  const header = rows[headerIndex];
  const titles = rows.slice(0, header ? headerIndex : wordRows);
  const given = rows.slice(header ? headerIndex + 1 : wordRows);

  const hasColumns = isMost(given.filter(({ cells }) => cells.length > 1).length, given.length);
  if (!hasColumns || (!header && (await areWholeLinks(given, separator)))) return undefined;

  // Without a header, numbers beside a table name are more likely its invariants than its code.
  const columns = await columnsOf(given, header);
  const hasNames = !header && columns.some(({ holds }) => holds === "name");
  const body = hasNames ? given : withSpreadCodesJoined(given, header);
  if (body === given) return { titles, header, body, columns };
  return { titles, header, body, columns: await columnsOf(body, header) };
}

/** The columns most likely to hold the links. More than one leaves a choice. */
export function linkColumns({ columns }: Table): Column[] {
  const best = SURENESS.findLast((holds) => columns.some((column) => column.holds === holds));
  const found = columns.filter(({ holds }) => holds === best && holds !== "none");
  // Of several columns of table names, the one headed "name" is meant.
  const named = found.filter(({ heading }) => best === "name" && /^name$/i.test(heading ?? ""));
  return named.length === 1 ? named : found;
}

/** The text's table under each separator that makes one, those with a column of links first. */
export async function tablesOf(text: string): Promise<Table[]> {
  const tables: Table[] = [];
  for (const separator of SEPARATORS.filter((own) => text.includes(own))) {
    const table = await tableBy(text, separator);
    if (table) tables.push(table);
  }
  // A header shows the separator best, since codes have commas and semicolons of their own.
  const merit = (table: Table): number => (table.header ? table.header.cells.length : 0);
  const byMerit = tables.toSorted((a, b) => merit(b) - merit(a));
  const hasLinks = (table: Table): boolean => linkColumns(table).length > 0;
  return [...byMerit.filter(hasLinks), ...byMerit.filter((table) => !hasLinks(table))];
}

/** The column that names the rows: one headed so, or else the first of words before the links. */
function nameColumn({ columns, body }: Table, links: Column): Column | undefined {
  const others = columns.filter((column) => column !== links && !column.holds.endsWith("code"));
  const hasWords = ({ index }: Column): boolean =>
    body.slice(0, SAMPLE).some(({ cells }) => cells[index] && !isNumber(cells[index]));
  return (
    others.find(({ heading }) => /^name$/i.test(heading ?? "")) ??
    others.find(({ holds }) => holds === "name" && links.holds !== "name") ??
    others.find(({ heading }) => NAME_HEADING.test(heading ?? "") && links.holds !== "name") ??
    others.find((column) => column.index < links.index && hasWords(column))
  );
}

export function entriesOfTable(table: Table, links: Column): Entries {
  const names = nameColumn(table, links);
  const entry = ({ line, cells }: Row): Entry => {
    // An empty cell stays empty, and is refused. With a prefix it would be an empty code.
    const cell = cells[links.index];
    const text = cell ? withPrefix(links.prefix, cell) : "";
    const name = names && cells[names.index];
    return name ? { line, name, text } : { line, text };
  };
  return { entries: table.body.map(entry), notes: table.titles.map(({ line }) => titleNote(line)) };
}
