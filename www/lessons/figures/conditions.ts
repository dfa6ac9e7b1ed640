// The conditions (2a) to (2g): for each, the two sides of its move as pictures and as weights.
import type { Point } from "../../lib/picture.ts";
import type { CrossingType, Spin } from "../parts/formula.ts";
import { kink, type Sketch, sketch } from "../parts/sketch.ts";

/** The weight of one crossing, with the place of that in its sketch. */
export interface Factor {
  type: CrossingType;
  from: Spin;
  to: Spin;
  at?: Point;
}

export interface Side {
  factors: Factor[];
  draw: (more?: Partial<Sketch>) => unknown;
}

export interface Condition {
  /** The spins that are fixed. */
  outer: Spin[];
  /** The spin that the left side adds over, if any. */
  inner?: Spin;
  /** Whether the right side makes one face of a and c. */
  joins?: true;
  left: Side;
  right: Side;
}

function factor(type: CrossingType, [from, to]: [Spin, Spin], at?: Point): Factor {
  return { type, from, to, at };
}

/** A side whose sketch has an edge for each factor. */
function side(own: Sketch, ...factors: Factor[]): Side {
  const edges = factors.flatMap(({ from, to, at }): [Point, Point, Point][] => {
    const [start, end] = [own.spins?.[from], own.spins?.[to]];
    return start && at && end ? [[start, at, end]] : [];
  });
  return { factors, draw: (more) => sketch({ ...own, edges, ...more }) };
}

function kinked(isCurled: boolean, own: Partial<Sketch>, ...factors: Factor[]): Side {
  return { factors, draw: () => kink(isCurled, { down: [], ...own }) };
}

const UPPER: Point = [0.5, 0.5];
const LOWER: Point = [0.5, 1.5];

function whiteGap(down: number[], ...factors: Factor[]): Condition {
  const spins: Sketch["spins"] = { a: [-0.55, 1], b: [1.55, 1] };
  const own: Sketch = { strands: 2, word: [1, -1], shaded: "first", down, spins };
  return { outer: ["a", "b"], left: side(own, ...factors), right: side({ ...own, word: [0, 0] }) };
}

function shadedGap(word: number[], down: number[], ...factors: Factor[]): Condition {
  const ends: Sketch["spins"] = { a: [0.5, -0.2], c: [0.5, 2.2] };
  const own: Sketch = { strands: 2, word, shaded: "second", down, spins: ends };
  return {
    outer: ["a", "c"],
    inner: "b",
    joins: true,
    left: side({ ...own, spins: { ...ends, b: [0.5, 1] } }, ...factors),
    right: side({ ...own, word: [0, 0] }),
  };
}

const THREE: Omit<Sketch, "word"> = { strands: 3, shaded: "first", down: [] };
const CORNERS: Sketch["spins"] = { a: [-0.55, 1.5], b: [1.5, -0.15], c: [1.5, 3.15] };

export const CONDITIONS = {
  "2a": {
    outer: ["a"],
    left: kinked(
      true,
      { shaded: "second", spins: { a: [1.2, -0.1] } },
      factor("ubar+", ["a", "a"]),
    ),
    right: kinked(false, { shaded: "second", spins: { a: [1, 1] } }),
  },
  "2b": {
    outer: ["a"],
    inner: "b",
    left: kinked(
      true,
      { shaded: "first", spins: { a: [-0.5, 1], b: [0.95, 1] } },
      factor("u+", ["a", "b"]),
    ),
    right: kinked(false, { shaded: "first", spins: { a: [-0.5, 1] } }),
  },
  "2c": whiteGap([], factor("u+", ["a", "b"], LOWER), factor("u-", ["a", "b"], UPPER)),
  "2d": shadedGap(
    [-1, 1],
    [],
    factor("ubar+", ["a", "b"], UPPER),
    factor("ubar-", ["b", "c"], LOWER),
  ),
  "2e": whiteGap([1], factor("ubar+", ["a", "b"], UPPER), factor("ubar-", ["b", "a"], LOWER)),
  "2f": shadedGap([1, -1], [0], factor("u+", ["a", "b"], UPPER), factor("u-", ["c", "b"], LOWER)),
  "2g": {
    outer: ["a", "b", "c"],
    inner: "d",
    left: side(
      { ...THREE, word: [2, -1, -2], spins: { ...CORNERS, d: [1.5, 1.5] } },
      factor("u-", ["a", "d"], [0.5, 1.5]),
      factor("ubar-", ["b", "d"], [1.5, 0.5]),
      factor("ubar+", ["d", "c"], [1.5, 2.5]),
    ),
    right: side(
      { ...THREE, word: [-1, -2, 1], spins: { ...CORNERS, b: [1.5, 0.3], c: [1.5, 2.7] } },
      factor("ubar-", ["b", "c"], [1.5, 1.5]),
      factor("u-", ["a", "c"], [0.5, 2.5]),
      factor("u+", ["a", "b"], UPPER),
    ),
  },
} satisfies Record<string, Condition>;
