// A link and everything that can be asked of it.
//
// The mathematics is all in the Rust core. This file checks arguments, which wasm would otherwise
// coerce without a word, and turns the core's flat arrays into plain values. Numbers in brackets
// are equations of Wu, Pant and King, The Chiral Potts Model and Its Associated Link Invariant.
import type * as Raw from "../../pkg/full.js";
import { present } from "./assert.ts";
import { linkError, whole } from "./error.ts";
import {
  checkPicture,
  isOuterShaded,
  isOuterShadedIfGiven,
  type Picture,
  type PictureOptions,
  type Point,
  packCurves,
  packPoints,
  packStrokes,
  pointsOf,
  unpackCurves,
  type Which,
  withStyle,
} from "./picture.ts";
import { memoryInUse, wasm } from "./runtime.ts";
import { countMoves, type Moves } from "./steps.ts";
import { type Complex, checkedN, complexes, pairs, type Value } from "./value.ts";

/** Told, now and then, what fraction of a long job is done. */
export type Progress = (part: number) => void;

/** The non-zero terms, by increasing power. */
export type Polynomial = [power: number, coefficient: bigint][];

/** The non-zero terms of a polynomial in v and z, by increasing power of z and then of v. */
export type Homfly = [powerOfV: number, powerOfZ: number, coefficient: bigint][];

/** One of a diagram's two checkerboard shadings: its signed graph and its matrices. */
export interface Shading extends Raw.Graph {
  /** The Goeritz matrix M. Made on first use, since it is dense. */
  readonly goeritz: number[][];
  /** Q of (21), of which M is all but the last row and column. Also made on first use. */
  readonly q: number[][];
  /** The non-zero entries of Q, as row, column and value in turn. */
  entries: Int32Array;
  /** η, the signature of M. */
  eta: number;
  /** The nullity of M itself. */
  nullity: number;
  /** D = |det M|. */
  determinant: bigint;
}

/** How a strand moves when it is pulled. */
export interface DragOptions {
  /** Lets the strand pass through others, which can change the link. */
  free?: boolean;
  /** Sends the strand under the strands that it newly meets. */
  under?: boolean;
  /** How many pixels of string on each side follow. */
  reach?: number;
}

/** A strand being held. */
export interface Drag {
  /** Moves the held point towards `to`, and tells what that did to the diagram. */
  pull(to: Point): Raw.DragStep;
  /** Lets go. The strand settles nearby, where it is smooth and clear of the others. */
  release(): Raw.Release;
  /** The link at one of the last release's `stages`, for playing it. Undefined past the last. */
  stage(index: number): Link | undefined;
  /** The link as it lies after the pulls so far, and after the release if there was one. */
  link(): Link;
  /** Gives the wasm memory back. The drag is unusable afterwards. */
  free(): void;
}

/** In pixels. More forgives a shakier hand, and loses small loops that were meant. */
const USUAL_TREMOR = 6;
/** In pixels. A longer reach makes a gentler bend, and disturbs more of the picture. */
const USUAL_REACH = 130;
/** The most crossings that one may be replaced by, so that a slip cannot exhaust the memory. */
const MOST_TWISTS = 20_000;

/** The top left `size` rows and columns of a matrix that is given as `Shading.entries` is. */
export function dense(entries: Int32Array, size: number): number[][] {
  const rows = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  for (let at = 0; at < entries.length; at += 3) {
    const row = present(entries[at], "an entry's row");
    const column = present(entries[at + 1], "an entry's column");
    if (row >= size || column >= size) continue;

    const cells = present(rows[row], "a row for each index below the size");
    cells[column] = present(entries[at + 2], "an entry's value");
  }
  return rows;
}

/**
 * The core gives four floats for each value: norm, eighths, real part and imaginary part. A norm
 * that no float holds exactly is given as −1, and is the next of `largeNorms`.
 */
function unpackValues(packed: Float64Array, largeNorms: bigint[]): Value[] {
  const values: Value[] = [];
  let nextLarge = 0;
  for (let at = 0; at < packed.length; at += 4) {
    const norm = present(packed[at], "a value's norm");
    values.push({
      norm: norm < 0 ? present(largeNorms[nextLarge++], "a large norm for each −1") : BigInt(norm),
      eighths: present(packed[at + 1], "a value's phase"),
      re: present(packed[at + 2], "a value's real part"),
      im: present(packed[at + 3], "a value's imaginary part"),
    });
  }
  return values;
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}

/** The core gives coefficients as decimal text, since they may be of any size. */
function polynomialOf(terms: Raw.Terms): Polynomial {
  return terms.map(([power, coefficient]) => [power, BigInt(coefficient)]);
}

/** A polynomial in t, from the core's terms in √t. */
function polynomialOfRoot(terms: Raw.Terms): Polynomial {
  return polynomialOf(terms).map(([power, coefficient]) => [power / 2, coefficient]);
}

/**
 * An oriented link diagram. It never changes: operations return new links. Crossings and
 * components count from 0. A method that refuses its arguments throws a `LinkError`.
 *
 * Where a method takes an optional `which`, that picks the shading whose matrix is used. The result
 * is the same for both.
 *
 * @example
 * const trefoil = await parseLink("3_1");
 * trefoil.determinant(); // 3n
 * formatValue(trefoil.invariant(3)); // "−i√3"
 * formatValue(trefoil.mirror().invariant(3)); // "i√3"
 */
export class Link {
  #core: Raw.Core;
  /** The wasm memory that holds it, and the way to make it again if that is lost. */
  #memory = memoryInUse();
  #remake: (() => Raw.Core) | undefined;
  /** The number of crossings in this diagram. */
  readonly crossings: number;
  /** The number of closed curves, with or without crossings. */
  readonly components: number;
  /** The sum of the crossings' signs. */
  readonly writhe: number;

  /** @internal */
  constructor(core: Raw.Core, remake?: () => Raw.Core) {
    this.#core = core;
    this.#remake = remake;
    this.crossings = core.crossings();
    this.components = core.components();
    this.writhe = core.writhe();
  }

  /** @internal A link that outlasts a trap, since `make` can be called again. */
  static lasting(make: () => Raw.Core): Link {
    return new Link(make(), make);
  }

  /** @internal */
  get core(): Raw.Core {
    if (this.#remake && this.#memory !== memoryInUse()) {
      this.#core = this.#remake();
      this.#memory = memoryInUse();
    }
    return this.#core;
  }

  /**
   * The link of a stored picture.
   *
   * @example
   * const json = JSON.stringify(link.picture());
   * const copy = Link.fromPicture(JSON.parse(json));
   */
  static fromPicture(picture: Picture): Link {
    const { curves, over } = checkPicture(picture);
    const packed = packCurves(curves);
    return Link.lasting(() => wasm().Core.restore(packed, over));
  }

  /** The knot of one hand-drawn stroke. Slips finer than `tremor` pixels are smoothed away. */
  static fromStroke(stroke: Point[], tremor: number = USUAL_TREMOR): Link {
    return new Link(wasm().Core.from_stroke(packPoints(stroke), tremor));
  }

  /**
   * The link that some hand-drawn strokes show. They may come in any order and direction. A gap
   * means under, and the crossings that have none alternate. Refuses strokes that leave a loose
   * end.
   *
   * Slips finer than `tremor` pixels are smoothed away. By default it is judged by their size.
   */
  static fromStrokes(strokes: Point[][], tremor?: number): Link {
    return new Link(wasm().Core.from_strokes(...packStrokes(strokes), tremor));
  }

  /**
   * Gives the wasm memory back now, without waiting for the garbage collector. The link is unusable
   * afterwards.
   */
  free(): void {
    this.#remake = undefined;
    this.#core.free();
  }

  /** How the text was understood, for a link that came from one. */
  get reading(): Raw.Reading | undefined {
    return this.core.reading();
  }

  /** Whether every strand of this diagram goes over and under in turn. */
  get alternating(): boolean {
    return this.core.alternating();
  }

  // Invariants from the Goeritz matrix.

  /** The link's determinant, |Δ(−1)|. */
  determinant(): bigint {
    return this.core.determinant();
  }

  /** The link's signature η − ζ, with KnotInfo's sign: −2 for the right-handed trefoil. */
  signature(): number {
    return this.core.signature();
  }

  /** The link's nullity ℓ, which is 0 exactly when the determinant is not. */
  nullity(): number {
    return this.core.nullity();
  }

  /**
   * I_K(N), exactly, by the Jordan splitting. N is from 1 to 2^63 − 1.
   *
   * @example
   * const { norm, eighths } = (await parseLink("3_1")).invariant(3); // 3n and 6: √3 · e^(6πi/4)
   */
  invariant(n: number | bigint, which?: Which): Value {
    return present(this.series(n, n, which)[0], "a value for each N");
  }

  /**
   * I_K(N) for N from `from` to `to`, both included.
   *
   * @example
   * (await parseLink("4_1")).series(1, 5).map(({ norm }) => norm); // [1n, 1n, 1n, 1n, 5n]
   */
  series(from: number | bigint, to: number | bigint, which?: Which): Value[] {
    const outerShaded = isOuterShadedIfGiven(which);
    const largeNorms: bigint[] = [];
    const packed = this.core.series(outerShaded, checkedN(from), checkedN(to), largeNorms);
    return unpackValues(packed, largeNorms);
  }

  /** I_K(N) by the definition (23), in floating point. Its time is exponential in the size of M. */
  stateSum(n: number | bigint, which?: Which): Complex {
    const [sum] = complexes(this.core.state_sum(isOuterShadedIfGiven(which), checkedN(n)));
    return present(sum, "the core to give a complex number");
  }

  /** The formula (B1) that gives I_K(N) for every N, in lowest terms. */
  closedForm(which?: Which): Raw.ClosedForm {
    return this.core.closed_form(isOuterShadedIfGiven(which));
  }

  /** The least period of I_K(N) / N^(nullity/2). */
  period(): bigint {
    return this.core.period();
  }

  /** H₁ of the double branched cover: its invariant factors, then a 0 for each copy of Z. */
  homology(): bigint[] {
    const torsion = this.core.torsion();
    const copiesOfZ = new Array<bigint>(this.nullity()).fill(0n);
    return [...torsion, ...copiesOfZ];
  }

  /** The number of Fox colourings modulo `n`, counting those of one colour. */
  colourings(n: number | bigint): bigint {
    const modulus = checkedN(n);
    const { norm } = this.invariant(modulus);
    // A link's value may cancel to 0. Otherwise its norm is the order of the homology modulo N.
    if (norm > 0n) return modulus * norm;
    return this.homology().reduce((count, factor) => count * gcd(factor, modulus), modulus);
  }

  /**
   * One of the two shadings, with its graph and its matrices.
   *
   * @example
   * const { goeritz, eta, zeta } = link.shading(0);
   * eta - zeta === link.signature(); // true, for either shading
   */
  shading(which: Which, progress?: Progress): Shading {
    const outerShaded = isOuterShaded(which);
    const graph = this.core.graph(outerShaded);
    const entries = this.core.entries(outerShaded);
    const eta = this.core.eta(outerShaded, progress);
    // The link's nullity is that of M, and one more for each further piece of the dual graph.
    const nullity = this.core.nullity(outerShaded) - (graph.dualComponents - 1);

    let goeritz: number[][] | undefined;
    let q: number[][] | undefined;
    return {
      ...graph,
      entries,
      eta,
      nullity,
      determinant: this.core.order(outerShaded),
      get goeritz() {
        goeritz ??= dense(entries, graph.spins - 1);
        return goeritz;
      },
      get q() {
        q ??= dense(entries, graph.spins);
        return q;
      },
    };
  }

  // The classical invariants.

  /**
   * The Jones polynomial V(t). Powers are halves for a link with an even number of components.
   *
   * @example
   * (await parseLink("3_1")).jones(); // [[1, 1n], [3, 1n], [4, -1n]], which is t + t³ − t⁴
   */
  jones(progress?: Progress): Polynomial {
    return polynomialOfRoot(this.core.jones(progress));
  }

  /** The Alexander polynomial Δ(t), symmetric and with Conway's sign. */
  alexander(): Polynomial {
    return polynomialOfRoot(this.core.alexander());
  }

  /** The Conway polynomial ∇(z). */
  conway(): Polynomial {
    return polynomialOf(this.core.conway());
  }

  /** The HOMFLY-PT polynomial P(v, z), with P(L₊)/v − v·P(L₋) = z·P(L₀). */
  homfly(progress?: Progress): Homfly {
    return this.core.homfly(progress).map(([v, z, coefficient]) => [v, z, BigInt(coefficient)]);
  }

  /** A Seifert matrix of the link, row by row. */
  seifertMatrix(): number[][] {
    return this.core.seifert_matrix();
  }

  /** The linking number of each pair of components, as a symmetric matrix. */
  linkingNumbers(): number[][] {
    return this.core.linking_numbers();
  }

  // Pictures and codes.

  /** The picture in its stored form, laid out first if there is none yet. */
  picture(progress?: Progress): Picture {
    this.core.lay_out(progress);
    return { curves: unpackCurves(this.core.store()), over: this.core.over() };
  }

  /** A closed polyline for each component, in pixels with y pointing down. */
  curves(): Point[][] {
    return this.picture().curves.map(pointsOf);
  }

  /** Where each crossing is in the picture. */
  crossingPoints(): Point[] {
    return pairs(this.core.meetings());
  }

  /**
   * The picture as the text of an SVG file.
   *
   * @example
   * figure.innerHTML = link.toSvg({ shading: 0, graph: true });
   */
  toSvg(options: PictureOptions = {}): string {
    return withStyle(options, (style) => this.core.to_svg(style));
  }

  /** The picture in TikZ, for LaTeX. */
  toTikz(options: PictureOptions = {}): string {
    return withStyle(options, (style) => this.core.to_tikz(style));
  }

  /** The planar diagram code, as one of three programs spells it. */
  toPd(spelling: "knotinfo" | "knotatlas" | "snappy" = "knotinfo"): string {
    return this.core.write(spelling);
  }

  /** The Dowker–Thistlethwaite code. */
  toDt(): string {
    return this.core.write("dt");
  }

  /** The oriented Gauss code. */
  toGauss(): string {
    return this.core.write("gauss");
  }

  // Operations, each of which makes a new link.

  /** The mirror image. */
  mirror(): Link {
    return new Link(this.core.mirror());
  }

  /** Swaps over and under at one crossing. */
  flip(crossing: number): Link {
    return new Link(this.core.flip(whole(crossing, "A crossing")));
  }

  /**
   * Replaces a crossing by `twists` positive crossings, or by negative ones if that is below zero.
   * Zero smooths it.
   */
  twist(crossing: number, twists: number): Link {
    const place = whole(crossing, "A crossing");
    const count = whole(twists, "The twists", -MOST_TWISTS, MOST_TWISTS);
    return new Link(this.core.twist(place, count));
  }

  /** Reverses the orientation of one component. */
  reverse(component: number): Link {
    return new Link(this.core.reverse(whole(component, "A component")));
  }

  /** Removes one component. */
  without(component: number): Link {
    return new Link(this.core.without(whole(component, "A component")));
  }

  /** The connected sum, joining the first components. */
  sum(other: Link): Link {
    return new Link(this.core.sum(other.core));
  }

  /** The split union. */
  union(other: Link): Link {
    return new Link(this.core.union(other.core));
  }

  /** The crossings inside each circle that cuts the link four times. */
  tangles(): number[][] {
    return this.core.tangles();
  }

  /** Turns one of `tangles()` half round in the plane. */
  mutate(tangle: number): Link {
    return new Link(this.core.mutate(whole(tangle, "A tangle")));
  }

  /** The same link with as few crossings as moves can find, and a count of each kind of move. */
  simplify(progress?: Progress): { link: Link; moves: Moves } {
    // The core adds to this array.
    const kinds: Raw.StepKind[] = [];
    const link = new Link(this.core.simplify(kinds, progress));
    return { link, moves: countMoves(kinds) };
  }

  /**
   * The steps by which `simplify` gets there, for up to 1,000 crossings.
   *
   * @example
   * for (const { kind, gauss } of link.steps()) console.log(kind, (await
   * parseLink(gauss)).crossings);
   */
  steps(progress?: Progress): Raw.Step[] {
    return this.core.untangling(progress);
  }

  /** A diagram of the same link that has a shading with only ū crossings. */
  specialProjection(): Link {
    return new Link(this.core.special_projection());
  }

  /** Flips crossings so that the diagram alternates, which may make it another link. */
  makeAlternating(): Link {
    return new Link(this.core.make_alternating());
  }

  /** The same diagram, laid out afresh. */
  tidy(progress?: Progress): Link {
    return new Link(this.core.tidy(progress));
  }

  /** Adds a hand-drawn stroke as a new component. `tremor` is as for `fromStroke`. */
  withStroke(stroke: Point[], tremor: number = USUAL_TREMOR): Link {
    return new Link(this.core.with_stroke(packPoints(stroke), tremor));
  }

  /** Adds a kink, whose crossing has this sign, to the strand nearest to a point. */
  withKink([x, y]: Point, sign: 1 | -1 = 1): Link {
    if (!Number.isFinite(x + y)) throw linkError("A kink needs a point of the picture.");
    return new Link(this.core.with_kink(x, y, sign > 0));
  }

  /**
   * Takes hold of the strand nearest to a point. Unless it is `free`, no pull changes the link.
   *
   * @example
   * const [x, y] = link.curves()[0][0];
   * const drag = link.grab([x, y]);
   * drag.pull([x + 80, y]);
   * drag.release();
   * const moved = drag.link();
   * drag.free();
   */
  grab([x, y]: Point, options: DragOptions = {}): Drag {
    const { free = false, under = false, reach = USUAL_REACH } = options;
    const grip = this.core.grab(x, y, free, under, reach);
    return {
      pull: (to) => grip.pull(...to),
      release: () => grip.release(),
      stage(index) {
        const core = grip.stage(whole(index, "A stage"));
        return core && new Link(core);
      },
      link: () => new Link(grip.link()),
      free: () => grip.free(),
    };
  }
}
