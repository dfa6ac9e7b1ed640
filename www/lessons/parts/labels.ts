// Numbering the dots of a small picture, each where its label is clearest.
import { type SVGTemplateResult, svg } from "lit";
import { distance } from "../../components/spline.ts";
import { present } from "../../lib/assert.ts";
import type { Point } from "../../lib/picture.ts";
import { below } from "./numbers.ts";

/** In the picture's units. Dots that are nearer than this are in one place, and share a label. */
const SAME_PLACE = 1.5;
/** From a dot to the middle of its label's nearest character, and from that to the next. */
const OFFSET = 23;
const CHARACTER = 10;
/** The places round a dot that are tried. */
const DIRECTIONS = 12;
/** A label with this much room is clear, and more is no better. */
const AMPLE = 30;

interface Label {
  middle: Point;
  /** The middle of each character. */
  characters: Point[];
}

/** The first of the places that have the most room. */
export function roomiest<T>(places: T[], room: (place: T) => number): T {
  const rooms = places.map(room);
  return present(places[rooms.indexOf(Math.max(...rooms))], "a place for a label");
}

function labelBeside([x, y]: Point, angle: number, length: number): Label {
  const half = (CHARACTER * (length - 1)) / 2;
  const middle: Point = [x + (OFFSET + half) * Math.cos(angle), y + OFFSET * Math.sin(angle)];
  const characters = below(length).map(
    (index): Point => [middle[0] - half + CHARACTER * index, middle[1]],
  );
  return { middle, characters };
}

/** How far a label is from the nearest obstacle. There is one just beyond the picture's edge. */
function roomOf({ characters }: Label, obstacles: Point[], side: number): number {
  const gaps = characters.flatMap((own) => [
    ...obstacles.map((other) => distance(own, other)),
    ...own.map((coordinate) => Math.min(coordinate, side - coordinate) + CHARACTER),
  ]);
  return Math.min(AMPLE, ...gaps);
}

/** Labels that keep clear of the dots, of `others` and of each other, in a square of this side. */
export function dotLabels(dots: Point[], others: Point[], side: number): SVGTemplateResult[] {
  const leaders = dots.map((dot) => dots.findIndex((other) => distance(dot, other) < SAME_PLACE));
  const obstacles = [...dots, ...others];

  return [...new Set(leaders)].map((leader) => {
    const dot = dots[leader] as Point;
    const text = leaders.flatMap((own, index) => (own === leader ? [index] : [])).join(", ");
    const near = obstacles.filter((own) => distance(own, dot) >= SAME_PLACE);
    // Of equally good places the first is taken, which is towards the middle.
    const inwards = Math.atan2(side / 2 - dot[1], side / 2 - dot[0]) + Math.PI / DIRECTIONS;
    const places = below(DIRECTIONS).map((step) =>
      labelBeside(dot, inwards + (2 * Math.PI * step) / DIRECTIONS, text.length),
    );
    const best = roomiest(places, (place) => roomOf(place, near, side));

    obstacles.push(...best.characters);
    const [x, y] = best.middle;
    return svg`<text class="index centred f-text" x=${x} y=${y}>${text}</text>`;
  });
}
