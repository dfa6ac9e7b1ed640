// The figures that several lessons share.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Identity } from "../../pkg/full.js";
import "../components/diagram.ts";
import { exact, math, signed } from "../components/math.ts";
import type { Subject } from "../engine/subject.ts";
import type { Link } from "../lib/link.ts";
import type { PictureOptions, Point } from "../lib/picture.ts";
import { type Complex, formatValue } from "../lib/value.ts";

/** Typesets LaTeX written as it is, with no doubled backslashes. A line may break at each `\;`. */
export function m(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  return math(...String.raw(strings, ...values).split("\\;"));
}

/** A displayed equation with the paper's number. */
export function equation(content: TemplateResult, number?: string): TemplateResult {
  return html`
    <p class="display">
      <span>${content}</span>
      ${number ? html`<span class="muted">(${number})</span>` : nothing}
    </p>
  `;
}

export function decimal(z: Complex | Point): string {
  const [re = 0, im = 0] = (Array.isArray(z) ? z : [z.re, z.im]).map(
    (part) => Number(part.toFixed(3)) + 0,
  );
  const size = Math.abs(im) === 1 ? "" : Math.abs(im);
  if (!Number.isFinite(re + im)) return "undefined";
  if (im === 0) return signed(re);
  return re === 0 ? `${im < 0 ? "−" : ""}${size}i` : `${signed(re)} ${im < 0 ? "−" : "+"} ${size}i`;
}

export function invariant(link: Link, n: number): TemplateResult {
  const value = link.invariant(n);
  return exact(value, formatValue(value));
}

export function picture(
  subject: Subject,
  options: PictureOptions = {},
  caption?: unknown,
  overlay?: (scale: number) => unknown,
): TemplateResult {
  return html`
    <figure data-scope>
      <pk-diagram
        .subject=${subject}
        .options=${{ weight: 0.85, ...options }}
        .overlay=${overlay}
      ></pk-diagram>
      ${caption ? html`<figcaption>${caption}</figcaption>` : nothing}
    </figure>
  `;
}

/** The identities that `statements` names, each with its two sides as the core computed them. */
export function checks(
  identities: Identity[],
  statements: Record<string, unknown>,
): TemplateResult {
  const equationNumber = (label: string): unknown =>
    /^A?\d/.test(label) ? html`<span class="muted">(${label.split(" ")[0]})</span>` : nothing;
  const row = ({ label, left, right, holds }: Identity): TemplateResult => html`
    <li data-identity=${label} data-holds=${holds}>
      <span class="statement">${equationNumber(label)} ${statements[label]}</span>
      <span class="sides">
        <span data-side="left">${decimal(left)}</span>
        ${holds ? "=" : "≠"}
        <span data-side="right">${decimal(right)}</span>
        <b>${holds ? "✓ holds" : "✗ fails"}</b>
      </span>
    </li>
  `;
  return html`
    <ul class="checks">${identities.filter(({ label }) => label in statements).map(row)}</ul>
  `;
}

/** A square piece of the complex plane that holds `points`, with axes and the unit circle. */
export function plane(
  points: Point[],
  label: string,
  draw: (place: (z: Point) => Point, unit: number) => unknown,
): TemplateResult {
  const span = (axis: 0 | 1): Point =>
    points.reduce<Point>(
      ([low, high], z) => [Math.min(low, z[axis]), Math.max(high, z[axis])],
      [-1, 1],
    );
  const [[left, right], [bottom, top]] = [span(0), span(1)];
  const unit = 250 / Math.max(right - left, top - bottom);
  const place = ([re, im]: Point): Point => [
    150 + (re - (left + right) / 2) * unit,
    150 - (im - (bottom + top) / 2) * unit,
  ];
  const [x, y] = place([0, 0]);
  return html`
    <svg class="chart plane" role="img" aria-label=${label} viewBox="0 0 300 300">
      <circle class="grid" cx=${x} cy=${y} r=${unit}></circle>
      <path class="axis" d="M6 ${y}H294M${x} 6V294"></path>
      ${draw(place, unit)}
    </svg>
  `;
}

export function partialSums(terms: Point[]): Point[] {
  let [re, im] = [0, 0];
  return [
    [0, 0],
    ...terms.map(([x, y]): Point => {
      [re, im] = [re + x, im + y];
      return [re, im];
    }),
  ];
}

function arrowhead([x0, y0]: Point, [x, y]: Point): string {
  const length = Math.hypot(x - x0, y - y0);
  const [dx, dy] = [((x - x0) / length) * 7, ((y - y0) / length) * 7];
  return length < 14
    ? ""
    : `M${x - dx - dy / 2} ${y - dy + dx / 2}L${x} ${y}L${x - dx + dy / 2} ${y - dy - dx / 2}`;
}

/**
 * Sums drawn head to tail, each in its own colour; a second is dashed. Of the first, `count` terms
 * are stressed.
 */
export function spirals(sums: Point[][], count = Infinity): TemplateResult {
  const walks = sums.map(partialSums);
  return plane(walks.flat(), "Terms added head to tail in the complex plane", (place) => {
    const path = (walk: Point[]): string => {
      const points = walk.map(place);
      const heads =
        points.length > 200
          ? []
          : points.slice(1).map((point, k) => arrowhead(points[k] as Point, point));
      const corners = points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`);
      return `M${corners.join(" ")}${heads.join("")}`;
    };
    const [first = [], second] = walks;
    const [x, y] = place(first.at(-1) ?? [0, 0]);
    const wholeWalk =
      count < first.length
        ? svg`<path class="walk faint s-strand0" d=${path(first)}></path>`
        : nothing;
    const lastStep =
      count < first.length && count > 0
        ? svg`
            <path class="walk bold s-strand1" d=${path(first.slice(count - 1, count + 1))}></path>
          `
        : nothing;
    return svg`
      <circle class="halo" cx=${x} cy=${y} r="10"></circle>
      ${wholeWalk}
      <path class="walk s-strand0" d=${path(first.slice(0, count + 1))}></path>
      ${lastStep}
      ${second && svg`<path class="walk dashed s-strand1" d=${path(second)}></path>`}
    `;
  });
}

/** A table of weights as numbered points of the complex plane. Rings mark where `targets` are. */
export function dial(table: Complex[], caption: unknown, targets: Complex[] = []): TemplateResult {
  const pairs = (list: Complex[]): Point[] => list.map(({ re, im }) => [re, im]);
  const marks = (place: (z: Point) => Point): SVGTemplateResult => {
    const dots = pairs(table).map(place);
    // Dots that nearly coincide share one label.
    const leader = dots.map(([x, y]) =>
      dots.findIndex((other) => Math.hypot(other[0] - x, other[1] - y) < 30),
    );
    const label = ([x, y]: Point, k: number): unknown =>
      leader.includes(k)
        ? svg`
            <text
              class="index f-text"
              text-anchor=${x > 150 ? "end" : "start"}
              x=${x + (x > 150 ? -15 : 15)}
              y=${y + (y > 150 ? -10 : 26)}
            >${leader.flatMap((own, j) => (own === k ? [j] : [])).join(", ")}</text>
          `
        : nothing;
    const ring = ([x, y]: Point): SVGTemplateResult =>
      svg`<circle class="walk s-strand1" cx=${x} cy=${y} r="13"></circle>`;
    return svg`
      ${pairs(targets).map(place).map(ring)}
      ${dots.map(([x, y]) => svg`<circle class="f-strand0" cx=${x} cy=${y} r="7"></circle>`)}
      ${dots.map(label)}
    `;
  };
  return html`
    <figure class="dial">
      ${plane(pairs([...table, ...targets]), "Weights in the complex plane", marks)}
      <figcaption>${caption}</figcaption>
    </figure>
  `;
}

/** The crossing types, in the order of their weights' names. */
export const TYPES = ["u+", "u-", "ubar+", "ubar-"];
export const WEIGHT_NAMES = [m`u_+`, m`u_-`, m`\bar u_+`, m`\bar u_-`];

/** The number in a data attribute of what was clicked. */
export function clicked(event: Event, kind: "face" | "crossing"): number | undefined {
  const text = (event.target as Element).closest<SVGElement>(`[data-${kind}]`)?.dataset[kind];
  return text === undefined ? undefined : Number(text);
}
