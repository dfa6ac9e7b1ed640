// Appendix B of the paper, recomputed. The printed rows give no diagrams, so each is held against every
// orientation and mirror image of its link.
import type { ClosedForm } from "../../pkg/full.js";
import type { Link } from "./link.ts";
import { evaluateClosedForm, jonesValues } from "./model.ts";
import { parseLink } from "./parse.ts";
import type { Complex } from "./value.ts";

export interface AppendixRow {
  /** Rolfsen's name. */
  name: string;
  printed: ClosedForm & { determinant: number; writhe: number };
  /** The table diagram that comes nearest to the printed row, as text for `parseLink`. */
  link: string;
  computed: ClosedForm & { determinant: number; writhe: number };
  /** `writhe` if only the writhe differs; `value` if no orientation or mirror image has the printed value. */
  verdict: "agrees" | "writhe" | "value";
  /** The printed formula and the right side of (30), at N = 2 and 3. */
  evidence: { n: number; printed: Complex; jones: Complex }[];
  /** Of the orientations and mirror images tried, how many meet (30) with the printed formula. */
  tried: number;
  consistent: number;
}

const close = (a: Complex, b: Complex): boolean => Math.hypot(a.re - b.re, a.im - b.im) < 1e-7;
const modulus = (z: Complex): number => Math.hypot(z.re, z.im);

function judge(
  name: string,
  printed: AppendixRow["printed"],
  link: Link,
  text: string,
): AppendixRow & { rank: number } {
  // Both sides repeat, up to the power of N, within a common multiple of their periods.
  const values = link.series(1, 2 * printed.d2 * Number(link.period()));
  let [agrees, sameSize] = [true, true];
  for (const [k, value] of values.entries()) {
    const own = evaluateClosedForm(printed, k + 1);
    agrees &&= close(own, value);
    sameSize &&= Math.abs(modulus(own) - modulus(value)) < 1e-7;
    if (!agrees && k > 2 * printed.d2) break;
  }
  const evidence = jonesValues(link).map(({ right: [re, im] }, k) => ({
    n: k + 2,
    printed: evaluateClosedForm(printed, k + 2),
    jones: { re, im },
  }));
  const computed = {
    ...link.closedForm(),
    determinant: Number(link.determinant()),
    writhe: link.writhe,
  };
  const shared = computed.terms.filter(([n, c]) =>
    printed.terms.some(([m, d]) => m * computed.d2 === n * printed.d2 && c === d),
  );
  const sameWrithe = link.writhe === printed.writhe;
  const verdict = !agrees ? "value" : sameWrithe ? "agrees" : "writhe";
  const rank =
    8 * Number(agrees) +
    4 * Number(sameSize) +
    2 * Number(sameWrithe) +
    shared.length / computed.terms.length;
  const consistent = Number(evidence.every((side) => close(side.printed, side.jones)));
  return { name, printed, link: text, computed, verdict, evidence, tried: 1, consistent, rank };
}

/** The 123 rows, one by one. */
export async function* appendixB(): AsyncGenerator<AppendixRow> {
  const table = (await import("../../data/appendix-b.txt?raw")).default;
  for (const line of table.split("\n").filter((line) => line && !line.startsWith("#"))) {
    const [name = "", ...fields] = line.split(" ");
    const [determinant = 0, writhe = 0, k = 0, d1 = 1, d2 = 1, nullity = 0] = fields.map(Number);
    const terms = fields
      .slice(6)
      .map((term) => term.split("_").map(Number).reverse() as [number, number]);
    const first = await parseLink(name);
    const orientations = [
      first.reading?.name ?? name,
      ...(first.reading?.alternatives.slice(0, -1) ?? []).map(({ text }) => text),
    ];
    const judged = [];
    for (const text of orientations.flatMap((text) => [text, `mirror(${text})`])) {
      const link = await parseLink(text);
      judged.push(judge(name, { determinant, writhe, k, d1, d2, nullity, terms }, link, text));
      link.free();
    }
    const { rank: _, ...best } = judged.reduce((a, b) => (b.rank > a.rank ? b : a));
    yield {
      ...best,
      tried: judged.length,
      consistent: judged.filter((row) => row.consistent).length,
    };
  }
}
