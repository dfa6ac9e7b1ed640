// Which of the plot's points get a mark, and which a label.
import assert from "node:assert/strict";
import { test } from "node:test";
import { thinned } from "../../www/components/marks.ts";
import { labelsOf, nearestN } from "../../www/components/plane.ts";

function row(count, spacing) {
  return Array.from({ length: count }, (_, index) => [index * spacing, 0]);
}

test("a point is dropped only if it would be hidden under an earlier one", () => {
  const first = [10, 20];
  const hidden = [10.1, 20];
  const apart = [10.5, 20];
  const transposed = [20, 10];
  assert.deepEqual(thinned([first, hidden, apart, transposed]), [first, apart, transposed]);
});

test("a crowd of points is thinned to one in every two pixels", () => {
  assert.equal(thinned(row(2000, 0.5)).length, 2000);
  // These run from 0 to 1,000, where there are 501 even numbers.
  assert.equal(thinned(row(2001, 0.5)).length, 501);
});

test("equal values share a label in the plane", () => {
  const twice = [1, 2];
  const once = [2, 1];
  assert.deepEqual(labelsOf([twice, once, [...twice]], 5), [
    { point: twice, ns: [5, 7] },
    { point: once, ns: [6] },
  ]);
});

test("more than twelve points get no labels at all", () => {
  assert.equal(labelsOf(row(12, 10), 1).length, 12);
  assert.deepEqual(labelsOf(row(13, 10), 1), []);
});

test("pointing in the plane finds the least N with the nearest value", () => {
  const one = { norm: 1n, eighths: 0 };
  const i = { norm: 1n, eighths: 2 };
  const frame = { from: 5, to: 7, width: 200, height: 200, em: 10, scale: "linear" };
  const topMiddle = [100, 0];
  assert.equal(nearestN({ ...frame, series: [[one, i, i]] }, topMiddle), 6);
  assert.equal(nearestN({ ...frame, series: [[]] }, topMiddle), 5);
});
