// <pk-shading>: one shading's graph, matrix, numbers and closed form, all from its own matrix.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { ClosedForm } from "../../pkg/full.js";
import { compute } from "../engine/compute.ts";
import { Computed } from "../engine/computed.ts";
import { type Facts, QUICK } from "../engine/jobs.ts";
import { pictureOf, type Subject, sizeOf } from "../engine/subject.ts";
import { closedFormLatex, closedFormPieces } from "../lib/latex.ts";
import type { Which } from "../lib/picture.ts";
import { Component, define, inputs, status } from "./base.ts";
import "./diagram.ts";
import { long, math, signed, symbol } from "./math.ts";
import { goeritzMatrix } from "./matrix.ts";

export const SHADING_NAMES = ["Shading A", "Shading B"] as const;
export const INVARIANT =
  "The chiral Potts invariant of the link K for spins with N states. It does not depend on the diagram or the shading.";
const TERMS_SHOWN = 7;
const TERMS_UNFOLDED = 400;

export class ShadingPanel extends Component {
  static override properties = inputs("subject", "which", "panels", "live", "unfolded");
  declare subject: Subject;
  declare which: Which;
  declare panels: readonly string[];
  /** Whether the subject is being dragged. */
  declare live: boolean | undefined;
  declare unfolded: boolean;
  #facts = new Computed<Facts>(this);
  #form = new Computed<ClosedForm | string>(this);

  /** For the highlighter. */
  get facts(): Facts | undefined {
    return this.#facts.value;
  }

  #numbers({ zeta, eta, determinant, nullity, dualComponents }: Facts): TemplateResult {
    const fact = (name: string, latex: string, meaning: string, value: unknown): TemplateResult =>
      html`<span>${symbol(latex, meaning)} = <span data-fact=${name}>${value}</span></span>`;
    return html`<p class="facts" data-step="Matrix">
      ${fact("zeta", "\\zeta", "The number of crossings of type u₊ less the number of type u₋.", signed(zeta))}
      ${fact("eta", "\\eta", "The signature of M: its positive eigenvalues less its negative ones. η − ζ is the link’s signature.", signed(eta))}
      ${fact("D", "D", "The size of the determinant of M, and the number of terms in the closed form.", long(determinant))}
      ${fact("nullity", "\\ell", "The nullity of M: the number of its zero eigenvalues.", nullity)}
      ${fact("cD", "c_D", "The number of connected pieces of the other shading’s graph.", dualComponents)}
    </p>`;
  }

  #formula({ determinant }: Facts): TemplateResult {
    const { subject, which } = this;
    const task = this.#form.of([subject.linkKey, which], (context) =>
      compute(context, "closedForm", subject, which, determinant),
    );
    const form = task.value;
    if (typeof form === "string")
      return html`<span class="muted">${form} The plot does not need it.</span>`;
    if (!form) return html`${status(task)}`;
    const most = this.unfolded
      ? TERMS_UNFOLDED
      : TERMS_SHOWN + Number(form.terms.length === TERMS_SHOWN + 1);
    const fold = html`<button class="quiet" aria-expanded=${!!this.unfolded} @click=${() => (this.unfolded = !this.unfolded)}>${this.unfolded ? "fewer" : `${form.terms.length} terms`}</button>`;
    const typeset = (): TemplateResult =>
      html`<span data-latex=${form.terms.length < 50 ? closedFormLatex(form) : nothing}>${symbol("I_K(N)", INVARIANT)}${math("{}={}", ...closedFormPieces(form, most))}</span>`;
    return html`${guard([form, most], typeset)} ${form.terms.length > TERMS_SHOWN + 1 ? fold : nothing}`;
  }

  protected override render(): TemplateResult {
    const { subject, which, panels } = this;
    const task = this.#facts.of([subject.key, which], (context) =>
      compute(context, "facts", subject, which),
    );
    const [facts, name] = [task.value, SHADING_NAMES[which]];
    const graph = html`<pk-diagram part="graph" data-step="Graph" .subject=${subject} .live=${this.live} .label=${`The signed graph of ${name}`}
      .options=${{ shading: which, diagram: false, labels: subject.crossings <= 16, weight: 0.62 }}></pk-diagram>`;
    const meaning =
      "The Goeritz matrix. Off the diagonal, it adds the signs of the edges between two vertices. The hollow vertex is left out.";
    const table = html`<div class="equation" part="matrix" data-step="Matrix">
      ${symbol("M", meaning)} = ${facts ? guard([facts], () => goeritzMatrix(facts, `The Goeritz matrix of ${name}`)) : status(task)}
    </div>`;
    const [hasGraph, hasMatrix] = [
      panels.includes("graph") && pictureOf(subject) && sizeOf(subject) <= QUICK,
      panels.includes("matrix"),
    ];
    return html`${hasGraph || hasMatrix ? html`<div class="pair">${hasGraph ? graph : nothing}${hasMatrix ? table : nothing}</div>` : nothing}
      ${facts && hasMatrix ? guard([facts], () => this.#numbers(facts)) : nothing}
      ${facts && panels.includes("formula") ? html`<p class="formula" part="formula" data-step="Formula">${this.#formula(facts)}</p>` : nothing}`;
  }
}

define("pk-shading", ShadingPanel);
