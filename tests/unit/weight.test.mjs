// The weight of a picture's lines and labels.
import assert from "node:assert/strict";
import { test } from "node:test";
import { likelyScale, weightAt } from "../../www/components/weight.ts";

/** A scale at which every picture has its heaviest weight. */
const FAR_OUT = 1000;

test("the weight follows the scale in steps, between two limits", () => {
  const weights = [0.1, 0.5, 1, 1.05, 1.1, 3].map((scale) => weightAt(scale, {}, 3).toFixed(2));
  assert.deepEqual(weights, ["0.30", "0.51", "1.00", "1.00", "1.12", "1.45"]);
});

test("wanting heavy lines raises the limit, and wanting light ones does not lower it", () => {
  assert.equal(weightAt(FAR_OUT, { weight: 4 }, 3), 2.9);
  assert.equal(weightAt(FAR_OUT, { weight: 0.25 }, 3), 1.45);
});

test("a graph alone may be heavier, until its labels crowd it", () => {
  const graph = { diagram: false };
  assert.equal(weightAt(FAR_OUT, graph, 0), 3.4);
  assert.equal(weightAt(FAR_OUT, graph, 8), 3.4);
  assert.equal(weightAt(FAR_OUT, graph, 16).toFixed(2), "2.24");
  assert.equal(weightAt(FAR_OUT, graph, 100), 1.45);
  assert.equal(weightAt(FAR_OUT, { ...graph, labels: false }, 100).toFixed(2), "2.72");
});

test("a large picture's likely scale grows as the root of its crossings", () => {
  assert.equal(likelyScale(0, 310), 2);
  assert.equal(likelyScale(100, 250), 5);
  assert.equal(likelyScale(400, 250), 10);
});
