import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { ClosedForm } from "../../pkg/full.js";
import { Component, choice, define, inputs, status } from "../components/base.ts";
import { signed, typesetName } from "../components/math.ts";
import "../components/thumbnail.ts";
import { Computed } from "../engine/computed.ts";
import { type AppendixRow, appendixB } from "../lib/appendix.ts";
import { decimal, equation, m } from "./figures.ts";
import type { Lesson } from "./lesson.ts";

type Verdict = AppendixRow["verdict"];

function listed({
  k,
  d1,
  d2,
  nullity,
  terms,
  writhe,
}: ClosedForm & { writhe: number }): TemplateResult {
  const coefficients = terms.map(([n, c], at) => html`${at ? ", " : ""}${c}<sub>${n}</sub>`);
  return html`
    <i>w</i> = ${signed(writhe)}, [${signed(k)}, ${d1}, ${d2}]
    {${coefficients}}${nullity ? `, ℓ = ${nullity}` : ""}
  `;
}

function remark({ verdict, evidence, tried, consistent, printed, computed }: AppendixRow): unknown {
  if (verdict === "agrees") return html`<b>✓ Agrees.</b>`;
  const sides = evidence.map(
    ({ n, printed, jones }) => html`
      At N = ${n} the printed formula gives ${decimal(printed)}, and (30) gives ${decimal(jones)}.
    `,
  );
  if (verdict === "writhe")
    return html`
      <b>△ The value agrees; the writhe differs.</b>
      It is printed as ${signed(printed.writhe)}, and the table’s diagram with this value has
      ${signed(computed.writhe)}.
      ${sides}
    `;
  return html`
    <b>✗ The value differs.</b>
    ${sides}
    Of the ${tried} orientations and mirror images, ${consistent || "none"} would meet (30) with the
    printed formula.
  `;
}

class Appendix extends Component {
  static override properties = inputs("only");
  declare only: Verdict | undefined;
  #rows = new Computed<AppendixRow[]>(this);

  protected override render(): TemplateResult {
    const task = this.#rows.of([], async ({ signal }, show) => {
      const rows: AppendixRow[] = [];
      for await (const row of appendixB()) {
        rows.push(row);
        if (rows.length % 4) continue;
        show([...rows]);
        await new Promise((resolve) => setTimeout(resolve));
        signal?.throwIfAborted();
      }
      return rows;
    });
    const rows = task.value ?? [];
    const count = (verdict: Verdict): number =>
      rows.filter((row) => row.verdict === verdict).length;
    const options: [Verdict | undefined, string][] = [
      [undefined, `All ${rows.length}`],
      ["agrees", `${count("agrees")} agree`],
      ["writhe", `${count("writhe")} writhes`],
      ["value", `${count("value")} values`],
    ];
    const item = (row: AppendixRow): TemplateResult => html`
      <li data-verdict=${row.verdict}>
        <a href="#link=${encodeURIComponent(row.link)}">
          <pk-thumbnail .link=${row.link} .seen=${!task.pending}></pk-thumbnail>
          ${typesetName(row.name)}
        </a>
        <div>
          <p><span class="muted">Printed</span> ${listed(row.printed)}</p>
        </div>
        <div>
          <p><span class="muted">Computed</span> ${listed(row.computed)}</p>
        </div>
        <p class="remark">${remark(row)}</p>
      </li>
    `;
    return html`
      <p class="controls bar">
        ${choice("Rows shown", this.only, options, (only) => (this.only = only))}
        ${task.pending || task.error ? status(task) : nothing}
      </p>
      <ol class="rows">
        ${repeat(
          rows.filter((row) => !this.only || row.verdict === this.only),
          (row) => rows.indexOf(row),
          item,
        )}
      </ol>
    `;
  }
}

define("pk-appendix", Appendix);

export const lesson: Lesson = {
  title: "Appendix B, recomputed",
  summary: "The paper’s table of 123 rows, checked in your browser.",
  link: "8^2_15",
  fixedLink: true,
  task:
    "Show only the rows whose values differ, and compare the sizes of the two numbers at N = 2 " +
    "and 3. What kind of slip would change a phase and leave the size alone?",
  sections: () => [
    [
      "Reading the table",
      () => html`
        <p>
          Wu, Pant and King tabulated the closed form for every link of up to eight crossings,
          reading each matrix off a drawing. A row ${m`[k, D_1, D_2]`} followed by terms ${m`c_n`}
          stands for
        </p>
        ${equation(
          m`I_K(N) = \frac{N^{\ell/2}}{\sqrt{D_1}} e^{\pi i k/4} \sum_n c_n e^{-\pi i n N/D_2}`,
          "B1",
        )}
        <p>
          The writhe ${m`w`} tells which orientation is meant. Here each printed row is held against
          every orientation and mirror image of the link in KnotInfo or LinkInfo, for a whole period
          of ${m`N`}, and shown beside the nearest. Formulas that look different may be equal, since
          the computed ones are in lowest terms.
        </p>
        <p>
          Most rows agree exactly. A few differ, as is natural in so long a table, and nothing in
          the paper’s argument rests on them. The paper itself supplies the means to tell: by its
          equation (30), the values at ${m`N = 2`} and ${m`3`} must be those of the Jones
          polynomial.
        </p>
      `,
    ],
    ["The rows", () => html`<pk-appendix></pk-appendix>`],
  ],
};
