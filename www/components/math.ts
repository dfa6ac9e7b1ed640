// Typesetting: the small part of LaTeX that this project writes, as native MathML.
import { html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { valueLatex } from "../lib/latex.ts";
import type { Value } from "../lib/value.ts";
import { copy } from "./base.ts";

const LETTERS: Record<string, string> = {
  pi: "π",
  zeta: "ζ",
  eta: "η",
  ell: "ℓ",
  omega: "ω",
  epsilon: "ε",
  delta: "δ",
  lambda: "λ",
  Delta: "Δ",
  nabla: "∇",
  infty: "∞",
};
const SIGNS: Record<string, string> = {
  cdots: "⋯",
  cdot: "⋅",
  sum: "∑",
  prod: "∏",
  pm: "±",
  mp: "∓",
  in: "∈",
  to: "→",
  ne: "≠",
  sqcup: "⊔",
  oplus: "⊕",
  "#": "#",
};
const TOKEN = /\\text\{[^}]*\}|\\[a-zA-Z]+|\\.|\d+(?:\.\d+)?|\S/g;

const escaped = (text: string): string => text.replace(/[<>&]/g, (c) => `&#${c.charCodeAt(0)};`);

function toMathml(source: string): string {
  const tokens = (source.match(TOKEN) ?? []).reverse();
  // The token before, and how deep in scripts it is: a sign is tight when it has no left side, or stands in a script.
  let [previous, depth] = ["", 0];
  const script = (): string => {
    depth++;
    const content = atom();
    depth--;
    return content;
  };
  const row = (): string => {
    let content = "";
    while (tokens.length > 0 && tokens.at(-1) !== "}") {
      const base = atom();
      const scripts: Record<string, string> = {};
      while (tokens.at(-1) === "_" || tokens.at(-1) === "^") scripts[tokens.pop() ?? ""] = script();
      const tag = `m${scripts._ ? "sub" : ""}${scripts["^"] ? "sup" : ""}`;
      content +=
        tag === "m" ? base : `<${tag}>${base}${scripts._ ?? ""}${scripts["^"] ?? ""}</${tag}>`;
    }
    previous = tokens.pop() ?? "";
    return content;
  };
  const atom = (): string => {
    const token = tokens.pop() ?? "";
    const [name, unary] = [token.slice(1), "(=,[".includes(previous) && "+-".includes(token)];
    previous = token;
    if (token === "{") return `<mrow>${row() || "<mi></mi>"}</mrow>`;
    if (token === "\\frac") return `<mfrac>${atom()}${atom()}</mfrac>`;
    if (token === "\\sqrt") return `<msqrt>${atom()}</msqrt>`;
    // As one letter, since a separate accent sits well only in some fonts.
    if (token === "\\bar") return atom().replace("</mi>", "\u0304</mi>").normalize();
    if (token === "\\,") return '<mspace width="0.25em"></mspace>';
    if (token === "\\quad") return '<mspace width="1em"></mspace>';
    if (token.startsWith("\\text{"))
      return `<mtext>${escaped(token.slice(6, -1)).replaceAll(" ", "\u00a0")}</mtext>`;
    if (/^\d/.test(token)) return `<mn>${token}</mn>`;
    if (LETTERS[name] || /^[a-z]$/i.test(token))
      return `<mi${/^(Delta|nabla)$/.test(name) ? ' mathvariant="normal"' : ""}>${LETTERS[name] ?? token}</mi>`;
    const tight =
      unary || depth > 0 || "()/|[]".includes(token)
        ? ' stretchy="false" lspace="0" rspace="0"'
        : "";
    return `<mo${tight}>${SIGNS[name] ?? escaped(token.replace("-", "−").replace("'", "′"))}</mo>`;
  };
  return `<math>${row()}</math>`;
}

/** Typesets pieces of a formula, between which a line may break. */
export function math(...pieces: string[]): TemplateResult {
  return html`<span class="math">${unsafeHTML(pieces.map(toMathml).join("<wbr>"))}</span>`;
}

/** A typeset symbol that explains itself on hover or focus. */
export function symbol(latex: string, meaning: string): TemplateResult {
  return html`<span class="symbol" tabindex="0" data-tip=${meaning}>${math(latex)}</span>`;
}

export function signed(value: number | bigint | string): string {
  return String(value).replace("-", "−");
}

const shortened = (text: string): string =>
  text.replace(
    /\d{17,}/g,
    (digits) => `${digits.slice(0, 5)}…${digits.slice(-4)} (${digits.length} digits)`,
  );

/** Text whose long integers are shortened, with a way to copy it whole. */
export function long(value: bigint | string): TemplateResult {
  const text = String(value);
  if (shortened(text) === text) return html`${text}`;
  return html`<button class="long" data-tip="Copy all the digits." @click=${(event: Event) => copy(event, text)}>${shortened(text)}</button>`;
}

/** An exact value, typeset unless it is too long for that. */
export function exact(value: Value, plain: string): TemplateResult {
  return html`<span class="exact" data-value=${plain.length < 200 ? plain : ""}>${shortened(plain) === plain ? math(valueLatex(value)) : long(plain)}</span>`;
}

/** A table name with its indices raised and lowered: 8²₁₅. Any other text is left as it is. */
export function prettyName(name: string): string {
  const shifted = (digits: string, set: string): string =>
    digits.replace(/\d/g, (digit) => set[Number(digit)] ?? "");
  return name.replace(
    /\b(\d+[an]?)(?:\^(\d+))?_(\d+)\b/g,
    (_, stem, top = "", index) => stem + shifted(top, "⁰¹²³⁴⁵⁶⁷⁸⁹") + shifted(index, "₀₁₂₃₄₅₆₇₈₉"),
  );
}

/** The same, typeset, for where it stands large. */
export function typesetName(name: string): TemplateResult {
  const [, before = "", stem, top, index, after = ""] =
    /^(mirror\()?(\d+[an]?)(?:\^(\d+))?_(\d+)([{}\d,)]*)$/.exec(name) ?? [];
  if (!stem) return html`${prettyName(name)}`;
  return html`<span role="img" aria-label=${prettyName(name)}>${before}${math(`\\text{${stem}}_{${index}}${top ? `^{${top}}` : ""}`)}${after}</span>`;
}
