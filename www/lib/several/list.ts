// A list: one link on each line, perhaps under a title, or under a heading such as "DT code".
import { type Entries, titleNote } from "./entries.ts";
import { isNumber, type Probe, prefixFor, probe, SAMPLE, withPrefix } from "./probe.ts";
import type { Line } from "./rows.ts";

/** The number of labels on a line that could be a row of a PD code, and else 0. */
function labelCount({ text }: Line): number {
  const isRow = /^\W*(pd\W*)?(x[pm]?)?[^a-z^_-]*$/i.test(text) && !/^\W*\[\[.*\]\]\W*$/.test(text);
  return isRow ? (text.match(/[\d.]+/g) ?? []).length : 0;
}

/** Whether the lines are mostly PD tuples, whole or damaged. Each would also pass for a braid. */
function looksLikeTuples(lines: Line[]): boolean {
  const isAColumnOff = (line: Line): boolean =>
    !/[[({]/.test(line.text) && [3, 5].includes(labelCount(line));
  if (lines.length > 2 && lines.every(isAColumnOff)) return true;
  const tuples = lines.filter((line) => labelCount(line) === 4).length;
  return tuples > 1 && 2 * tuples >= lines.length;
}

async function countLinks(texts: string[]): Promise<number> {
  const probes = await Promise.all(texts.map(probe));
  return probes.filter(({ isLink }) => isLink).length;
}

/** Whether the lines are separate links, and not one link that `whole` is the reading of. */
export async function isList(lines: Line[], whole: Probe): Promise<boolean> {
  const prefix = lines[0] && prefixFor(lines[0].text);
  const body = prefix ? lines.slice(1) : lines;
  if (body.length < 2) return false;
  const sample = body.slice(0, SAMPLE).map(({ text }) => text);

  if (looksLikeTuples(body) && (!prefix || prefix === "pd")) {
    const areDtCodes = (await countLinks(sample.map((text) => `dt: ${text}`))) === sample.length;
    return areDtCodes && (!whole.isLink || whole.isBraid);
  }
  const candidates = prefix === "conway" ? sample : sample.filter((text) => !isNumber(text));
  const alone = await countLinks(candidates.map((text) => withPrefix(prefix, text)));
  if (!whole.isLink) return alone >= 1;
  // Lines of braids, and of Conway's symbols, run together into a longer one.
  return alone >= 2 && (whole.hasTitle || whole.isBraid || prefix === "conway");
}

/** Whether a line is words, and not an attempt at a link. */
async function isTitle(text: string): Promise<boolean> {
  if (!/\p{L}{3}/u.test(text) || /[[{]|\d[ ,;]+-?\d+[ ,;]+-?\d/.test(text)) return false;
  const outcome = await probe(text);
  return !outcome.isLink && !outcome.error.repair;
}

export async function entriesOfList(lines: Line[]): Promise<Entries> {
  const notes: string[] = [];
  let prefix: string | undefined;
  let first = 0;
  // The last line is never a title, so that a file of nothing but words is refused.
  for (const { line, text } of lines.slice(0, -1)) {
    const named = prefixFor(text);
    if (named === undefined && !(await isTitle(text))) break;
    if (named === undefined) notes.push(titleNote(line));
    prefix = named ?? prefix;
    first++;
  }
  const entry = ({ line, text }: Line): Line => ({ line, text: withPrefix(prefix, text) });
  return { entries: lines.slice(first).map(entry), notes };
}
