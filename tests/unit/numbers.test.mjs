// The arithmetic that the components share.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  clamp,
  floorToPowerOfTen,
  nearest,
  roundToDecimals,
  roundToPowerOf,
  smoothstep,
} from "../../www/components/numbers.ts";

test("clamping keeps a value between its bounds, and the lower one wins a conflict", () => {
  assert.equal(clamp(-1, 0, 3), 0);
  assert.equal(clamp(2, 0, 3), 2);
  assert.equal(clamp(7, 0, 3), 3);
  assert.equal(clamp(2, 5, 3), 5);
});

test("rounding to decimals", () => {
  assert.equal(roundToDecimals(1, 2.46), 2.5);
  assert.equal(roundToDecimals(2, -0.123), -0.12);
  assert.equal(roundToDecimals(0, 7.4), 7);
});

test("rounding to a power turns at the geometric mean", () => {
  // Between 4 and 8, that is √32 ≈ 5.66.
  assert.equal(roundToPowerOf(2, 5.6), 4);
  assert.equal(roundToPowerOf(2, 5.7), 8);
  assert.equal(roundToPowerOf(2, 0.3), 0.25);
});

test("the power of ten below a value may be the value itself", () => {
  assert.equal(floorToPowerOfTen(999), 100);
  assert.equal(floorToPowerOfTen(1000), 1000);
  assert.equal(floorToPowerOfTen(0.5), 0.1);
});

test("smoothstep runs from 0 to 1, slowly at first", () => {
  assert.deepEqual([0, 0.25, 0.5, 1].map(smoothstep), [0, 5 / 32, 0.5, 1]);
});

test("the nearest point is the first of those that tie, and an empty list has none", () => {
  const far = [9, 9];
  const near = [3, 4];
  const asNear = [-4, 3];
  assert.deepEqual(nearest([far, near, asNear], [0, 0]), { index: 1, distance: 5 });
  assert.equal(nearest([], [0, 0]), undefined);
});
