// A link and everything that can be asked of it. The mathematics is all in the Rust core.
import type * as Raw from "../../pkg/full.js";
import { linkError, whole } from "./error.ts";
import * as pictures from "./picture.ts";
import {
  isOuterShaded,
  type Picture,
  type PictureOptions,
  type Point,
  type Which,
  withStyle,
} from "./picture.ts";
import { wasm } from "./runtime.ts";
import { type Complex, checkedN, complexes, pairs, type Value } from "./value.ts";

/** Told, now and then, what fraction of a long job is done. */
export type Progress = (part: number) => void;

/** The non-zero terms, by increasing power. */
export type Polynomial = [power: number, coefficient: bigint][];

export interface Shading extends Raw.Graph {
  /** M. Made on first use, since it is dense. */
  readonly goeritz: number[][];
  /** Q of (21), of which M is all but the last row and column. */
  readonly q: number[][];
  /** The non-zero entries of Q, as row, column and value in turn. */
  entries: Int32Array;
  eta: number;
  /** The nullity of M itself. */
  nullity: number;
  /** D = |det M|. */
  determinant: bigint;
}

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
  pull(to: Point): Raw.DragStep;
  link(): Link;
  free(): void;
}

/** The top left `size` rows and columns of a sparse matrix. */
export function dense(entries: Int32Array, size: number): number[][] {
  const rows = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  for (let at = 0; at < entries.length; at += 3) {
    const [row, column] = [rows[entries[at] ?? 0], entries[at + 1] ?? 0];
    if (row && column < size) row[column] = entries[at + 2] ?? 0;
  }
  return rows;
}

const optional = (which?: Which): boolean | undefined =>
  which === undefined ? undefined : isOuterShaded(which);
const polynomial = (terms: Raw.Terms, step: number): Polynomial =>
  terms.map(([power, c]) => [power / step, BigInt(c)]);

/** An oriented link diagram. It never changes: operations return new links. Indices count from 0. */
export class Link {
  /** @internal */
  readonly core: Raw.Core;
  readonly crossings: number;
  readonly components: number;
  readonly writhe: number;

  /** @internal */
  constructor(core: Raw.Core) {
    this.core = core;
    this.crossings = core.crossings();
    this.components = core.components();
    this.writhe = core.writhe();
  }

  static fromPicture({ curves, over }: Picture): Link {
    const picture = pictures.checkPicture({ curves, over });
    return new Link(wasm().Core.restore(pictures.packCurves(picture.curves), picture.over));
  }

  /** The knot of one hand-drawn stroke. Slips finer than `tremor` pixels are smoothed away. */
  static fromStroke(stroke: Point[], tremor = 6): Link {
    return new Link(wasm().Core.from_stroke(Float64Array.from(stroke.flat()), tremor));
  }

  /** Gives the wasm memory back now, without waiting for the garbage collector. The link is unusable afterwards. */
  free(): void {
    this.core.free();
  }

  /** How the text was understood, for a link that came from one. */
  get reading(): Raw.Reading | undefined {
    return this.core.reading();
  }

  get alternating(): boolean {
    return this.core.alternating();
  }

  determinant(): bigint {
    return this.core.determinant();
  }

  signature(): number {
    return this.core.signature();
  }

  nullity(): number {
    return this.core.nullity();
  }

  /** I_K(N), by the Jordan splitting. Here and below, `which` picks the shading whose matrix is used. */
  invariant(n: number | bigint, which?: Which): Value {
    return this.series(n, n, which)[0] as Value;
  }

  /** I_K(N) for N from `from` to `to`, both included. */
  series(from: number | bigint, to: number | bigint, which?: Which): Value[] {
    const large: bigint[] = [];
    const flat = this.core.series(optional(which), checkedN(from), checkedN(to), large);
    const values: Value[] = [];
    for (let at = 0, next = 0; at < flat.length; at += 4) {
      const small = flat[at] ?? 0;
      const norm = small < 0 ? (large[next++] ?? 0n) : BigInt(small);
      values.push({
        norm,
        eighths: flat[at + 1] ?? 0,
        re: flat[at + 2] ?? 0,
        im: flat[at + 3] ?? 0,
      });
    }
    return values;
  }

  /** I_K(N) by the definition (23), in floating point. */
  stateSum(n: number | bigint, which?: Which): Complex {
    return complexes(this.core.state_sum(optional(which), checkedN(n)))[0] as Complex;
  }

  /** (B1), in lowest terms. */
  closedForm(which?: Which): Raw.ClosedForm {
    return this.core.closed_form(optional(which));
  }

  /** The least period of I_K(N) / N^(nullity/2). */
  period(): bigint {
    return this.core.period();
  }

  /** H₁ of the double branched cover: its invariant factors, then a 0 for each copy of Z. */
  homology(): bigint[] {
    return [...this.core.torsion(), ...new Array<bigint>(this.nullity()).fill(0n)];
  }

  shading(which: Which, progress?: Progress): Shading {
    const outer = isOuterShaded(which);
    const [graph, entries] = [this.core.graph(outer), this.core.entries(outer)];
    let [goeritz, q]: (number[][] | undefined)[] = [];
    return {
      ...graph,
      entries,
      eta: this.core.eta(outer, progress),
      nullity: this.core.nullity(outer) - graph.dualComponents + 1,
      determinant: this.core.order(outer),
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

  /** V(t). Powers are halves for a link with an even number of components. */
  jones(progress?: Progress): Polynomial {
    return polynomial(this.core.jones(progress), 2);
  }

  /** Δ(t), symmetric and with Conway's sign. */
  alexander(): Polynomial {
    return polynomial(this.core.alexander(), 2);
  }

  /** ∇(z). */
  conway(): Polynomial {
    return polynomial(this.core.conway(), 1);
  }

  seifertMatrix(): number[][] {
    return this.core.seifert_matrix();
  }

  linkingNumbers(): number[][] {
    return this.core.linking_numbers();
  }

  /** The picture in its stored form, laid out first if there is none yet. */
  picture(progress?: Progress): Picture {
    this.core.lay_out(progress);
    return { curves: pictures.unpackCurves(this.core.store()), over: this.core.over() };
  }

  /** A closed polyline for each component, in pixels with y pointing down. */
  curves(): Point[][] {
    return this.picture().curves.map(pictures.pointsOf);
  }

  /** Where each crossing is in the picture. */
  crossingPoints(): Point[] {
    return pairs(this.core.meetings());
  }

  toSvg(options: PictureOptions = {}): string {
    return withStyle(options, (style) => this.core.to_svg(style));
  }

  toTikz(options: PictureOptions = {}): string {
    return withStyle(options, (style) => this.core.to_tikz(style));
  }

  toPd(spelling: "knotinfo" | "knotatlas" | "snappy" = "knotinfo"): string {
    return this.core.write(spelling);
  }

  toDt(): string {
    return this.core.write("dt");
  }

  toGauss(): string {
    return this.core.write("gauss");
  }

  mirror(): Link {
    return new Link(this.core.mirror());
  }

  flip(crossing: number): Link {
    return new Link(this.core.flip(whole(crossing, "A crossing")));
  }

  /** Replaces a crossing by so many positive crossings, or negative ones below zero. Zero smooths it. */
  twist(crossing: number, twists: number): Link {
    return new Link(
      this.core.twist(whole(crossing, "A crossing"), whole(twists, "The twists", -20_000, 20_000)),
    );
  }

  reverse(component: number): Link {
    return new Link(this.core.reverse(whole(component, "A component")));
  }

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

  /** The same link after Reidemeister moves that remove crossings, and how many of each kind were made. */
  simplify(): { link: Link; moves: Raw.MoveCounts } {
    const counts = new Uint32Array(3);
    const link = new Link(this.core.simplify(counts));
    const [first = 0, second = 0, third = 0] = counts;
    return { link, moves: { first, second, third } };
  }

  /** A diagram of the same link that has a shading with only ū crossings. */
  specialProjection(): Link {
    return new Link(this.core.special_projection());
  }

  makeAlternating(): Link {
    return new Link(this.core.make_alternating());
  }

  /** The same diagram, laid out afresh. */
  tidy(progress?: Progress): Link {
    return new Link(this.core.tidy(progress));
  }

  withStroke(stroke: Point[], tremor = 6): Link {
    return new Link(this.core.with_stroke(Float64Array.from(stroke.flat()), tremor));
  }

  withKink([x, y]: Point, sign: 1 | -1 = 1): Link {
    if (!Number.isFinite(x + y)) throw linkError("A kink needs a point of the picture.");
    return new Link(this.core.with_kink(x, y, sign > 0));
  }

  /** Takes hold of the strand nearest to a point. Unless it is `free`, no pull changes the link. */
  grab([x, y]: Point, { free = false, under = false, reach = 130 }: DragOptions = {}): Drag {
    const grip = this.core.grab(x, y, free, under, reach);
    return {
      pull: (to) => grip.pull(...to),
      link: () => new Link(grip.link()),
      free: () => grip.free(),
    };
  }
}
