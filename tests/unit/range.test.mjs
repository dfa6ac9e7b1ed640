// The range of N that is plotted.
import assert from "node:assert/strict";
import { test } from "node:test";
import { changed, contains, problemWith, startingAt } from "../../www/components/range.ts";

test("a range holds both its ends", () => {
  const held = [2, 3, 5, 6].map((n) => contains({ from: 3, to: 5 }, n));
  assert.deepEqual(held, [false, true, true, false]);
});

test("a range has from one to 100,000 whole numbers, from 1 up", () => {
  assert.equal(problemWith({ from: 7, to: 7 }), undefined);
  assert.equal(problemWith({ from: 1, to: 100_000 }), undefined);
  assert.match(problemWith({ from: 1, to: 100_001 }), /100,000/);
  assert.match(problemWith({ from: 0, to: 5 }), /from 1 up/);
  assert.match(problemWith({ from: 5, to: 4 }), /from 1 up/);
  assert.match(problemWith({ from: 1.5, to: 4 }), /whole numbers/);
  assert.match(problemWith({ from: 2 ** 53 - 1, to: 2 ** 53 }), /below 2\^53/);
});

test("zooming keeps the first N in its place, unless another is named", () => {
  assert.deepEqual(changed({ from: 11, to: 30 }, { factor: 0.5 }), { from: 11, to: 20 });
  assert.deepEqual(changed({ from: 11, to: 30 }, { factor: 0.5, about: 21 }), { from: 16, to: 25 });
});

test("a small zoom still changes a short range", () => {
  assert.deepEqual(changed({ from: 1, to: 3 }, { factor: 1.1 }), { from: 1, to: 4 });
  assert.deepEqual(changed({ from: 1, to: 3 }, { factor: 0.9 }), { from: 1, to: 2 });
});

test("zooming stops at two values and at 100,000", () => {
  assert.deepEqual(changed({ from: 4, to: 5 }, { factor: 0.5 }), { from: 4, to: 5 });
  assert.deepEqual(changed({ from: 1, to: 60_000 }, { factor: 2 }), { from: 1, to: 100_000 });
});

test("panning keeps the length, and stops at 1", () => {
  assert.deepEqual(changed({ from: 4, to: 9 }, { by: 3 }), { from: 7, to: 12 });
  assert.deepEqual(changed({ from: 4, to: 9 }, { by: -10 }), { from: 1, to: 6 });
});

test("a new first N keeps the end if it can, and otherwise the length", () => {
  assert.deepEqual(startingAt({ from: 1, to: 24 }, 24), { from: 24, to: 24 });
  assert.deepEqual(startingAt({ from: 1, to: 24 }, 25), { from: 25, to: 48 });
  assert.deepEqual(startingAt({ from: 200_001, to: 200_010 }, 1), { from: 1, to: 10 });
});
