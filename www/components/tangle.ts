import { type SVGTemplateResult, svg } from "lit";
import type { Point } from "../lib/picture.ts";

/** An overlay that marks some crossings. */
export function marked(
  points: Point[],
  crossings: number[] = [],
): (scale: number) => SVGTemplateResult[] {
  return (scale) =>
    crossings.map(
      (crossing) =>
        svg`<circle class="halo" cx=${points[crossing]?.[0] ?? 0} cy=${points[crossing]?.[1] ?? 0} r=${Math.max(34, 13 * scale)}></circle>`,
    );
}

/** The tangle that a click on a crossing selects: the first that holds it, and on further clicks the others. */
export function tangleAt(event: Event, tangles: number[][], current: number): number {
  const crossing = (event.target as Element).closest<SVGElement>("[data-crossing]")?.dataset
    .crossing;
  const order = tangles.map((_, k) => (current + 1 + k) % tangles.length);
  return order.find((index) => tangles[index]?.includes(Number(crossing))) ?? current;
}
