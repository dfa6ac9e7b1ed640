// Formulas in lessons. Throughout, a, b, c and d are the spins of faces, and each has its colour.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { typeset } from "../../components/typeset.ts";

export type Spin = "a" | "b" | "c" | "d";

/** The entry of the strands' palette for each. */
export const TINTS: Record<Spin, number> = { a: 1, b: 2, c: 3, d: 4 };

function tinted(latex: string): MathMLElement {
  const element = typeset(latex);
  // A letter with an index, such as c_D, is another symbol.
  for (const letter of element.querySelectorAll("mi:not(msub > :first-child)")) {
    const tint = TINTS[letter.textContent as Spin];
    if (tint) letter.classList.add(`tint${tint}`);
  }
  return element;
}

/** A line may break at each `\;`. */
export function formula(latex: string): TemplateResult {
  const pieces = (): Node[] =>
    latex.split("\\;").flatMap((piece, index) => {
      const element = tinted(piece);
      return index === 0 ? [element] : [document.createElement("wbr"), element];
    });
  return html`<span class="math">${guard([latex], pieces)}</span>`;
}

/** Typesets LaTeX written as it is, with no doubled backslashes. */
export function m(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  return formula(String.raw(strings, ...values));
}

/** A displayed equation with the paper's number. */
export function equation(content: unknown, number?: string): TemplateResult {
  return html`<p class="display">
    <span>${content}</span>
    ${number ? html`<span class="muted">(${number})</span>` : nothing}
  </p>`;
}

/** The crossing types as the core names them, in the order of the tables of weights. */
export const TYPES = ["u+", "u-", "ubar+", "ubar-"] as const;
export type CrossingType = (typeof TYPES)[number];

export const TYPE_LATEX: Record<CrossingType, string> = {
  "u+": "u_+",
  "u-": "u_-",
  "ubar+": "\\bar u_+",
  "ubar-": "\\bar u_-",
};
