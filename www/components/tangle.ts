// Choosing a tangle in a picture, and showing which is chosen. A tangle is a list of crossings.
import { type SVGTemplateResult, svg } from "lit";
import type { Point } from "../lib/picture.ts";

/** A halo's radius in the picture's pixels, and the least on the screen, for a small picture. */
const HALO_RADIUS = 34;
const LEAST_SCREEN_RADIUS = 13;

function halo([x, y]: Point, scale: number): SVGTemplateResult {
  const radius = Math.max(HALO_RADIUS, LEAST_SCREEN_RADIUS * scale);
  return svg`<circle class="halo" cx=${x} cy=${y} r=${radius}></circle>`;
}

/** An overlay for `<pk-diagram>` that marks some crossings. `points` says where each one is. */
export function marked(
  points: Point[],
  crossings: number[] = [],
): (scale: number) => SVGTemplateResult[] {
  // A link that has not been laid out has tangles, but no points at which to mark them.
  const centres = points.filter((_, crossing) => crossings.includes(crossing));
  return (scale) => centres.map((centre) => halo(centre, scale));
}

/**
 * The index of the tangle that a click selects: the next after `current` that holds the crossing
 * clicked, so that further clicks go round them all. If there is none, `current` stays.
 */
export function tangleAt(event: Event, tangles: number[][], current: number): number {
  const clicked = (event.target as Element).closest<SVGElement>("[data-crossing]");
  if (!clicked) return current;

  const crossing = Number(clicked.dataset.crossing);
  for (let step = 1; step <= tangles.length; step++) {
    const index = (current + step) % tangles.length;
    if (tangles[index]?.includes(crossing)) return index;
  }
  return current;
}
