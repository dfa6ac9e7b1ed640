// <pk-plot>: I_K(N) against N. From the top, it has a bar of controls, the chart or the table, and
// a readout of the exact value at any N. The range and the kind of plot belong to the session's
// view, and so are saved and shared. What is pointed at or typed belongs to this element alone.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { compute } from "../engine/compute.ts";
import { Computed } from "../engine/computed.ts";
import { present } from "../lib/assert.ts";
import type { View } from "../lib/document.ts";
import { messageOf } from "../lib/error.ts";
import { parseN, type Value } from "../lib/value.ts";
import { chooser, define, inputs, type Option, SessionView, status, textOf } from "./base.ts";
import "./chart.ts";
import type { ChartData } from "./frame.ts";
import { legendMark } from "./marks.ts";
import { long, prettyName, symbol } from "./math.ts";
import { clamp } from "./numbers.ts";
import {
  changed,
  contains,
  type NRange,
  problemWith,
  type RangeChange,
  startingAt,
} from "./range.ts";
import { greatestLogModulus, type Scale } from "./scales.ts";
import {
  computeSeries,
  computeSeriesOfText,
  isQuick,
  type Series,
  type SeriesRequest,
} from "./series.ts";
import { INVARIANT } from "./shading.ts";
import { exactValue, valueTable } from "./value-table.ts";

/** Above 10 to this power, large values would flatten the rest, so the scale starts logarithmic. */
const LOG_PREFERRED_ABOVE = 3;
/** Above 10 to this power it must be, which keeps a linear scale well within floats. */
const LOG_FORCED_ABOVE = 100;

/** The N read out until another is pointed at. It is the first that tells the trefoils apart. */
const FIRST_READOUT_N = 3;

/** What the zoom buttons multiply the number of values by. */
const ZOOM_IN = 0.5;
const ZOOM_OUT = 2;

/** The least width of a field of the range, in characters, so that it is easy to hit. */
const RANGE_FIELD_SIZE = 2;

const MODES: Option<View["plot"]>[] = [
  { value: "parts", text: "Re, Im", tip: "Real and imaginary parts." },
  {
    value: "polar",
    text: "Modulus, phase",
    tip: "Every value is 0, or a square root times an eighth root of unity.",
  },
  { value: "plane", text: "Plane", tip: "The values as points of the complex plane." },
  { value: "table", text: "Table", tip: "The same values, exactly." },
];

const PERIOD_TIP =
  "The least period of the values. If the link’s nullity ℓ is not 0, " +
  "it is that of the values divided by N^(ℓ/2).";

interface ScaleChoice {
  scale: Scale;
  /** Whether the values are too large for the other scale. */
  forced: boolean;
}

function chooseScale(series: Value[][], view: View): ScaleChoice {
  const greatest = greatestLogModulus(series);
  if (greatest > LOG_FORCED_ABOVE) return { scale: "log", forced: true };

  const log = view.log ?? greatest > LOG_PREFERRED_ABOVE;
  return { scale: log ? "log" : "linear", forced: false };
}

function rangeField(label: string, n: number, onChange: (event: Event) => void): TemplateResult {
  const text = String(n);
  return html`<input
    aria-label=${label}
    inputmode="numeric"
    size=${Math.max(RANGE_FIELD_SIZE, text.length)}
    .value=${text}
    @change=${onChange}
  >`;
}

/** A link's mark and name, to stand before its value. */
function legend(links: Series[], link: number): TemplateResult {
  const { name } = present(links[link], "a link for each value read out");
  const mark = html`<svg class="legend" aria-hidden="true">${legendMark(link)}</svg>`;
  return html`${mark}${prettyName(name)}: `;
}

function periodNote(period: bigint): TemplateResult {
  return html`<span class="muted period">
    <span class="symbol" tabindex="0" data-tip=${PERIOD_TIP}>period</span>
    ${long(period)}
  </span>`;
}

export class Plot extends SessionView {
  static override properties = inputs("at", "typed", "problem", "page");
  /** The N pointed at. */
  declare at: number | undefined;
  /** The text in the readout's field, which takes the place of `at` until the next pointing. */
  declare typed: string | undefined;
  /** Why the range last asked for was refused. */
  declare problem: string | undefined;
  /** The page of the table; the first by default. */
  declare page: number | undefined;

  #ownValues = new Computed<Value[]>(this);
  #comparedValues = new Computed<Value[][]>(this);
  /** The value at the N typed, in a list that is empty if none is. */
  #typedValue = new Computed<Value[]>(this);
  /** The period, or the words of a refusal. */
  #period = new Computed<bigint | string>(this);

  /** The session's link, and then those compared with it, once they are computed. */
  get links(): Series[] {
    const { title, view } = this.session.document;
    const own = { name: title || "This link", values: this.#ownValues.value ?? [] };
    // Until the next render, there may be values of a link that has just been removed.
    const compared = (this.#comparedValues.value ?? []).map((values, index) => ({
      name: view.compare[index] ?? "",
      values,
    }));
    return [own, ...compared];
  }

  get #knownPeriod(): bigint | undefined {
    const { value } = this.#period;
    return typeof value === "bigint" ? value : undefined;
  }

  /** A drag that only bends a strand changes nothing here. */
  protected override relevant(): unknown[] {
    return [this.session.subject?.key, this.session.document];
  }

  /** Starts whichever computations have new inputs. */
  #compute(request: SeriesRequest): void {
    const { subject, which, from, to } = request;
    const { compare } = this.session.view;
    const { typed } = this;

    // The values are computed afresh from each new matrix of an isotopy, to show that they stay
    // the same. If that takes longer than a frame it would blank the plot, so they are kept.
    const key = isQuick(request) ? subject.key : subject.linkKey;
    this.#ownValues.of([key, which, from, to], (context, show) =>
      computeSeries(context, request, show),
    );

    this.#comparedValues.of([compare, from, to], (context) => {
      if (compare.length === 0) return [];
      return Promise.all(compare.map((text) => computeSeriesOfText(context, text, request)));
    });

    this.#period.of([subject.linkKey], (context) => compute(context, "period", subject));

    this.#typedValue.of([subject.linkKey, typed], (context) => {
      if (typed === undefined) return [];
      const n = parseN(typed);
      return compute(context, "series", subject, which, n, n);
    });
  }

  #setRange(range: NRange): void {
    this.problem = problemWith(range);
    this.page = 0;
    if (!this.problem) this.session.setView(range);
  }

  #changeRange(change: RangeChange): void {
    this.#setRange(changed(this.session.view, change));
  }

  /** Sets the range that follows from the N in a field, or says why its text is no N. */
  #readRangeField(event: Event, rangeWith: (n: number) => NRange): void {
    try {
      this.#setRange(rangeWith(Number(parseN(textOf(event)))));
    } catch (error) {
      this.problem = messageOf(error);
    }
  }

  #onFirstN(event: Event): void {
    this.#readRangeField(event, (n) => startingAt(this.session.view, n));
  }

  #onLastN(event: Event): void {
    this.#readRangeField(event, (n) => ({ from: this.session.view.from, to: n }));
  }

  #onZoomIn(): void {
    this.#changeRange({ factor: ZOOM_IN });
  }

  #onZoomOut(): void {
    this.#changeRange({ factor: ZOOM_OUT });
  }

  #onChartRange(event: CustomEvent<RangeChange>): void {
    this.#changeRange(event.detail);
  }

  #onChartPoint(event: CustomEvent<number>): void {
    this.at = event.detail;
    this.typed = undefined;
  }

  #onType(event: Event): void {
    this.typed = textOf(event);
  }

  #logButton({ scale, forced }: ScaleChoice): TemplateResult {
    const log = scale === "log";
    const toggle = (): void => this.session.setView({ log: !log });
    return html`<button
      aria-pressed=${log}
      ?disabled=${forced}
      data-tip="A logarithmic scale."
      @click=${toggle}
    >log</button>`;
  }

  #rangeControls(scaleChoice: ScaleChoice): TemplateResult {
    const { from, to } = this.session.view;
    return html`<span class="range">
      ${symbol("N", "The number of states of each spin.")}
      ${rangeField("First N", from, this.#onFirstN)}
      to
      ${rangeField("Last N", to, this.#onLastN)}
      <button
        aria-label="Fewer values of N"
        data-tip="Zoom in. Ctrl and the wheel zoom too, and dragging moves the range."
        @click=${this.#onZoomIn}
      >+</button>
      <button
        aria-label="More values of N"
        data-tip="Zoom out."
        @click=${this.#onZoomOut}
      >−</button>
      ${this.#logButton(scaleChoice)}
    </span>`;
  }

  #controls(scaleChoice: ScaleChoice): TemplateResult {
    const setMode = (plot: View["plot"]): void => this.session.setView({ plot });
    return html`<div class="bar">
      <span class="heading">${symbol("I_K(N)", INVARIANT)}</span>
      ${chooser("Kind of plot", this.session.view.plot, MODES, setMode)}
      ${this.#rangeControls(scaleChoice)}
    </div>`;
  }

  #problemNotice(): TemplateResult | typeof nothing {
    if (!this.problem) return nothing;
    return html`<p class="notice error" role="alert">${this.problem}</p>`;
  }

  /** The N to mark in the chart: the one pointed at, if that is what the readout shows. */
  #markedN(): number | undefined {
    if (this.at === undefined || this.typed !== undefined) return undefined;
    return contains(this.session.view, this.at) ? this.at : undefined;
  }

  #chart(series: Value[][], scale: Scale): TemplateResult {
    const { from, to, plot } = this.session.view;
    const known = this.#knownPeriod;
    const period = known === undefined ? undefined : Number(known);
    const data: ChartData = { from, to, scale, series, period, at: this.#markedN() };
    return html`<pk-chart
      .mode=${plot}
      .data=${data}
      @pk-at=${this.#onChartPoint}
      @pk-range=${this.#onChartRange}
    ></pk-chart>`;
  }

  #table(links: Series[]): TemplateResult {
    const turnTo = (page: number): void => {
      this.page = page;
    };
    return valueTable({ links, from: this.session.view.from, page: this.page ?? 0, turnTo });
  }

  #readoutField(text: string): TemplateResult {
    return html`<input
      aria-label="Any single N"
      data-tip="Type any N up to 2^63 − 1, such as 10^18."
      size=${Math.max(1, text.length)}
      .value=${live(text)}
      @input=${this.#onType}
    >`;
  }

  /** I(N) of every link at the N pointed at, or of the session's link alone at the N typed. */
  #readout(links: Series[]): TemplateResult {
    const { from, to } = this.session.view;
    const { typed } = this;
    const n = clamp(this.at ?? FIRST_READOUT_N, from, to);
    const values =
      typed === undefined
        ? links.map((link) => link.values[n - from])
        : (this.#typedValue.value ?? []);

    const entry = (value: Value | undefined, link: number): TemplateResult =>
      html`<span>${links.length > 1 ? legend(links, link) : nothing}${exactValue(value)}</span>`;
    // An empty field is on its way to another N, and is not worth a complaint.
    const typedStatus = typed?.trim() ? status(this.#typedValue) : nothing;
    const name = html`<span class="math"><i>I</i></span>`;
    return html`<p class="readout">
      <span>${name}(${this.#readoutField(typed ?? String(n))}) =</span>
      <output>${values.map(entry)}${typedStatus}</output>
    </p>`;
  }

  #footer(links: Series[]): TemplateResult {
    const period = this.#knownPeriod;
    return html`<div class="bar">
      ${this.#readout(links)}
      ${status(this.#ownValues)}
      ${status(this.#comparedValues)}
      ${period === undefined ? nothing : periodNote(period)}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { subject, view } = this.session;
    if (!subject) return html`<p class="muted empty">The plot appears when a loop is closed.</p>`;

    const which = view.shading === "both" ? 0 : view.shading;
    this.#compute({ subject, which, from: view.from, to: view.to });

    const { links } = this;
    const series = links.map((link) => link.values);
    const scaleChoice = chooseScale(series, view);
    return html`
      ${this.#controls(scaleChoice)}
      ${this.#problemNotice()}
      ${view.plot === "table" ? this.#table(links) : this.#chart(series, scaleChoice.scale)}
      ${this.#footer(links)}
    `;
  }
}

define("pk-plot", Plot);
