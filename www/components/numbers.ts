// Small pieces of arithmetic that several components share.
import type { Point } from "../lib/picture.ts";

/** The value, kept between two bounds. If the bounds are the wrong way round, `least` wins. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function roundToDecimals(decimals: number, value: number): number {
  const unit = 10 ** decimals;
  return Math.round(value * unit) / unit;
}

/** The whole power of `base` that is nearest to a positive value, on a logarithmic scale. */
export function roundToPowerOf(base: number, value: number): number {
  return base ** Math.round(Math.log(value) / Math.log(base));
}

/** The greatest whole power of ten that is at most a positive value. */
export function floorToPowerOfTen(value: number): number {
  return 10 ** Math.floor(Math.log10(value));
}

/** Rises from 0 to 1 as `t` does, starting and ending at rest. */
export function smoothstep(t: number): number {
  return t * t * (3 - 2 * t);
}

/** One of a list of points, and how far it is from another. */
export interface Nearest {
  index: number;
  distance: number;
}

/** The first of the points that are nearest to `target`, or nothing if there are none. */
export function nearest(points: readonly Point[], target: Point): Nearest | undefined {
  let best: Nearest | undefined;
  for (const [index, [x, y]] of points.entries()) {
    const distance = Math.hypot(x - target[0], y - target[1]);
    if (!best || distance < best.distance) best = { index, distance };
  }
  return best;
}
