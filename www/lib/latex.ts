// Results as LaTeX. The page typesets these same strings.
import type { ClosedForm } from "../../pkg/full.js";
import type { Polynomial } from "./link.ts";
import { formatValue, type Value } from "./value.ts";

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** e^(iπ·top/bottom) in lowest terms, with `variable` beside the π. */
function phase(top: number, bottom: number, variable = ""): string {
  const common = gcd(top, bottom);
  const [size, over] = [Math.abs(top) / common, bottom / common];
  return `e^{${top < 0 ? "-" : ""}${size === 1 ? "" : size}\\pi i${variable}${over === 1 ? "" : `/${over}`}}`;
}

/** The right side of (B1), in pieces between which a line may break. Terms beyond `most` become dots. */
export function closedFormPieces(
  { k, d1, d2, nullity, terms }: ClosedForm,
  most = Infinity,
): string[] {
  const root = Math.sqrt(d1);
  const power =
    ["1", "\\sqrt{N}", "N"][nullity] ?? `N^{${nullity % 2 ? `${nullity}/2` : nullity / 2}}`;
  const size =
    d1 === 1
      ? nullity
        ? power
        : ""
      : `\\frac{${power}}{${Number.isInteger(root) ? root : `\\sqrt{${d1}}`}}`;
  const front = size + (k === 0 ? "" : phase(k, 4));
  const waves = terms
    .slice(0, most)
    .map(([n, c]) => (n === 0 ? `${c}` : `${c === 1 ? "" : c}${phase(-n, d2, " N")}`));
  if (terms.length > most) waves.push("\\cdots");
  if (waves.length === 1) return [front && waves[0] === "1" ? front : front + waves[0]];
  const pieces = waves.map((wave, at) => (at === 0 ? wave : `{}+${wave}`));
  return front ? [`${front}(${pieces[0]}`, ...pieces.slice(1, -1), `${pieces.at(-1)})`] : pieces;
}

export function closedFormLatex(form: ClosedForm): string {
  return `I_K(N) = ${closedFormPieces(form).join(" ").replaceAll("{}+", "+ ")}`;
}

export function valueLatex(value: Value): string {
  return formatValue(value)
    .replaceAll("−", "-")
    .replace(/√(\d+)/, "\\sqrt{$1}")
    .replace(/·?e\^\((.*)π(.*)\)/, "e^{$1\\pi $2}");
}

/** A polynomial term by term. */
export function polynomialPieces(terms: Polynomial, variable: string): string[] {
  if (terms.length === 0) return ["0"];
  return terms.map(([power, c], at) => {
    const size = c < 0n ? -c : c;
    const exponent = Number.isInteger(power) ? power : `${2 * power}/2`;
    const monomial = power === 0 ? "" : power === 1 ? variable : `${variable}^{${exponent}}`;
    const sign = at === 0 ? (c < 0n ? "-" : "") : c < 0n ? "{}-" : "{}+";
    return `${sign}${size === 1n && monomial ? "" : size}${monomial}`;
  });
}

export function matrixText(rows: number[][], syntax: "latex" | "sage" | "mathematica"): string {
  const list = (open: string, close: string): string =>
    open + rows.map((row) => open + row.join(", ") + close).join(", ") + close;
  if (syntax === "sage") return `matrix(ZZ, ${rows.length}, ${rows.length}, ${list("[", "]")})`;
  if (syntax === "mathematica") return list("{", "}");
  // An array, since amsmath's matrices stop at ten columns.
  const body = rows.map((row) => row.join(" & ")).join(" \\\\\n");
  return `\\left(\\begin{array}{${"r".repeat(Math.max(1, rows.length))}}\n${body}\n\\end{array}\\right)`;
}
