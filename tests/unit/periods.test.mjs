// The stretches of N that show the period.
import assert from "node:assert/strict";
import { test } from "node:test";
import { firstWholePeriod, shadedPeriods } from "../../www/components/periods.ts";

test("every other period from N = 1 is shaded, wherever the range starts", () => {
  assert.deepEqual(shadedPeriods({ from: 5, to: 14 }, 3), [
    { from: 1, to: 3 },
    { from: 7, to: 9 },
    { from: 13, to: 15 },
  ]);
  assert.deepEqual(shadedPeriods({ from: 7, to: 12 }, 3), [{ from: 7, to: 9 }]);
});

test("the bracket is on the first period that is wholly in view", () => {
  assert.deepEqual(firstWholePeriod({ from: 5, to: 14 }, 3), { from: 7, to: 9 });
  assert.deepEqual(firstWholePeriod({ from: 4, to: 6 }, 3), { from: 4, to: 6 });
});

test("a range longer than the period may still hold no whole one", () => {
  assert.equal(firstWholePeriod({ from: 5, to: 8 }, 3), undefined);
});
