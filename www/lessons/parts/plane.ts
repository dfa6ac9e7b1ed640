// Pictures of the complex plane: sums as walks, and tables of weights as dials.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Point } from "../../lib/picture.ts";
import type { Complex } from "../../lib/value.ts";
import { dotLabels } from "./labels.ts";
import { ONE, scaled, toComplex, total } from "./numbers.ts";

/** The picture's side, and the part of it that its points may take. */
const SIDE = 300;
const USED = 240;
const HEAD = 7;
/** A longer walk has steps too short for heads. */
const MOST_HEADS = 200;

export type Place = (z: Complex) => Point;

function span(values: number[]): { middle: number; width: number } {
  const low = values.reduce((least, own) => Math.min(least, own));
  const high = values.reduce((most, own) => Math.max(most, own));
  return { middle: (low + high) / 2, width: high - low };
}

/** A square piece of the plane that holds `points`, 0 and 1, with its axes. */
export function plane(
  points: Complex[],
  label: string,
  draw: (place: Place, unit: number) => unknown,
): TemplateResult {
  const all = [...points, ONE, scaled(ONE, 0)];
  const [across, up] = [span(all.map(({ re }) => re)), span(all.map(({ im }) => im))];
  const unit = USED / Math.max(across.width, up.width);
  const place: Place = ({ re, im }) => [
    SIDE / 2 + (re - across.middle) * unit,
    SIDE / 2 - (im - up.middle) * unit,
  ];
  const [x, y] = place(scaled(ONE, 0));
  return html`<svg class="chart plane" role="img" aria-label=${label} viewBox="0 0 ${SIDE} ${SIDE}">
    <path class="axis" d="M0 ${y}H${SIDE}M${x} 0V${SIDE}M${x + unit} ${y - 4}v8"></path>
    ${draw(place, unit)}
  </svg>`;
}

function corners(terms: Complex[]): Complex[] {
  let sum = total([]);
  const next = (term: Complex): Complex => {
    sum = total([sum, term]);
    return sum;
  };
  return [sum, ...terms.map(next)];
}

function head([fromX, fromY]: Point, [x, y]: Point): string {
  const length = Math.hypot(x - fromX, y - fromY);
  if (length < 2 * HEAD) return "";
  const [dx, dy] = [((x - fromX) / length) * HEAD, ((y - fromY) / length) * HEAD];
  return `M${x - dx - dy / 2} ${y - dy + dx / 2}L${x} ${y}L${x - dx + dy / 2} ${y - dy - dx / 2}`;
}

function pathThrough(points: Point[]): string {
  const line = points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(" ");
  if (points.length > MOST_HEADS) return `M${line}`;
  const heads = points.slice(1).map((point, index) => head(points[index] as Point, point));
  return `M${line}${heads.join("")}`;
}

/**
 * A sum drawn head to tail, and perhaps a second, dashed. If `count` is given, the rest of the
 * first is faint, and that step is bold.
 */
export function walks(first: Complex[], second?: Complex[], count = Infinity): TemplateResult {
  const [solid, dashed] = [corners(first), corners(second ?? [])];
  const draw = (place: Place): SVGTemplateResult => {
    const path = (kind: string, points: Complex[]): SVGTemplateResult =>
      svg`<path class="walk ${kind}" d=${pathThrough(points.map(place))}></path>`;
    const [endX, endY] = place(total(first));
    const [zeroX, zeroY] = place(total([]));
    const isPartial = count < first.length;
    return svg`
      <text class="mark f-text" x=${zeroX - 17} y=${zeroY + 21}>0</text>
      <text class="mark f-text" x=${place(ONE)[0] - 5} y=${zeroY + 23}>1</text>
      <circle class="halo" cx=${endX} cy=${endY} r="10"></circle>
      ${isPartial ? path("faint s-strand0", solid) : nothing}
      ${path("s-strand0", solid.slice(0, count + 1))}
      ${isPartial ? path("bold s-strand1", solid.slice(count - 1, count + 1)) : nothing}
      ${second && path("dashed s-strand1", dashed)}
    `;
  };
  return plane([...solid, ...dashed], "Terms added head to tail in the complex plane", draw);
}

/** The same, for the two sides of a Gauss sum as the core gives them. */
export function bothWalks({ states, domain }: { states: Point[]; domain: Point[] }): unknown {
  return walks(states.map(toComplex), domain.map(toComplex));
}

/** A table of weights as numbered dots, beside the circle of radius 1. Rings mark `targets`. */
export function dial(table: Complex[], caption: unknown, targets: Complex[] = []): TemplateResult {
  const draw = (place: Place, unit: number): SVGTemplateResult => {
    const circle = (kind: string, radius: number, [x, y]: Point): SVGTemplateResult =>
      svg`<circle class=${kind} cx=${x} cy=${y} r=${radius}></circle>`;
    const dots = table.map(place);
    return svg`
      ${circle("grid", unit, place(total([])))}
      ${targets.map((own) => circle("walk s-strand1", 13, place(own)))}
      ${dots.map((dot) => circle("f-strand0", 7, dot))}
      ${dotLabels(dots, targets.map(place), SIDE)}
    `;
  };
  const box = [toComplex([-1, -1]), toComplex([1, 1])];
  return html`<div class="dial">
    ${plane([...table, ...targets, ...box], "Weights in the complex plane", draw)}
    <p class="caption">${caption}</p>
  </div>`;
}
