import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { ClosedForm } from "../../../pkg/full.js";
import { Component, choice, define, inputs, status } from "../../components/base.ts";
import { signed, typesetName } from "../../components/math.ts";
import "../../components/thumbnail.ts";
import { Computed } from "../../engine/computed.ts";
import { type AppendixRow, appendixB } from "../../lib/appendix.ts";
import type { Figures } from "../desk.ts";
import { decimal } from "../parts/numbers.ts";

/** A page of rows fits a slide. */
const ROWS_ON_PAGE = 3;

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
    writhe ${signed(writhe)}, [${signed(k)}, ${d1}, ${d2}]
    {${coefficients}}${nullity ? `, ν = ${nullity}` : ""}
  `;
}

function remark(row: AppendixRow): unknown {
  const { verdict, evidence, tried, consistent, printed, computed, writhes } = row;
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
    Of the ${tried} choices of directions and mirror, ${consistent || "none"} would meet (30) with
    the printed formula.
    ${writhes.includes(printed.writhe) ? nothing : "None has the printed writhe."}
  `;
}

class Appendix extends Component {
  static override properties = inputs("only", "page");
  declare only: Verdict | undefined;
  /** Counted from 0. With none, all rows are listed. */
  declare page: number | undefined;
  #rows = new Computed<AppendixRow[]>(this);

  constructor() {
    super();
    this.page = 0;
  }

  #pager(rows: number): TemplateResult {
    const { page } = this;
    const turnTo = (wanted: number | undefined) => (): void => {
      this.page = wanted;
    };
    if (page === undefined) return html`<button @click=${turnTo(0)}>Show pages</button>`;
    const pages = Math.max(1, Math.ceil(rows / ROWS_ON_PAGE));
    return html`<span>
      <button ?disabled=${page === 0} @click=${turnTo(page - 1)}>Previous</button>
      ${page + 1} of ${pages}
      <button ?disabled=${page + 1 >= pages} @click=${turnTo(page + 1)}>Next</button>
      <button class="unpresented" @click=${turnTo(undefined)}>Show all</button>
    </span>`;
  }

  #choose(only: Verdict | undefined): void {
    this.only = only;
    this.page &&= 0;
  }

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
      ["writhe", `${count("writhe")} differ in writhe`],
      ["value", `${count("value")} differ in value`],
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
    const chosen = rows.filter((row) => !this.only || row.verdict === this.only);
    const first = (this.page ?? 0) * ROWS_ON_PAGE;
    const onPage = this.page === undefined ? chosen : chosen.slice(first, first + ROWS_ON_PAGE);
    return html`
      <p class="controls bar">
        ${choice("Rows shown", this.only, options, (only) => this.#choose(only))}
        ${this.#pager(chosen.length)}
        ${task.pending || task.error ? status(task) : nothing}
      </p>
      <ol class="rows">
        ${repeat(onPage, (row) => rows.indexOf(row), item)}
      </ol>
    `;
  }
}

define("pk-appendix", Appendix);

export const figures: Figures = {
  appendix: {
    title: "The rows of Appendix B, printed and computed",
    isWide: true,
    draw: () => html`<pk-appendix></pk-appendix>`,
  },
};
