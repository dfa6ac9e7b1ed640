// The scales of the plot: from exact values to lengths, and where the ticks go.
//
// A value is √norm · e^(iπ·eighths/4), and may be far beyond floats. So its lengths are worked out
// from the logarithm of its modulus. They are in the units of the scale, and not yet in pixels.
//
// The logarithmic scale has to show zero and negative numbers too. It puts x at ±(1 + log₁₀|x|),
// and zero at 0:
//
//     number   −100   −10   −1   0   1   10   100
//     place      −3    −2   −1   0   1    2     3
//
// No two numbers are confused, since a norm is whole: no modulus or part lies between 0 and √½.

import { present } from "../lib/assert.ts";
import { logModulus, type Value } from "../lib/value.ts";
import { floorToPowerOfTen } from "./numbers.ts";

export type Scale = "linear" | "log";

/** The numbers from `low` to `high`, both included. */
export interface Interval {
  low: number;
  high: number;
}

/** cos(πk/4) for k from 0 to 7, with the exact zeros that `Math.cos` would miss. */
const COSINES = [1, Math.SQRT1_2, 0, -Math.SQRT1_2, -1, -Math.SQRT1_2, 0, Math.SQRT1_2];

/** A round number is one of these times a power of ten. */
const ROUND_DIGITS = [1, 2, 5];

function cosineOfEighths(eighths: number): number {
  return present(COSINES[(eighths + 8) % 8], "a whole number of eighths of a turn");
}

/** The cosine of a value's phase. */
export function cosineOf(value: Value): number {
  return cosineOfEighths(value.eighths);
}

/** The sine of a value's phase. */
export function sineOf(value: Value): number {
  return cosineOfEighths(value.eighths - 2);
}

/** A value's phase in eighths of a turn, from −3 to 4, which is in (−π, π]. */
export function phaseOf({ eighths }: Value): number {
  return eighths > 4 ? eighths - 8 : eighths;
}

/** The place on a scale of `factor` times a value's modulus. */
function placeOfMultiple(value: Value, factor: number, scale: Scale): number {
  if (value.norm === 0n || factor === 0) return 0;

  const logarithm = logModulus(value) + Math.log10(Math.abs(factor));
  return Math.sign(factor) * (scale === "log" ? logarithm + 1 : 10 ** logarithm);
}

export function placeOfModulus(value: Value, scale: Scale): number {
  return placeOfMultiple(value, 1, scale);
}

export function placeOfRealPart(value: Value, scale: Scale): number {
  return placeOfMultiple(value, cosineOf(value), scale);
}

export function placeOfImaginaryPart(value: Value, scale: Scale): number {
  return placeOfMultiple(value, sineOf(value), scale);
}

/** How far a scale must run to show every value. It always shows the number 1. */
export function reachOf(series: Value[][], scale: Scale): number {
  let reach = 1;
  for (const values of series) {
    for (const value of values) reach = Math.max(reach, placeOfModulus(value, scale));
  }
  return reach;
}

/** log₁₀ of the greatest modulus, or 0 if none is above 1. */
export function greatestLogModulus(series: Value[][]): number {
  let greatest = 0;
  for (const values of series) {
    for (const value of values) greatest = Math.max(greatest, logModulus(value));
  }
  return greatest;
}

/** The least round step that cuts `length` into at most `parts` parts. */
export function roundStep(length: number, parts: number): number {
  const unit = floorToPowerOfTen(length / parts);
  const digit = ROUND_DIGITS.find((candidate) => length / (candidate * unit) <= parts);
  return unit * (digit ?? 10);
}

/** The multiples of `step` in an interval, in rising order. */
export function multiplesIn({ low, high }: Interval, step: number): number[] {
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

/** The ticks of an interval that holds 0 and 1, which aim to cut it into at most `parts` parts. */
export function ticksOf(interval: Interval, parts: number, scale: Scale): number[] {
  const { low, high } = interval;
  // Few parts would give a step far beyond `high`, so it is kept to the same power of ten.
  const step = Math.min(roundStep(high - low, parts), floorToPowerOfTen(high) * 5);
  // On the logarithmic scale only whole places are powers of ten.
  return multiplesIn(interval, scale === "log" ? Math.max(1, step) : step);
}
