// <pk-sparsity>: a large Goeritz matrix as a picture that can be zoomed. A positive entry is a
// filled square and a negative one a hollow square, until there is room to write their numbers.
import { html, type TemplateResult } from "lit";
import type { Facts } from "../engine/jobs.ts";
import type { Point } from "../lib/picture.ts";
import { Component, define, inputs } from "./base.ts";
import type { EntryTest } from "./counterparts.ts";
import { ARROWS } from "./keys.ts";
import { adjusted, cellAt, type Lens, type LensChange, WHOLE_MATRIX } from "./lens.ts";
import { signed } from "./math.ts";
import { Size } from "./size.ts";

/** Zooming in stops at about this many rows in view, so that an entry keeps some neighbours. */
const FEWEST_ROWS_SHOWN = 4;

/** What a button and a notch of the wheel multiply the zoom by. The wheel is finer. */
const BUTTON_ZOOM_IN = 2;
const BUTTON_ZOOM_OUT = 0.5;
const WHEEL_ZOOM_IN = 1.25;
const WHEEL_ZOOM_OUT = 0.8;

/** The share of the view by which an arrow key moves it. More is quicker, and harder to follow. */
const ARROW_SHARE = 0.25;

/** The least side of a cell, in CSS pixels, in which a number can be read. */
const LEGIBLE_CELL = 14;
/** The shares of a cell that its type and its square take. The rest keeps neighbours apart. */
const TYPE_SHARE = 0.62;
const SQUARE_SHARE = 0.92;
/** The share of a hollow square's side that its rim takes. More makes it look filled. */
const RIM_SHARE = 0.25;
/** How far a highlight shows round its square, in the canvas's pixels. */
const GLOW_WIDTH = 2;

/** The value of `PointerEvent.buttons` when the main button alone is held. */
const MAIN_BUTTON = 1;

const ZOOM_TIP =
  "Zoom in to read the entries, and drag to move. " +
  "Positive entries are filled, negative ones hollow.";

/** A matrix on a canvas. Lengths are in the canvas's pixels. */
interface Grid {
  pen: CanvasRenderingContext2D;
  facts: Facts;
  lens: Lens;
  /** The sides of the canvas, of a cell, and of the square that is drawn in a cell. */
  side: number;
  cell: number;
  square: number;
  /** Whether numbers are written in place of squares. */
  legible: boolean;
}

/** Chooses entries, by their value or by their row and column. */
type Choose = (value: number, row: number, column: number) => boolean;

/** Draws an entry in the cell with this top left corner. */
type Draw = (grid: Grid, left: number, top: number, value: number) => void;

function gridOf(pen: CanvasRenderingContext2D, facts: Facts, lens: Lens): Grid {
  const side = pen.canvas.width;
  const cell = (side * lens.zoom) / (facts.spins - 1);
  // Squares lie on whole pixels, which makes them sharp and by far the quickest thing to draw.
  const square = Math.max(1, Math.floor(cell * SQUARE_SHARE));
  return { pen, facts, lens, side, cell, square, legible: cell >= LEGIBLE_CELL * devicePixelRatio };
}

function drawGlow({ pen, square }: Grid, left: number, top: number): void {
  const side = square + 2 * GLOW_WIDTH;
  pen.fillRect(left - GLOW_WIDTH, top - GLOW_WIDTH, side, side);
}

function drawNumber({ pen, cell }: Grid, left: number, top: number, value: number): void {
  pen.fillText(signed(value), left + cell / 2, top + cell / 2);
}

function drawFilled({ pen, square }: Grid, left: number, top: number): void {
  pen.fillRect(left, top, square, square);
}

function drawHollow({ pen, square }: Grid, left: number, top: number): void {
  pen.fillRect(left, top, square, square);

  const rim = Math.max(1, Math.round(square * RIM_SHARE));
  const hole = square - 2 * rim;
  if (hole > 0) pen.clearRect(left + rim, top + rim, hole, hole);
}

/** Draws the chosen entries of M that are in view. */
function drawEntries(grid: Grid, choose: Choose, draw: Draw): void {
  const { facts, lens, side, cell } = grid;
  const { entries } = facts;
  // The entries are those of Q, which has one row and column more than M.
  const leftOut = facts.spins - 1;

  for (let at = 0; at < entries.length; at += 3) {
    const row = entries[at] as number;
    const column = entries[at + 1] as number;
    const value = entries[at + 2] as number;
    if (row === leftOut || column === leftOut || !choose(value, row, column)) continue;

    const left = Math.round(column * cell - lens.left * side * lens.zoom);
    const top = Math.round(row * cell - lens.top * side * lens.zoom);
    const inView = Math.min(left, top) >= -cell && Math.max(left, top) <= side;
    if (inView) draw(grid, left, top, value);
  }
}

/** Paints a colour at a time, since setting one costs more than drawing a cell. */
function paintGrid(grid: Grid, lit: EntryTest | undefined): void {
  const { pen, facts, cell, legible } = grid;
  // A canvas cannot use the theme's variables, so the style sheet lends them in unused properties.
  const { borderTopColor, borderBottomColor, outlineColor } = getComputedStyle(pen.canvas);
  if (legible) {
    pen.font = `${cell * TYPE_SHARE}px serif`;
    pen.textAlign = "center";
    pen.textBaseline = "middle";
  }

  if (lit) {
    const isLit: Choose = (_, row, column) =>
      lit(facts.faces[row] as number, facts.faces[column] as number);
    pen.fillStyle = outlineColor;
    drawEntries(grid, isLit, drawGlow);
  }

  pen.fillStyle = borderTopColor;
  drawEntries(grid, (value) => value > 0, legible ? drawNumber : drawFilled);

  pen.fillStyle = borderBottomColor;
  drawEntries(grid, (value) => value < 0, legible ? drawNumber : drawHollow);
}

export class Sparsity extends Component {
  static override properties = inputs("facts", "lit");
  declare facts: Facts;
  /** Which entries are highlighted. */
  declare lit: EntryTest | undefined;

  #size = new Size(this);
  #lens = WHOLE_MATRIX;

  get #rows(): number {
    return this.facts.spins - 1;
  }

  #look(change: LensChange): void {
    this.#lens = adjusted(this.#lens, change, this.facts.spins / FEWEST_ROWS_SHOWN);
    this.requestUpdate();
  }

  /** From pixels to fractions of the view, which is a square as wide as this element. */
  #inView(x: number, y: number): Point {
    return [x / this.#size.width, y / this.#size.width];
  }

  #onMove(event: PointerEvent): void {
    if (event.buttons === MAIN_BUTTON) {
      this.#look({ shift: this.#inView(-event.movementX, -event.movementY) });
    }

    // The event goes on up to `Pointing`, which reads from the canvas which entry is meant.
    const place = this.#inView(event.offsetX, event.offsetY);
    const { row, column } = cellAt(this.#lens, place, this.#rows);
    const { faces } = this.facts;
    (event.target as HTMLElement).dataset.pointed = `${faces[row]} ${faces[column]}`;
  }

  #onWheel(event: WheelEvent): void {
    // Without Ctrl, the wheel scrolls the page.
    if (!event.ctrlKey) return;

    event.preventDefault();
    this.#look({
      factor: event.deltaY < 0 ? WHEEL_ZOOM_IN : WHEEL_ZOOM_OUT,
      about: this.#inView(event.offsetX, event.offsetY),
    });
  }

  #onKey(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (!direction) return;

    event.preventDefault();
    const [right, down] = direction;
    this.#look({ shift: [right * ARROW_SHARE, down * ARROW_SHARE] });
  }

  #onZoomIn(): void {
    this.#look({ factor: BUTTON_ZOOM_IN });
  }

  #onZoomOut(): void {
    this.#look({ factor: BUTTON_ZOOM_OUT });
  }

  protected override render(): TemplateResult {
    const rows = this.#rows;
    return html`
      <canvas
        role="img"
        tabindex="0"
        aria-label="The non-zero entries of a matrix with ${rows} rows"
        ?data-zoomed=${this.#lens.zoom > 1}
        @pointermove=${this.#onMove}
        @wheel=${this.#onWheel}
        @keydown=${this.#onKey}
      ></canvas>
      <span class="under">
        ${rows} × ${rows}
        <button aria-label="Zoom out of the matrix" @click=${this.#onZoomOut}>−</button>
        <button
          aria-label="Zoom into the matrix"
          data-tip=${ZOOM_TIP}
          @click=${this.#onZoomIn}
        >+</button>
      </span>
    `;
  }

  protected override updated(): void {
    // Painted just before the frame, when the styles that give the colours are settled.
    requestAnimationFrame(() => this.#paint());
  }

  #paint(): void {
    const pen = this.querySelector("canvas")?.getContext("2d");
    if (!pen) return;

    // Setting a canvas's size makes it afresh, even if the size is the same.
    const { canvas } = pen;
    const side = Math.round(this.#size.width * devicePixelRatio);
    if (canvas.width !== side || canvas.height !== side) {
      canvas.width = side;
      canvas.height = side;
    }

    pen.clearRect(0, 0, side, side);
    paintGrid(gridOf(pen, this.facts, this.#lens), this.lit);
  }
}

define("pk-sparsity", Sparsity);
