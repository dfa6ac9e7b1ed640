// <pk-chart>: the drawing area of the plot, with pointing, panning and zooming.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { sameValue, type Value } from "../lib/value.ts";
import { Component, define, inputs } from "./base.ts";
import { type Frame, nAt, placesInPlane, plane, stems } from "./marks.ts";
import { Size } from "./size.ts";

/** Asks for the range to be scaled about an N, or moved. */
export interface RangeChange {
  factor?: number;
  about?: number;
  by?: number;
}

export class Chart extends Component {
  static override properties = inputs("data", "mode");
  declare data: Omit<Frame, "width" | "height" | "em">;
  declare mode: "parts" | "polar" | "plane";
  #size = new Size(this);
  #em = 13;
  #held: number | undefined;

  get #frame(): Frame {
    return { ...this.data, width: this.#size.width, height: this.#size.height, em: this.#em };
  }

  #pointAt(n: number): void {
    this.emit("pk-at", Math.max(this.data.from, Math.min(this.data.to, Math.round(n))));
  }

  #move(event: PointerEvent): void {
    const box = this.getBoundingClientRect();
    const [x, y] = [event.clientX - box.x, event.clientY - box.y];
    if (this.mode === "plane") {
      const distances = (placesInPlane(this.#frame).places[0] ?? []).map(([px, py]) =>
        Math.hypot(px - x, py - y),
      );
      this.#pointAt(
        this.data.from + distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity)),
      );
      return;
    }
    const n = nAt(this.#frame, x);
    if (event.type === "pointerdown") this.#held = n;
    const by =
      event.buttons && event.pointerType !== "touch" && this.#held !== undefined
        ? Math.trunc(this.#held - n)
        : 0;
    if (by) this.emit<RangeChange>("pk-range", { by });
    else this.#pointAt(n);
  }

  #wheel(event: WheelEvent): void {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.emit<RangeChange>("pk-range", {
      factor: event.deltaY < 0 ? 0.8 : 1.25,
      about: nAt(this.#frame, event.clientX - this.getBoundingClientRect().x),
    });
  }

  #key(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    this.#pointAt((this.data.at ?? this.data.from - step) + step);
  }

  #measured = "";

  /** An isotopy gives the same values in new objects, and they need no new marks. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    const before = changed.get("data") as Chart["data"] | undefined;
    if (
      !before ||
      changed.size > 1 ||
      this.#measured !== `${this.#size.width} ${this.#size.height}`
    )
      return true;
    const { series, ...rest } = this.data;
    const same = (values: Value[], others?: Value[]): boolean =>
      values.length === others?.length &&
      values.every((value, k) => sameValue(value, others[k] ?? value));
    const settingsChanged = Object.entries(rest).some(
      ([key, value]) => value !== Reflect.get(before, key),
    );
    return (
      settingsChanged ||
      series.length !== before.series.length ||
      !series.every((values, k) => same(values, before.series[k]))
    );
  }

  protected override render(): TemplateResult {
    const { width, height } = this.#size;
    // Reading a style is slow, and the type size changes only together with the box.
    if (this.#measured !== `${width} ${height}`)
      this.#em = Number.parseFloat(getComputedStyle(this).fontSize) || 13;
    this.#measured = `${width} ${height}`;
    const marks =
      width < 60 || height < 60
        ? nothing
        : this.mode === "plane"
          ? plane(this.#frame)
          : stems(this.#frame, this.mode === "polar");
    return html`<svg role="img" tabindex="0" aria-label="The invariant plotted against N. The arrow keys read its values." viewBox="0 0 ${width} ${height}"
      @pointermove=${this.#move} @pointerdown=${this.#move} @wheel=${this.#wheel} @keydown=${this.#key}>${marks}</svg>`;
  }
}

define("pk-chart", Chart);
