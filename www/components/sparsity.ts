// <pk-sparsity>: a large Goeritz matrix as a zoomable picture, with its numbers once there is room for them.
import { html, type TemplateResult } from "lit";
import type { Facts } from "../engine/jobs.ts";
import { Component, define, inputs } from "./base.ts";
import { signed } from "./math.ts";
import { Size } from "./size.ts";

export class Sparsity extends Component {
  static override properties = inputs("facts", "lit");
  declare facts: Facts;
  /** Whether the entry between two faces is highlighted. */
  declare lit: ((a: number, b: number) => boolean) | undefined;
  #size = new Size(this);
  /** The zoom, and the top left corner shown, as fractions of the matrix. */
  #view = { zoom: 1, x: 0, y: 0 };

  #look(zoom: number, dx: number, dy: number, about: [number, number] = [0.5, 0.5]): void {
    const old = this.#view;
    const next = Math.max(1, Math.min(old.zoom * zoom, this.facts.spins / 4));
    const moved = (at: number, by: number, anchor: number): number =>
      Math.max(0, Math.min(1 - 1 / next, at + (anchor + by) / old.zoom - anchor / next));
    this.#view = { zoom: next, x: moved(old.x, dx, about[0]), y: moved(old.y, dy, about[1]) };
    this.requestUpdate();
  }

  #point(event: PointerEvent): void {
    const { width } = this.#size;
    if (event.buttons === 1) this.#look(1, -event.movementX / width, -event.movementY / width);
    const face = (start: number, offset: number): number | undefined =>
      this.facts.faces[
        Math.floor((start + offset / width / this.#view.zoom) * (this.facts.spins - 1))
      ];
    (event.target as HTMLElement).dataset.pointed =
      `${face(this.#view.y, event.offsetY)} ${face(this.#view.x, event.offsetX)}`;
  }

  #wheel(event: WheelEvent): void {
    if (!event.ctrlKey) return;
    event.preventDefault();
    this.#look(event.deltaY < 0 ? 1.25 : 0.8, 0, 0, [
      event.offsetX / this.#size.width,
      event.offsetY / this.#size.width,
    ]);
  }

  #key(event: KeyboardEvent): void {
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[
      event.key
    ];
    if (!step) return;
    event.preventDefault();
    this.#look(1, (step[0] ?? 0) / 4, (step[1] ?? 0) / 4);
  }

  protected override render(): TemplateResult {
    const rows = this.facts.spins - 1;
    return html`<canvas role="img" tabindex="0" aria-label="The non-zero entries of a matrix with ${rows} rows" ?data-zoomed=${this.#view.zoom > 1}
        @pointermove=${this.#point} @wheel=${this.#wheel} @keydown=${this.#key}></canvas>
      <span class="under">${rows} × ${rows}
        <button aria-label="Zoom out of the matrix" @click=${() => this.#look(0.5, 0, 0)}>−</button>
        <button aria-label="Zoom into the matrix" data-tip="Zoom in to read the entries, and drag to move. Positive entries are filled, negative ones hollow." @click=${() => this.#look(2, 0, 0)}>+</button>
      </span>`;
  }

  protected override updated(): void {
    // Painted just before the frame, when the styles that give the colours are settled.
    requestAnimationFrame(() => this.paint());
  }

  paint(): void {
    const pen = this.querySelector("canvas")?.getContext("2d");
    if (!pen) return;
    const side = Math.round(this.#size.width * devicePixelRatio);
    if (pen.canvas.width !== side || pen.canvas.height !== side)
      [pen.canvas.width, pen.canvas.height] = [side, side];
    pen.clearRect(0, 0, side, side);
    const {
      borderTopColor: plus,
      borderBottomColor: minus,
      outlineColor: glow,
    } = getComputedStyle(pen.canvas);
    const [{ zoom, x, y }, { entries, faces, spins }] = [this.#view, this.facts];
    const cell = (side * zoom) / (spins - 1);
    const legible = cell >= 14 * devicePixelRatio;
    if (legible)
      Object.assign(pen, {
        font: `${cell * 0.62}px serif`,
        textAlign: "center",
        textBaseline: "middle",
      });
    // Squares on whole pixels, which are sharp and by far the quickest thing to draw.
    const size = Math.max(1, Math.floor(cell * 0.92));
    const rim = Math.max(1, Math.round(size / 4));
    // A colour at a time, since setting one costs more than drawing a cell. The highlight, with sign 0, goes first.
    for (const [sign, colour] of [
      [0, glow],
      [1, plus],
      [-1, minus],
    ] as const) {
      pen.fillStyle = colour;
      for (let at = 0; at < entries.length; at += 3) {
        const [i, j, value] = [entries[at] ?? 0, entries[at + 1] ?? 0, entries[at + 2] ?? 0];
        if (sign ? Math.sign(value) !== sign : !this.lit?.(faces[i] ?? 0, faces[j] ?? 0)) continue;
        const [left, top] = [
          Math.round(j * cell - x * side * zoom),
          Math.round(i * cell - y * side * zoom),
        ];
        if (
          Math.max(i, j) === spins - 1 ||
          Math.min(left, top) < -cell ||
          Math.max(left, top) > side
        )
          continue;
        if (!sign) pen.fillRect(left - 2, top - 2, size + 4, size + 4);
        else if (legible) pen.fillText(signed(value), left + cell / 2, top + cell / 2);
        else pen.fillRect(left, top, size, size);
        if (sign < 0 && !legible && size > 2)
          pen.clearRect(left + rim, top + rim, size - 2 * rim, size - 2 * rim);
      }
    }
  }
}

define("pk-sparsity", Sparsity);
