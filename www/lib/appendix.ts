// Appendix B of the paper, recomputed.
//
// The appendix prints a closed form (B1) for each of 123 named links, but no diagrams, so a row
// does not say which orientation or mirror image it means. Each row is therefore held against all
// of them, and is judged by the one that comes nearest.
//
// A row of data/appendix-b.txt, and the formula that it stands for:
//
//   name  D  writhe  k   D₁  D₂  ℓ  terms c_n
//   3_1   3  3       -2  3   3   0  1_0 2_4      e^(−2πi/4) / √3 · (1 + 2·e^(−4πiN/3))
import type { ClosedForm } from "../../pkg/full.js";
import { present } from "./assert.ts";
import type { Link } from "./link.ts";
import { evaluateClosedForm, jonesValues } from "./model.ts";
import { parseLink } from "./parse.ts";
import type { Complex } from "./value.ts";

/** One row of the paper's Appendix B, beside what is computed for it. */
export interface AppendixRow {
  /** Rolfsen's name. */
  name: string;
  printed: ClosedForm & { determinant: number; writhe: number };
  /** The table diagram that comes nearest to the printed row, as text for `parseLink`. */
  link: string;
  computed: ClosedForm & { determinant: number; writhe: number };
  /**
   * `writhe` if only the writhe differs; `value` if no orientation or mirror image has the printed
   * value.
   */
  verdict: "agrees" | "writhe" | "value";
  /** The printed formula and the right side of (30), at N = 2 and 3. */
  evidence: { n: number; printed: Complex; jones: Complex }[];
  /** How many orientations and mirror images were tried. */
  tried: number;
  /** How many of those meet (30) with the printed formula. */
  consistent: number;
  /** The writhe of each of those. */
  writhes: number[];
}

/** What the appendix gives for a link. */
type Entry = AppendixRow["printed"];

/** One orientation or mirror image, held against a printed row. */
interface Candidate extends Pick<AppendixRow, "link" | "computed" | "verdict" | "evidence"> {
  /** Greater for a better match. */
  nearness: number;
}

/** How the printed formula compares with a link's true values, over all N. */
interface Agreement {
  sameValues: boolean;
  sameModuli: boolean;
}

/** Far above the rounding in a printed formula's few terms, and far below any real difference. */
const TOLERANCE = 1e-7;

/** (30) gives I_K(N) from the Jones polynomial at this N and the next. */
const FIRST_JONES_N = 2;

function areClose(a: Complex, b: Complex): boolean {
  return Math.hypot(a.re - b.re, a.im - b.im) < TOLERANCE;
}

function modulus({ re, im }: Complex): number {
  return Math.hypot(re, im);
}

/** A term is printed as c_n, and kept as [n, c]. */
function parseTerm(text: string): [n: number, c: number] {
  const [c, n] = text.split("_");
  return [Number(present(n, "a term to be written c_n")), Number(c)];
}

function parseRow(line: string): { name: string; printed: Entry } {
  const fields = line.split(" ");
  const next = (): string => present(fields.shift(), "seven fields before a row's terms");

  const name = next();
  const printed = {
    determinant: Number(next()),
    writhe: Number(next()),
    k: Number(next()),
    d1: Number(next()),
    d2: Number(next()),
    nullity: Number(next()),
    terms: fields.map(parseTerm),
  };
  return { name, printed };
}

function compareValues(printed: Entry, link: Link): Agreement {
  // Both sides repeat, up to the power of N, within a common multiple of their periods.
  const printedPeriod = 2 * printed.d2;
  const values = link.series(1, printedPeriod * Number(link.period()));

  let sameValues = true;
  let sameModuli = true;
  for (const [index, value] of values.entries()) {
    const claimed = evaluateClosedForm(printed, index + 1);
    sameValues &&= areClose(claimed, value);
    sameModuli &&= Math.abs(modulus(claimed) - modulus(value)) < TOLERANCE;
    // The moduli only rank the failures, and one printed period is enough for that.
    if (!sameValues && index > printedPeriod) break;
  }
  return { sameValues, sameModuli };
}

/** The printed formula beside (30), which tests it by a route that has no Gauss sum in it. */
function jonesEvidence(printed: Entry, link: Link): AppendixRow["evidence"] {
  return jonesValues(link).map(({ right: [re, im] }, index) => {
    const n = FIRST_JONES_N + index;
    return { n, printed: evaluateClosedForm(printed, n), jones: { re, im } };
  });
}

/** The fraction of the computed terms that are printed, with the same c and the same n/D₂. */
function sharedFraction(printed: Entry, computed: Entry): number {
  const isPrinted = ([n, c]: [number, number]): boolean =>
    printed.terms.some(
      ([printedN, printedC]) => printedN * computed.d2 === n * printed.d2 && printedC === c,
    );
  return computed.terms.filter(isPrinted).length / computed.terms.length;
}

/** Each test outweighs all those after it together: values, moduli, writhe, and shared terms. */
function nearnessOf(printed: Entry, computed: Entry, agreement: Agreement): number {
  let nearness = 0;
  if (agreement.sameValues) nearness += 8;
  if (agreement.sameModuli) nearness += 4;
  if (computed.writhe === printed.writhe) nearness += 2;
  return nearness + sharedFraction(printed, computed);
}

function verdictOf(printed: Entry, computed: Entry, agreement: Agreement): AppendixRow["verdict"] {
  if (!agreement.sameValues) return "value";
  return computed.writhe === printed.writhe ? "agrees" : "writhe";
}

async function tryCandidate(printed: Entry, text: string): Promise<Candidate> {
  const link = await parseLink(text);
  const agreement = compareValues(printed, link);
  const evidence = jonesEvidence(printed, link);
  const computed = {
    ...link.closedForm(),
    determinant: Number(link.determinant()),
    writhe: link.writhe,
  };
  link.free();

  const verdict = verdictOf(printed, computed, agreement);
  const nearness = nearnessOf(printed, computed, agreement);
  return { link: text, computed, verdict, evidence, nearness };
}

/** Texts for every orientation of a table's link, each followed by its mirror image. */
async function variantsOf(name: string): Promise<string[]> {
  const link = await parseLink(name);
  const reading = present(link.reading, "a link that is read from a name to have a reading");
  link.free();

  // A name's alternatives are its other orientations, and last its mirror image.
  const others = reading.alternatives.slice(0, -1).map(({ text }) => text);
  const orientations = [reading.name ?? name, ...others];
  return orientations.flatMap((text) => [text, `mirror(${text})`]);
}

function isConsistent({ evidence }: Candidate): boolean {
  return evidence.every(({ printed, jones }) => areClose(printed, jones));
}

async function recompute(line: string): Promise<AppendixRow> {
  const { name, printed } = parseRow(line);

  const candidates: Candidate[] = [];
  for (const text of await variantsOf(name)) candidates.push(await tryCandidate(printed, text));

  const nearest = candidates.reduce((best, other) =>
    other.nearness > best.nearness ? other : best,
  );
  const { link, computed, verdict, evidence } = nearest;
  const tried = candidates.length;
  const consistent = candidates.filter(isConsistent).length;
  const writhes = candidates.map((candidate) => candidate.computed.writhe);
  return { name, printed, link, computed, verdict, evidence, tried, consistent, writhes };
}

/**
 * The 123 rows of the paper's Appendix B, each recomputed as it is asked for.
 *
 * @example
 * for await (const { name, verdict } of appendixB()) {
 *   if (verdict === "value") console.log(`${name} does not have its printed value.`);
 * }
 */
export async function* appendixB(): AsyncGenerator<AppendixRow> {
  const { default: table } = await import("../../data/appendix-b.txt?raw");
  const rows = table.split("\n").filter((line) => line !== "" && !line.startsWith("#"));
  for (const row of rows) yield await recompute(row);
}
