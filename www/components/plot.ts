// <pk-plot>: I_K(N) against N, with its controls, its table and the exact value at any N.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Context, compute } from "../engine/compute.ts";
import { Computed } from "../engine/computed.ts";
import { jobs } from "../engine/jobs.ts";
import type { Subject } from "../engine/subject.ts";
import { POINTS_PLOTTED, type View } from "../lib/document.ts";
import { messageOf } from "../lib/error.ts";
import type { Which } from "../lib/picture.ts";
import { formatValue, logModulus, parseN, type Value } from "../lib/value.ts";
import { choice, define, inputs, SessionView, status, textOf } from "./base.ts";
import type { RangeChange } from "./chart.ts";
import "./chart.ts";
import { legendMark } from "./marks.ts";
import { exact, long, prettyName, signed, symbol } from "./math.ts";
import { INVARIANT } from "./shading.ts";

const PAGE = 100;
const MODES: [View["plot"], string, string][] = [
  ["parts", "Re, Im", "Real and imaginary parts."],
  ["polar", "Modulus, phase", "Every value is 0, or a square root times an eighth root of unity."],
  ["plane", "Plane", "The values as points of the complex plane."],
  ["table", "Table", "The same values, exactly."],
];

/** The values over a range. For a large diagram they come in growing batches, so that the plot fills in. */
function series(
  context: Context,
  subject: Subject,
  which: Which,
  { from, to }: View,
  show: (values: Value[]) => void,
): Value[] | Promise<Value[]> {
  if (jobs.series.quick?.(subject, which, from, to))
    return compute(context, "series", subject, which, from, to);
  return (async () => {
    let values: Value[] = [];
    while (from + values.length <= to) {
      const start = from + values.length;
      values = values.concat(
        await compute(
          { signal: context.signal },
          "series",
          subject,
          which,
          start,
          Math.min(to, start + Math.min(values.length + 3, 20_000)),
        ),
      );
      context.report?.(values.length / (to - from + 1));
      show(values);
    }
    return values;
  })();
}

export class Plot extends SessionView {
  static override properties = inputs("at", "typed", "problem", "page");
  /** The N pointed at, and the one typed in its place. */
  declare at: number | undefined;
  declare typed: string | undefined;
  declare problem: string | undefined;
  declare page: number | undefined;
  #values = new Computed<Value[]>(this);
  #others = new Computed<Value[][]>(this);
  #period = new Computed<bigint | string>(this);
  #single = new Computed<Value[]>(this);

  /** For export: the name and values of each link. */
  get series(): [string, Value[]][] {
    const { title, view } = this.session.document;
    return [
      [title || "This link", this.#values.value ?? []],
      ...(this.#others.value ?? []).map((values, k): [string, Value[]] => [
        view.compare[k] ?? "",
        values,
      ]),
    ];
  }

  #setRange(from: number, to: number): void {
    const valid = Number.isSafeInteger(from) && Number.isSafeInteger(to) && from >= 1 && to >= from;
    this.problem = !valid
      ? "The range must be whole numbers from 1 up, below 2^53. Any single N up to 2^63 − 1 can be typed below."
      : to - from >= POINTS_PLOTTED
        ? "At most 100,000 values are plotted."
        : undefined;
    this.page = 0;
    if (!this.problem) this.session.setView({ from, to });
  }

  #change({ factor = 1, about, by = 0 }: RangeChange): void {
    const { from, to } = this.session.view;
    const count = Math.max(
      2,
      Math.min(POINTS_PLOTTED, (factor > 1 ? Math.ceil : Math.floor)((to - from + 1) * factor)),
    );
    const fixed = about ?? from;
    const start = Math.max(1, Math.round(fixed - (fixed - from) * factor) + by);
    this.#setRange(start, start + count - 1);
  }

  #rangeField(label: string, value: number, set: (value: number) => void): TemplateResult {
    const change = (event: Event): void => {
      try {
        set(Number(parseN(textOf(event))));
      } catch (error) {
        this.problem = messageOf(error);
      }
    };
    return html`<input aria-label=${label} inputmode="numeric" size=${Math.max(2, String(value).length)} .value=${String(value)} @change=${change}>`;
  }

  #table(): TemplateResult {
    const [{ from }, all] = [this.session.view, this.series];
    const count = all[0]?.[1].length ?? 0;
    const start = Math.min((this.page ?? 0) * PAGE, Math.max(0, count - 1));
    const decimal = (x: number): string =>
      Number.isFinite(x) ? signed(Number(x.toPrecision(6))) : "too large";
    const row = (
      own: Value,
      i: number,
    ): TemplateResult => html`<tr><th scope="row">${from + start + i}</th>
      ${all.map(([, values]) => values[start + i]).map((value) => html`<td>${value && exact(value, formatValue(value))}</td>`)}
      <td>${decimal(own.re)}</td><td>${decimal(own.im)}</td></tr>`;
    const turn = (by: number, label: string, off: boolean): TemplateResult =>
      html`<button ?disabled=${off} @click=${() => (this.page = (this.page ?? 0) + by)}>${label}</button>`;
    return html`<div class="values" tabindex="0" role="group" aria-label="The values as a table"><table>
        <thead><tr><th>N</th>${all.map(([name]) => html`<th>${all.length > 1 ? prettyName(name) : "Exact value"}</th>`)}<th>Real</th><th>Imaginary</th></tr></thead>
        <tbody>${all[0]?.[1].slice(start, start + PAGE).map(row)}</tbody>
      </table>${count > PAGE ? html`<p>${turn(-1, "Earlier", start === 0)} ${turn(1, "Later", start + PAGE >= count)}</p>` : nothing}</div>`;
  }

  #readout(subject: Subject, which: Which): TemplateResult {
    const [{ from, to }, all] = [this.session.view, this.series];
    const at = Math.max(from, Math.min(to, this.at ?? 3));
    const typed = this.typed;
    const single = this.#single.of([subject.linkKey, typed], (context) =>
      typed === undefined
        ? []
        : compute(context, "series", subject, which, parseN(typed), parseN(typed)),
    );
    const values =
      typed === undefined ? all.map(([, list]) => list[at - from]) : (single.value ?? []);
    const text = typed ?? String(at);
    const shown = (value: Value | undefined, k: number): TemplateResult =>
      html`<span>${all.length > 1 ? html`<svg class="legend" aria-hidden="true">${legendMark(k)}</svg>${prettyName(all[k]?.[0] ?? "")}: ` : nothing}${value && exact(value, formatValue(value))}</span>`;
    return html`<p class="readout"><span><span class="math"><i>I</i></span>(<input aria-label="Any single N" data-tip="Type any N up to 2^63 − 1, such as 10^18."
        size=${Math.max(1, text.length)} .value=${live(text)} @input=${(event: Event) => (this.typed = textOf(event))}>) =</span>
      <output>${values.map(shown)}${typed?.trim() ? status(single) : nothing}</output></p>`;
  }

  /** A drag that only bends a strand changes nothing here. */
  protected override relevant(): unknown[] {
    return [this.session.subject?.key, this.session.document];
  }

  protected override render(): TemplateResult {
    const { subject, view } = this.session;
    if (!subject) return html`<p class="muted empty">The plot appears when a loop is closed.</p>`;
    const { from, to, plot, compare } = view;
    const which = view.shading === 1 ? 1 : 0;
    // Values are computed afresh from each new matrix, unless that would blank the plot during an isotopy.
    const key = jobs.series.quick?.(subject, which, from, to) ? subject.key : subject.linkKey;
    const values = this.#values.of([key, which, from, to], (context, show) =>
      series(context, subject, which, view, show),
    );
    const other = async (context: Context, text: string): Promise<Value[]> =>
      series(context, (await compute(context, "read", text)).subject, 0, view, () => {});
    const others = this.#others.of([compare, from, to], (context) =>
      compare.length ? Promise.all(compare.map((text) => other(context, text))) : [],
    );
    const period = this.#period.of([subject.linkKey], (context) =>
      compute(context, "period", subject),
    ).value;
    const all = this.series.map(([, list]) => list);
    const digits = all.reduce(
      (most, list) => list.reduce((own, value) => Math.max(own, logModulus(value)), most),
      0,
    );
    const log = digits > 100 || (view.log ?? digits > 3);
    const at =
      this.typed === undefined && this.at !== undefined && this.at >= from && this.at <= to
        ? this.at
        : undefined;
    const point = ({ detail }: CustomEvent<number>): void =>
      void Object.assign(this, { at: detail, typed: undefined });
    const chart = html`<pk-chart .mode=${plot} .data=${{ from, to, log, series: all, at, period: typeof period === "bigint" ? Number(period) : undefined }}
      @pk-at=${point} @pk-range=${({ detail }: CustomEvent<RangeChange>) => this.#change(detail)}></pk-chart>`;
    const periodTip =
      "The least period of the values. If the link’s nullity ℓ is not 0, it is that of the values divided by N^(ℓ/2).";
    return html`<div class="bar">
        <span class="heading">${symbol("I_K(N)", INVARIANT)}</span>
        ${choice("Kind of plot", plot, MODES, (mode) => this.session.setView({ plot: mode }))}
        <span class="range">${symbol("N", "The number of states of each spin.")}
          ${this.#rangeField("First N", from, (n) => this.#setRange(n, n > to || to - n >= POINTS_PLOTTED ? n + to - from : to))} to
          ${this.#rangeField("Last N", to, (n) => this.#setRange(from, n))}
          <button aria-label="Fewer values of N" data-tip="Zoom in. Ctrl and the wheel zoom too, and dragging moves the range." @click=${() => this.#change({ factor: 0.5 })}>+</button>
          <button aria-label="More values of N" data-tip="Zoom out." @click=${() => this.#change({ factor: 2 })}>−</button>
          <button aria-pressed=${log} ?disabled=${digits > 100} data-tip="A logarithmic scale." @click=${() => this.session.setView({ log: !log })}>log</button>
        </span>
      </div>
      ${this.problem ? html`<p class="notice error" role="alert">${this.problem}</p>` : nothing}
      ${plot === "table" ? this.#table() : chart}
      <div class="bar">${this.#readout(subject, which)}${status(values)}${status(others)}
        ${typeof period === "bigint" ? html`<span class="muted period"><span class="symbol" tabindex="0" data-tip=${periodTip}>period</span> ${long(period)}</span>` : nothing}
      </div>`;
  }
}

define("pk-plot", Plot);
