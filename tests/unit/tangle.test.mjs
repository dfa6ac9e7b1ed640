// Choosing a tangle in a picture, and showing which is chosen.
import assert from "node:assert/strict";
import { test } from "node:test";
import { marked, tangleAt } from "../../www/components/tangle.ts";

const TANGLES = [
  [0, 1],
  [2, 3],
  [1, 2],
];

/** As much of a click's event as is read, on a crossing or beside them all. */
function clickOn(crossing) {
  const found = crossing === undefined ? null : { dataset: { crossing: String(crossing) } };
  return { target: { closest: () => found } };
}

test("further clicks on a crossing go round the tangles that hold it", () => {
  assert.equal(tangleAt(clickOn(1), TANGLES, 0), 2);
  assert.equal(tangleAt(clickOn(1), TANGLES, 2), 0);
  assert.equal(tangleAt(clickOn(3), TANGLES, 1), 1);
});

test("a click on no tangle keeps the one that is chosen", () => {
  assert.equal(tangleAt(clickOn(9), TANGLES, 1), 1);
  assert.equal(tangleAt(clickOn(undefined), TANGLES, 1), 1);
  assert.equal(tangleAt(clickOn(0), [], 0), 0);
});

test("a crossing is marked only if it has a point", () => {
  const origin = [0, 0];
  const elsewhere = [5, 7];
  const [halo, ...others] = marked([origin, elsewhere], [1])(1);
  assert.deepEqual(halo.values.slice(0, 2), elsewhere);
  assert.deepEqual(others, []);

  assert.deepEqual(marked([], [0, 1])(1), []);
});
