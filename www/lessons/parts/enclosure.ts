// A smooth loop round some crossings of a picture, such as the circle of a tangle.
//
// Each point of a strand belongs to the crossing that is nearest along the strand. Points of the
// chosen crossings carry a positive charge, and the rest a negative one. The loop is a level line
// of their field. Close to a strand its own charge prevails, so the loop crosses the link only
// where the sign changes: half way along each edge that leads out. It is then drawn taut.
import { contours } from "d3-contour";
import { type SVGTemplateResult, svg } from "lit";
import { fitted } from "../../components/camera.ts";
import { distance, splined } from "../../components/spline.ts";
import type { Camera } from "../../lib/document.ts";
import type { Link } from "../../lib/link.ts";
import type { Point } from "../../lib/picture.ts";

/** Pixels between the charges, and between the places where the field is sampled. */
const STEP = 6;
/** Pixels from a lone strand to the loop. */
const REACH = 40;
/** The field at that distance from a long, straight strand. */
const LEVEL = Math.PI / (2 * STEP * REACH ** 3);
/** Pixels that a taut loop keeps from the strands, except where it crosses one. */
const CLEARANCE = 22;
/** Enough to pull out the dents, and too few to turn the bends into corners. */
const TIGHTENING_ROUNDS = 30;
/** Pixels round the picture, for its arrowheads. */
const MARGIN = 12;

interface Charge {
  at: Point;
  sign: 1 | -1;
}

/** What `<pk-diagram>` needs in order to show a link with its loops. */
export interface Enclosure {
  overlay: () => SVGTemplateResult;
  camera: Camera;
}

/** Points at even steps round a closed polyline. */
function evenlyAlong(curve: Point[], step: number): Point[] {
  const points: Point[] = [];
  let ahead = 0;
  for (const [index, to] of curve.entries()) {
    const from = curve.at(index - 1) ?? to;
    const length = distance(from, to);
    for (; ahead < length; ahead += step) {
      const part = ahead / length;
      points.push([from[0] + part * (to[0] - from[0]), from[1] + part * (to[1] - from[1])]);
    }
    ahead -= length;
  }
  return points;
}

function chargesOn(curve: Point[], crossings: Point[], chosen: number[]): Charge[] {
  const points = evenlyAlong(curve, STEP);
  const passes = points
    .map((at, index) => ({
      index,
      crossing: crossings.findIndex((own) => distance(own, at) < STEP),
    }))
    .filter(({ crossing }) => crossing >= 0);

  return points.map((at, index) => {
    const stepsTo = (pass: { index: number }): number => {
      const apart = Math.abs(pass.index - index);
      return Math.min(apart, points.length - apart);
    };
    const [nearest] = passes.toSorted((one, other) => stepsTo(one) - stepsTo(other));
    return { at, sign: nearest && chosen.includes(nearest.crossing) ? 1 : -1 };
  });
}

/** It falls with the fourth power of the distance, so that far strands hardly bend the loop. */
function fieldAt([x, y]: Point, charges: Charge[]): number {
  let field = 0;
  for (const { at, sign } of charges) {
    const square = (x - at[0]) ** 2 + (y - at[1]) ** 2 + STEP;
    field += sign / (square * square);
  }
  return field;
}

/** The points of a strand that are not beside a change of sign, where the loop goes through. */
function wallsOf(charges: Charge[]): Point[] {
  const gates = charges.filter(({ sign }, index) => sign !== charges.at(index - 1)?.sign);
  const points = charges.map(({ at }) => at);
  return points.filter((point) => gates.every(({ at }) => distance(at, point) > CLEARANCE));
}

/** Moves each point towards its neighbours, again and again, while that keeps it off the walls. */
function tightened(loop: Point[], walls: Point[]): Point[] {
  const room = (point: Point): number => Math.min(...walls.map((own) => distance(own, point)));
  const pulled = (point: Point, index: number, all: Point[]): Point => {
    const before = all.at(index - 1) ?? point;
    const after = all[(index + 1) % all.length] ?? point;
    const mean = (axis: 0 | 1): number => (before[axis] + 2 * point[axis] + after[axis]) / 4;
    const moved: Point = [mean(0), mean(1)];
    return room(moved) >= Math.min(CLEARANCE, room(point)) ? moved : point;
  };

  let points = evenlyAlong(loop, CLEARANCE);
  for (let round = 0; round < TIGHTENING_ROUNDS; round++) points = points.map(pulled);
  return splined(points, "closed", STEP);
}

/** The least and the greatest coordinate on one axis. */
function extent(points: Point[], axis: 0 | 1): [number, number] {
  const places = points.map((point) => point[axis]);
  return [Math.min(...places), Math.max(...places)];
}

/** The first place to sample on one axis, and how many there are, with room round the points. */
function samplesRound(points: Point[], axis: 0 | 1): [number, number] {
  const [least, most] = extent(points, axis);
  return [least - 2 * REACH, Math.ceil((most - least + 4 * REACH) / STEP)];
}

/** The loops that part the chosen crossings from the rest: one, if each side hangs together. */
export function loopsRound(link: Link, chosen: number[]): Point[][] {
  const crossings = link.crossingPoints();
  const strands = link.curves().map((curve) => chargesOn(curve, crossings, chosen));
  const charges = strands.flat();
  const inside = charges.filter(({ sign }) => sign > 0).map(({ at }) => at);
  if (inside.length === 0) return [];

  const [left, columns] = samplesRound(inside, 0);
  const [top, rows] = samplesRound(inside, 1);
  const inPixels = ([column = 0, row = 0]: number[]): Point => [
    left + STEP * column,
    top + STEP * row,
  ];
  // d3-contour takes each sample to be in the middle of its cell.
  const field = Array.from({ length: columns * rows }, (_, cell) =>
    fieldAt(inPixels([(cell % columns) + 0.5, Math.floor(cell / columns) + 0.5]), charges),
  );
  const { coordinates } = contours().size([columns, rows]).contour(field, LEVEL);

  // The middle of a large face has a level line too, which meets no strand.
  const isOnStrand = (point: Point): boolean => inside.some((own) => distance(own, point) < STEP);
  const loops = coordinates.flat().map((ring) => ring.map(inPixels));
  const walls = strands.flatMap(wallsOf);
  return loops.filter((loop) => loop.some(isOnStrand)).map((loop) => tightened(loop, walls));
}

/** Those loops, dashed, and a view with room for them. */
export function encircled(link: Link, chosen: number[]): Enclosure {
  const loops = loopsRound(link, chosen);
  const path = loops.map((loop) => `M${loop.join(" ")}Z`).join("");
  const points = [...loops, ...link.curves()].flat();
  const [left, right] = extent(points, 0);
  const [top, bottom] = extent(points, 1);
  return {
    overlay: () => svg`<path class="ring s-text" d=${path}></path>`,
    camera: fitted([
      left - MARGIN,
      top - MARGIN,
      right - left + 2 * MARGIN,
      bottom - top + 2 * MARGIN,
    ]),
  };
}
