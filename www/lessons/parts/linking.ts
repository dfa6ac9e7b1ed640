// A link of two loops, with the count that gives their linking number.
import { html, svg } from "lit";
import { signed } from "../../components/math.ts";
import { distance } from "../../components/spline.ts";
import type { Link } from "../../lib/link.ts";
import type { PictureOptions, Point } from "../../lib/picture.ts";
import type { Shown } from "../reader.ts";
import { m } from "./formula.ts";
import { roomiest } from "./labels.ts";
import { below, fact } from "./numbers.ts";
import { captioned, diagram } from "./pictures.ts";

/** From a crossing to its label, in pixels of the screen, and the places that are tried. */
const REACH = 24;
const DIRECTIONS = 16;
const MOST_TERMS = 6;

/** The crossings between the two loops. Taking one out joins them. */
function crossingsBetween(link: Link): { crossing: number; sign: string }[] {
  return link
    .shading(0)
    .edges.map(({ type }, crossing) => ({ crossing, sign: type.endsWith("+") ? "+1" : "-1" }))
    .filter(({ crossing }) => link.twist(crossing, 0).components === 1);
}

/** The place at this distance from a crossing that is farthest from the strands. */
function beside([x, y]: Point, reach: number, strands: Point[]): Point {
  const room = (place: Point): number => Math.min(...strands.map((own) => distance(own, place)));
  const places = below(DIRECTIONS)
    .map((step) => (2 * Math.PI * step) / DIRECTIONS)
    .map((angle): Point => [x + reach * Math.cos(angle), y + reach * Math.sin(angle)]);
  return roomiest(places, room);
}

/** The signs as a sum. Many are gathered into two terms, so as to fit a line. */
function sumOf(signs: string[]): string {
  if (signs.length <= MOST_TERMS) return signs.join("");
  const positive = signs.filter((sign) => sign === "+1").length;
  return `${positive} - ${signs.length - positive}`;
}

export function linkingCount({ link, subject }: Shown, options: PictureOptions = {}): unknown {
  const between = crossingsBetween(link);
  const strands = link.curves().flat();
  const labels = (scale: number): unknown =>
    between.map(({ crossing, sign }) => {
      const [x, y] = beside(subject.points[crossing] ?? [0, 0], REACH * scale, strands);
      return svg`<text class="spin centred f-text s-paper" stroke-width=${5 * scale}
        font-size=${18 * scale} x=${x} y=${y}>${signed(sign)}</text>`;
    });
  const sum = sumOf(between.map(({ sign }) => sign));
  const count = sum ? m`(${sum})/2 =` : "";
  const number = fact("linking", signed(link.linkingNumbers()[0]?.[1] ?? 0));
  return captioned(
    diagram(subject, options, labels),
    html`The linking number is ${count} ${number}.`,
  );
}
