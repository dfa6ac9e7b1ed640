// The camera over a picture.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fitted, moved, viewBoxOf, wheelFactor } from "../../www/components/camera.ts";

const CAMERA = [100, 50, 400, 200];

test("a fitted camera shows the bounds with a margin on every side", () => {
  const camera = fitted([10, 20, 100, 50]);
  assert.deepEqual(camera, [60, 45, 108, 58]);
  assert.equal(viewBoxOf(camera), "6 16 108 58");
});

test("zooming keeps the middle still, or the point that is named", () => {
  assert.deepEqual(moved(CAMERA, { factor: 0.5 }), [100, 50, 200, 100]);

  const topLeft = [-100, -50];
  assert.equal(viewBoxOf(moved(CAMERA, { factor: 0.5, about: topLeft })), "-100 -50 200 100");
});

test("a camera stops at its limits, and keeps its shape there", () => {
  assert.deepEqual(moved(CAMERA, { factor: 1e-6 }), [100, 50, 80, 40]);
  assert.deepEqual(moved(CAMERA, { factor: 1e6 }), [100, 50, 60_000, 30_000]);
  assert.deepEqual(moved(CAMERA, { factor: 1, shift: [1e9, -1e9] }), [500_000, -500_000, 400, 200]);
});

test("a camera has at most two decimals", () => {
  assert.deepEqual(moved(CAMERA, { factor: 1, shift: [1 / 3, 2 / 3] }), [100.33, 50.67, 400, 200]);
});

test("the wheel zooms out downwards, by a bounded amount, and a pinch is quicker", () => {
  assert.equal(wheelFactor({ deltaY: 40, ctrlKey: false }), Math.exp(0.1));
  assert.equal(wheelFactor({ deltaY: -40, ctrlKey: false }), Math.exp(-0.1));
  assert.equal(wheelFactor({ deltaY: 5000, ctrlKey: false }), Math.exp(0.15));
  assert.equal(wheelFactor({ deltaY: 60, ctrlKey: true }), Math.exp(0.5));
});
