// Mathematics in templates: formulas, symbols, exact values and the names of table links.
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { valueLatex } from "../lib/latex.ts";
import type { Value } from "../lib/value.ts";
import { copy } from "./base.ts";
import { typeset } from "./typeset.ts";

/** An integer of this many digits would push its neighbours off a phone's line. */
const LONG_INTEGER = /\d{17,}/g;

/** A value is repeated in `data-value` below this length, which keeps a table of them light. */
const LONGEST_DATA_VALUE = 200;

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/** Such as `8^2_15` or `12n_242`, anywhere in a text. */
const TABLE_NAME = /\b(?<crossings>\d+[an]?)(?:\^(?<components>\d+))?_(?<index>\d+)\b/g;

/** What may stand before and after a table name that is typeset: `mirror(8^2_15{1})`. */
const BEFORE_NAME = /^(mirror\()?$/;
const AFTER_NAME = /^[{}\d,)]*$/;

/** The groups of `TABLE_NAME`. */
interface TableName {
  crossings: string;
  components: string | undefined;
  index: string;
}

function withLineBreaks(pieces: string[]): Node[] {
  return pieces.flatMap((piece, position) =>
    position === 0 ? [typeset(piece)] : [document.createElement("wbr"), typeset(piece)],
  );
}

/** Typesets pieces of a formula, between which a line may break. */
export function math(...pieces: string[]): TemplateResult {
  // A drag renders every frame, and the guard lets an unchanged formula keep its elements.
  return html`<span class="math">${guard(pieces, () => withLineBreaks(pieces))}</span>`;
}

/** A typeset symbol that explains itself on hover or focus. */
export function symbol(latex: string, meaning: string): TemplateResult {
  return html`<span class="symbol" tabindex="0" data-tip=${meaning}>${math(latex)}</span>`;
}

/** A number with a true minus sign. */
export function signed(value: number | bigint | string): string {
  return String(value).replace("-", "−");
}

function shortened(text: string): string {
  return text.replace(
    LONG_INTEGER,
    (digits) => `${digits.slice(0, 5)}…${digits.slice(-4)} (${digits.length} digits)`,
  );
}

/** Text whose long integers are shortened, with a way to copy it whole. */
export function long(value: bigint | string): TemplateResult {
  const whole = String(value);
  const short = shortened(whole);
  if (short === whole) return html`${whole}`;

  const copyWhole = (event: Event): Promise<void> => copy(event, whole);
  return html`<button
    class="long"
    data-tip="Copy all the digits."
    @click=${copyWhole}
  >${short}</button>`;
}

/** An exact value, typeset unless it is too long for that. `plain` is its `formatValue`. */
export function exact(value: Value, plain: string): TemplateResult {
  const shown = shortened(plain) === plain ? math(valueLatex(value)) : long(plain);
  const data = plain.length < LONGEST_DATA_VALUE ? plain : "";
  return html`<span class="exact" data-value=${data}>${shown}</span>`;
}

/** Rewrites digits in another set of ten. */
function inDigits(set: string, digits: string): string {
  return digits.replace(/\d/g, (digit) => set.charAt(Number(digit)));
}

/** A table name with its indices raised and lowered: 8²₁₅. Any other text is left as it is. */
export function prettyName(name: string): string {
  return name.replace(
    TABLE_NAME,
    (_, crossings: string, components: string | undefined, index: string) =>
      crossings + inDigits(SUPERSCRIPTS, components ?? "") + inDigits(SUBSCRIPTS, index),
  );
}

function nameLatex({ crossings, components, index }: TableName): string {
  const raised = components === undefined ? "" : `^{${components}}`;
  return `\\text{${crossings}}_{${index}}${raised}`;
}

/** The same as `prettyName`, but typeset if it is one table name, for where it stands large. */
export function typesetName(name: string): TemplateResult {
  const plain = prettyName(name);
  const [match] = name.matchAll(TABLE_NAME);
  if (!match) return html`${plain}`;

  const before = name.slice(0, match.index);
  const after = name.slice(match.index + match[0].length);
  if (!BEFORE_NAME.test(before) || !AFTER_NAME.test(after)) return html`${plain}`;

  const formula = math(nameLatex(match.groups as unknown as TableName));
  return html`<span role="img" aria-label=${plain}>${before}${formula}${after}</span>`;
}
