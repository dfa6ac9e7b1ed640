// Small local pictures of a few strands, with their faces shaded and named.
//
// A place is a column and a row. The strands stand in columns 0, 1, …, and row 0 is at the top. So
// a first crossing of the first two strands is at [0.5, 0.5].
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Point } from "../../lib/picture.ts";
import { type Spin, TINTS } from "./formula.ts";
import { below } from "./numbers.ts";

const CELL = 30;
/** The room beside the outer strands, and their straight ends above and below. */
const MARGIN = 28;
const LEAD = 16;

/** The part of a lower strand's piece that is left out, as a pattern of dashes. */
const GAP = "0.36 0.28 1";

export interface Sketch {
  strands: number;
  /** From the bottom: ±i crosses columns i − 1 and i, positively if both point up; 0 does not. */
  word: number[];
  /** The leftmost region, or the next; every second one after it is shaded too. */
  shaded?: "first" | "second";
  /** The strands that point down, by their columns at the bottom. With none given, no arrows. */
  down?: number[];
  spins?: Partial<Record<Spin, Point>>;
  /** Edges of the graph: each from one place to another, through a third. */
  edges?: [from: Point, through: Point, to: Point][];
  /** The strand that has a colour of its own, by its column at the bottom. */
  moving?: number;
  /** A place to highlight. */
  marked?: Point;
  /** A letter for the foot of each strand. */
  names?: string[];
}

export function placed([column, row]: Point): Point {
  return [MARGIN + CELL * column, LEAD + CELL * row];
}

function strokeOf(path: string, dashes?: string, colour = 0): SVGTemplateResult {
  return svg`<path
    class="walk s-strand${colour}"
    d=${path}
    pathLength="1"
    stroke-dasharray=${dashes ?? nothing}
  ></path>`;
}

interface Traced {
  /** The whole strand, from bottom to top. */
  path: string;
  strokes: SVGTemplateResult[];
  topColumn: number;
}

function traced(start: number, word: number[], colour = 0): Traced {
  const [startX, startY] = placed([start, word.length]);
  let path = `M${startX} ${startY + LEAD}V${startY}`;
  let column = start;
  const strokes = [strokeOf(path, undefined, colour)];
  for (const [index, letter] of word.entries()) {
    const right = Math.abs(letter);
    const isCrossed = letter !== 0 && (column === right || column === right - 1);
    const next = isCrossed ? 2 * right - 1 - column : column;
    const [x, y] = placed([column, word.length - index]);
    const [nextX, nextY] = placed([next, word.length - index - 1]);
    const curve = `C${x} ${y - CELL / 2} ${nextX} ${y - CELL / 2} ${nextX} ${nextY}`;
    const isUnder = (next - column) * letter < 0;
    strokes.push(strokeOf(`M${x} ${y}${curve}`, isUnder ? GAP : undefined, colour));
    path += curve;
    column = next;
  }
  strokes.push(strokeOf(`M${placed([column, 0])}V0`, undefined, colour));
  return { path: `${path}V0`, strokes, topColumn: column };
}

/** The strands of a braid alone, for a picture that adds to them. */
export function braid(strands: number, word: number[]): Traced[] {
  return below(strands).map((start) => traced(start, word));
}

export function spinLabel(spin: Spin, [x, y]: Point, radius = 7): SVGTemplateResult {
  return svg`
    <circle class="f-strand${TINTS[spin]}" cx=${x} cy=${y} r=${radius}></circle>
    <text class="centred letter f-paper" x=${x} y=${y} font-size=${1.6 * radius}>${spin}</text>
  `;
}

function edgeOf(places: [Point, Point, Point]): SVGTemplateResult {
  const [from, through, to] = places.map(placed) as typeof places;
  const control = through.map((own, axis) => 2 * own - ((from[axis] ?? 0) + (to[axis] ?? 0)) / 2);
  return svg`<path class="tie s-text" d="M${from}Q${control} ${to}"></path>`;
}

/** `outlines` are the strands, each from the bottom to the top. */
function framed(own: Sketch, outlines: string[], content: unknown): TemplateResult {
  const [lastX, lastY] = placed([own.strands - 1, own.word.length]);
  const [width, height] = [lastX + MARGIN, lastY + LEAD];
  // Closing every strand round the right side and filling by parity shades the regions in turn.
  const regions = outlines.map((outline) => `${outline}H${width}V${height}Z`);
  if (own.shaded === "first") regions.push(`M0 0H${width}V${height}H0Z`);
  const shading = svg`<path class="f-shade" fill-rule="evenodd" d=${regions.join("")}></path>`;

  const spins = Object.entries(own.spins ?? {}) as [Spin, Point][];
  const halo = ([x, y]: Point): SVGTemplateResult =>
    svg`<circle class="halo" cx=${x} cy=${y} r=${CELL / 2}></circle>`;
  // The last letter stands to the right, clear of the spin between the strands.
  const name = (letter: string, column: number): SVGTemplateResult => {
    const x = placed([column, 0])[0] + (column === own.strands - 1 ? 7 : -7);
    return svg`<text class="centred letter f-strand0" font-size="12"
      x=${x} y=${height - 6}>${letter}</text>`;
  };
  return html`<svg class="sketch" aria-hidden="true" viewBox="0 -3 ${width} ${height + 6}">
    ${own.shaded && shading}
    ${own.marked && halo(placed(own.marked))}
    ${own.edges?.map(edgeOf)}
    ${content}
    ${spins.map(([spin, place]) => spinLabel(spin, placed(place)))}
    ${own.names?.map(name)}
  </svg>`;
}

/** An arrowhead at the top of a column, or at the foot of one. */
function arrowhead(column: number, footRow?: number): SVGTemplateResult {
  const [x, y] = placed([column, footRow ?? 0]);
  const outline = footRow === undefined ? `M${x - 4} 5l4-8 4 8z` : `M${x - 4} ${y + 11}l4 8 4-8z`;
  return svg`<path class="f-strand0" d=${outline}></path>`;
}

export function sketch(own: Sketch): TemplateResult {
  const strands = below(own.strands).map((start) =>
    traced(start, own.word, start === own.moving ? 1 : 0),
  );
  const arrows = strands.map(({ topColumn }, start) =>
    own.down?.includes(start) ? arrowhead(start, own.word.length) : arrowhead(topColumn),
  );
  const content = [strands.map(({ strokes }) => strokes), own.down && arrows];
  const outlines = strands.map(({ path }) => path);
  return framed(own, outlines, content);
}

const KINK_RISING = "M28 92C28 56 42 30 58 30C79 30 79 62 58 62";
const KINK_FALLING = "C42 62 28 36 28 0";

/** A strand in column 0 of a sketch two rows high, with a positive kink to its right or without. */
export function kink(isCurled: boolean, rest: Partial<Sketch> = {}): TemplateResult {
  const own = { strands: 2, word: [0, 0], ...rest };
  const arrow = own.down && arrowhead(0);
  if (!isCurled) return framed(own, ["M28 92V0"], [strokeOf("M28 92V0"), arrow]);
  const strokes = [strokeOf(KINK_RISING), strokeOf(`M58 62${KINK_FALLING}`, "0.28 0.17 1"), arrow];
  return framed(own, [KINK_RISING + KINK_FALLING], strokes);
}

export function move(before: unknown, after: unknown): TemplateResult {
  return html`<div class="move">${before}<span>↔</span>${after}</div>`;
}
