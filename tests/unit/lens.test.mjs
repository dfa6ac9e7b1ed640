// The part of a large matrix that is in view.
import assert from "node:assert/strict";
import { test } from "node:test";
import { adjusted, cellAt, WHOLE_MATRIX } from "../../www/components/lens.ts";

const GREATEST_ZOOM = 8;
const MIDDLE_HALF = { zoom: 2, left: 0.25, top: 0.25 };

function change(lens, how) {
  return adjusted(lens, how, GREATEST_ZOOM);
}

test("zooming keeps the middle still, or the place that is named", () => {
  assert.deepEqual(change(WHOLE_MATRIX, { factor: 2 }), MIDDLE_HALF);

  const topRight = change(WHOLE_MATRIX, { factor: 2, about: [1, 0] });
  assert.deepEqual(topRight, { zoom: 2, left: 0.5, top: 0 });
});

test("a shift is measured in views", () => {
  const shifted = change(MIDDLE_HALF, { shift: [0.25, 0] });
  assert.deepEqual(shifted, { zoom: 2, left: 0.375, top: 0.25 });
});

test("the view never leaves the matrix, or passes the greatest zoom", () => {
  assert.deepEqual(change(MIDDLE_HALF, { shift: [-9, 9] }), { zoom: 2, left: 0, top: 0.5 });
  assert.deepEqual(change(MIDDLE_HALF, { factor: 0.01 }), WHOLE_MATRIX);
  assert.equal(change(MIDDLE_HALF, { factor: 100 }).zoom, GREATEST_ZOOM);
});

test("the cell at a place has its row from y and its column from x", () => {
  assert.deepEqual(cellAt(WHOLE_MATRIX, [0.99, 0], 20), { row: 0, column: 19 });
  assert.deepEqual(cellAt(MIDDLE_HALF, [0, 0.5], 20), { row: 10, column: 5 });
});
