// Small local pictures: crossings and Reidemeister moves, shaded.
import { html, svg, type TemplateResult } from "lit";

const SIZE = 60;

/**
 * Strands from bottom to top, the stretches of them that pass over, and which strands point down.
 */
function sketch(
  strands: string[],
  ends: [bottom: number, top: number][],
  over: string[],
  leftShaded: boolean,
  down: number[] = [],
): TemplateResult {
  // Closing every strand round the right side and filling by parity shades the regions in turn.
  const regions =
    strands.map((strand) => `${strand}H${SIZE}V${SIZE}Z`).join("") +
    (leftShaded ? `M0 0H${SIZE}V${SIZE}H0Z` : "");
  const arrows = ends.map(([bottom, top], k) =>
    down.includes(k) ? `M${bottom - 4} 56l4 7 4-7z` : `M${top - 4} 4l4-7 4 7z`,
  );
  const overpass = (path: string): TemplateResult => svg`
    <path class="gap s-paper" d=${path}></path>
    <path class="walk s-strand0" d=${path}></path>
  `;
  return html`<svg class="sketch" aria-hidden="true" viewBox="0 -4 60 68">
    <path class="f-shade" fill-rule="evenodd" d=${regions}></path>
    <path class="walk s-strand0" d=${strands.join("")}></path>
    ${over.map(overpass)}
    <path class="f-strand0" d=${arrows.join("")}></path>
  </svg>`;
}

/** A braid whose letter ±i is a crossing of that sign between positions i and i + 1. */
export function braid(
  count: number,
  word: number[],
  leftShaded: boolean,
  down: number[] = [],
): TemplateResult {
  const x = (position: number): number =>
    (SIZE * (position + (count > 2 ? 0.75 : 0.6))) / (count + (count > 2 ? 0.5 : 0.2));
  const over: string[] = [];
  const ends: [number, number][] = [];
  const strands = Array.from({ length: count }, (_, start) => {
    let [position, path] = [start, `M${x(start)} ${SIZE}`];
    for (const [k, letter] of word.entries()) {
      const [y0, y1] = [k, k + 1].map((step) => SIZE * (1 - step / word.length)) as [
        number,
        number,
      ];
      const right = Math.abs(letter);
      const next = position === right ? right - 1 : position === right - 1 ? right : position;
      const curve = `C${x(position)} ${(y0 + y1) / 2} ${x(next)} ${(y0 + y1) / 2} ${x(next)} ${y1}`;
      if ((next - position) * letter > 0) over.push(`M${x(position)} ${y0}${curve}`);
      [position, path] = [next, path + curve];
    }
    ends.push([x(start), x(position)]);
    return `${path}V0`;
  });
  return sketch(strands, ends, over, leftShaded, down);
}

export function kink(curled: boolean, leftShaded: boolean): TemplateResult {
  const rising = "M16 60C16 34 28 18 39 18";
  return curled
    ? sketch([`${rising}C54 18 54 42 39 42C28 42 16 26 16 0`], [[16, 16]], [rising], leftShaded)
    : sketch(["M24 60V0"], [[24, 24]], [], leftShaded);
}
