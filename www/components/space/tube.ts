// Tubes round lines in space.
import { type BufferGeometry, CatmullRomCurve3, TubeGeometry, Vector3 } from "three";
import type { Xyz } from "../../../pkg/full.js";
import { present } from "../../lib/assert.ts";

/** The faces round a strand, and round a line on a surface. */
const STRAND_SIDES = 24;
const LINE_SIDES = 8;
/** A strand has this many rings for each of its points, unless it would have more than the most. */
const RINGS_PER_POINT = 2;
const MOST_RINGS = 3000;
/** A line has a ring for each so many radii of its length. */
const RING_SPACING = 1.5;
/** A dashed line has so many rings' worth of dash in each period. */
const DASH = 3;
const DASH_PERIOD = 5;

function curveThrough(points: Xyz[], isClosed: boolean): CatmullRomCurve3 {
  const vectors = points.map((point) => new Vector3(...point));
  const curve = new CatmullRomCurve3(vectors, isClosed);
  curve.arcLengthDivisions = 2 * points.length;
  return curve;
}

function cornersOf(geometry: BufferGeometry): number[] {
  return Array.from(present(geometry.index, "a tube to have an index").array);
}

/** A watertight tube round a closed curve. */
export function strandTube(points: Xyz[], radius: number): BufferGeometry {
  const rings = Math.max(points.length, Math.min(MOST_RINGS, RINGS_PER_POINT * points.length));
  const tube = new TubeGeometry(curveThrough(points, true), rings, radius, STRAND_SIDES, true);

  // The last ring, and the last vertex of each ring, repeat the first only up to rounding.
  const inRing = STRAND_SIDES + 1;
  const first = (vertex: number): number =>
    (Math.floor(vertex / inRing) % rings) * inRing + ((vertex % inRing) % STRAND_SIDES);
  return tube.setIndex(cornersOf(tube).map(first)).deleteAttribute("uv");
}

export function lineTube(
  points: Xyz[],
  radius: number,
  style: "solid" | "dashed" | "closed",
): BufferGeometry {
  const curve = curveThrough(points, style === "closed");
  const rings = Math.ceil(curve.getLength() / (RING_SPACING * radius));
  const tube = new TubeGeometry(curve, rings, radius, LINE_SIDES, style === "closed");
  if (style !== "dashed") return tube;

  const cornersInRing = 6 * LINE_SIDES;
  const isInDash = (_: number, at: number): boolean =>
    Math.floor(at / cornersInRing) % DASH_PERIOD < DASH;
  return tube.setIndex(cornersOf(tube).filter(isInDash));
}
