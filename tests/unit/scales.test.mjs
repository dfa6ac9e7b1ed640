// The scales and ticks of the plot.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  cosineOf,
  greatestLogModulus,
  multiplesIn,
  phaseOf,
  placeOfImaginaryPart,
  placeOfModulus,
  placeOfRealPart,
  reachOf,
  roundStep,
  sineOf,
  ticksOf,
} from "../../www/components/scales.ts";

const ZERO = { norm: 0n, eighths: 0 };
const EIGHTHS = [0, 1, 2, 3, 4, 5, 6, 7];

function real(number) {
  return { norm: BigInt(number) ** 2n, eighths: number < 0 ? 4 : 0 };
}

function assertClose(actual, expected) {
  assert.ok(Math.abs(actual - expected) < 1e-9, `${actual} is not ${expected}`);
}

test("the cosine and sine of every phase", () => {
  for (const eighths of EIGHTHS) {
    assertClose(cosineOf({ eighths }), Math.cos((Math.PI * eighths) / 4));
    assertClose(sineOf({ eighths }), Math.sin((Math.PI * eighths) / 4));
  }
});

test("a phase lies above −π and at most at π", () => {
  const phases = EIGHTHS.map((eighths) => phaseOf({ eighths }));
  assert.deepEqual(phases, [0, 1, 2, 3, 4, -3, -2, -1]);
});

test("the logarithmic scale has a place for zero and for negative numbers", () => {
  const places = [-100, -10, -1, 0, 1, 10, 100].map((x) => placeOfRealPart(real(x), "log"));
  assert.deepEqual(places, [-3, -2, -1, 0, 1, 2, 3]);
});

test("the least part that is not zero keeps its sign on the logarithmic scale", () => {
  assert.ok(placeOfRealPart({ norm: 1n, eighths: 1 }, "log") > 0);
});

test("−i√3 has a real part of exactly zero on both scales", () => {
  const value = { norm: 3n, eighths: 6 };
  assert.equal(placeOfRealPart(value, "linear"), 0);
  assert.equal(placeOfRealPart(value, "log"), 0);
  assertClose(placeOfImaginaryPart(value, "linear"), -Math.sqrt(3));
});

test("a value beyond floats has a place on the logarithmic scale", () => {
  assertClose(placeOfModulus({ norm: 10n ** 1000n, eighths: 0 }, "log"), 501);
});

test("a scale reaches the greatest modulus of any link, and at least 1", () => {
  assertClose(reachOf([[real(2)], [ZERO, real(-7)]], "linear"), 7);
  assert.equal(reachOf([[ZERO], []], "linear"), 1);
  assert.equal(greatestLogModulus([[real(10)], [real(-1000)]]), 3);
  assert.equal(greatestLogModulus([[ZERO], []]), 0);
});

test("a round step is the least of 1, 2, 5 and 10 times a power of ten that suffices", () => {
  const steps = [100, 101, 201, 501].map((length) => roundStep(length, 10));
  assert.deepEqual(steps, [10, 20, 50, 100]);
  assert.equal(roundStep(2, 5), 0.5);
});

test("the multiples in an interval include its ends, and may be none", () => {
  assert.deepEqual(multiplesIn({ low: -4, high: 5 }, 2), [-4, -2, 0, 2, 4]);
  assert.deepEqual(multiplesIn({ low: 11, high: 14 }, 5), []);
});

test("ticks on the logarithmic scale are whole", () => {
  const interval = { low: 0, high: 2 };
  assert.deepEqual(ticksOf(interval, 4, "linear"), [0, 0.5, 1, 1.5, 2]);
  assert.deepEqual(ticksOf(interval, 4, "log"), [0, 1, 2]);
});

test("a low panel has more parts than it asked for, rather than a step of 10 for ±9", () => {
  assert.deepEqual(ticksOf({ low: -9, high: 9 }, 2, "linear"), [-5, 0, 5]);
});
