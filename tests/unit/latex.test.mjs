// Results as LaTeX.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  closedFormLatex,
  closedFormPieces,
  matrixText,
  polynomialPieces,
} from "../../www/lib/latex.ts";

const UNKNOT = { k: 0, d1: 1, d2: 1, nullity: 0, terms: [[0, 1]] };
const TREFOIL = {
  k: -2,
  d1: 3,
  d2: 3,
  nullity: 0,
  terms: [
    [0, 1],
    [4, 2],
  ],
};

test("the trefoil's closed form has its fractions in lowest terms", () => {
  assert.equal(
    closedFormLatex(TREFOIL),
    String.raw`I_K(N) = \frac{1}{\sqrt{3}}e^{-\pi i/2}(1 + 2e^{-4\pi i N/3})`,
  );
});

test("a factor of 1 is written only when it stands alone", () => {
  const unlinks = [0, 1, 2, 3, 4].flatMap((nullity) => closedFormPieces({ ...UNKNOT, nullity }));
  assert.deepEqual(unlinks, ["1", "\\sqrt{N}", "N", "N^{3/2}", "N^{2}"]);
  assert.deepEqual(closedFormPieces({ ...UNKNOT, k: 4 }), ["e^{\\pi i}"]);
});

test("the root of a square is taken, and terms past the limit become dots", () => {
  const pieces = closedFormPieces({ ...TREFOIL, k: 0, d1: 9 }, 1);
  assert.deepEqual(pieces, ["\\frac{1}{3}(1", "{}+\\cdots)"]);
});

test("a polynomial has a piece for each term, with its sign", () => {
  const terms = [
    [-1.5, -1n],
    [0, 1n],
    [1, -2n],
    [2, 1n],
  ];
  assert.deepEqual(polynomialPieces(terms, "t"), ["-t^{-3/2}", "{}+1", "{}-2t", "{}+t^{2}"]);
  assert.deepEqual(polynomialPieces([], "t"), ["0"]);
});

test("a matrix is written for each program, even when it is empty", () => {
  const rows = [
    [2, -1],
    [-1, 2],
  ];
  assert.equal(matrixText(rows, "sage"), "matrix(ZZ, 2, 2, [[2, -1], [-1, 2]])");
  assert.equal(matrixText(rows, "mathematica"), "{{2, -1}, {-1, 2}}");
  assert.equal(matrixText([], "sage"), "matrix(ZZ, 0, 0, [])");
  assert.equal(matrixText([], "latex"), "\\left(\\begin{array}{r}\n\n\\end{array}\\right)");
});
