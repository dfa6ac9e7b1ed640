// The chiral Potts model and the paper's identities, which the package exports as `potts`.
//
// Numbers in brackets are equations of the paper: F. Y. Wu, P. Pant and C. King, The Chiral Potts
// Model and Its Associated Link Invariant. An `Identity` holds the two sides of one, computed
// separately. The mathematics is in the core; each function here only checks and converts its
// arguments. Those that take no link need `await ready()` first.
import type * as Raw from "../../pkg/full.js";
import { present } from "./assert.ts";
import { linkError, whole } from "./error.ts";
import type { Link } from "./link.ts";
import { isOuterShaded, type Point, type Which } from "./picture.ts";
import { wasm } from "./runtime.ts";
import { type Complex, complexes, pairs } from "./value.ts";

/** u₊, u₋, ū₊ and ū₋ of (1), each as a table for the differences of spin from 0 to N − 1. */
export type Weights = Complex[][];

/** A model has a table for each type of crossing. */
const CROSSING_TYPES = 4;
/** The tables g and ḡ of (11). */
const CHIRAL_TABLES = 2;

// Bounds on arguments, which keep the core's integers far from overflow.
const LARGEST_ENTRY = 1e6;
const LARGEST_ELL = 1000;
const LARGEST_ZETA = 20_000;
const LEAST_K = -1000;

function checkedSize(n: number): number {
  return whole(n, "N", 1);
}

/** The real and imaginary part of each value in turn. */
function packComplexes(values: Complex[]): Float64Array {
  return Float64Array.from(values.flatMap(({ re, im }) => [re, im]));
}

function unpackComplex(packed: Float64Array): Complex {
  return present(complexes(packed)[0], "the core to give a complex number");
}

function packWeights(tables: Weights): Float64Array {
  const haveOneLength = tables.every((table) => table.length === tables[0]?.length);
  if (tables.length !== CROSSING_TYPES || !haveOneLength) {
    throw linkError("Weights are four tables of one length.");
  }
  return packComplexes(tables.flat());
}

/** Cuts the core's one array into `count` tables of equal length. */
function unpackTables(packed: Float64Array, count: number): Complex[][] {
  const values = complexes(packed);
  const n = values.length / count;
  return Array.from({ length: count }, (_, table) => values.slice(table * n, (table + 1) * n));
}

/** A square matrix of integers, row by row. */
function packMatrix(matrix: number[][]): Int32Array {
  if (matrix.some((row) => row.length !== matrix.length)) {
    throw linkError("The matrix must be square.");
  }
  const checked = (entry: number): number =>
    whole(entry, "An entry", -LARGEST_ENTRY, LARGEST_ENTRY);
  return Int32Array.from(matrix.flat(), checked);
}

/**
 * The weights (17) with (18), for spins of N values; for ℓ = 0, these are (20). They are a limit.
 * With `far`, it gives the weights (15) on the way there, when one rapidity is that many times the
 * other.
 *
 * @example
 * await ready();
 * potts.conditions(potts.weights(3)).every((identity) => identity.holds); // true
 */
export function weights(n: number, ell = 0, far?: number): Weights {
  const packed = wasm().limit_weights(
    checkedSize(n),
    whole(ell, "ℓ", -LARGEST_ELL, LARGEST_ELL),
    far,
  );
  return unpackTables(packed, CROSSING_TYPES);
}

/** (2a) to (2g): the conditions under which weights give an invariant of links. */
export function conditions(tables: Weights): Raw.Identity[] {
  return wasm().conditions(packWeights(tables));
}

/** The Fourier transform (4) of each table. */
export function dualWeights(tables: Weights): Weights {
  return unpackTables(wasm().dual_weights(packWeights(tables)), CROSSING_TYPES);
}

/** (5) and (19): whether the weights are their own duals. */
export function selfDuality(tables: Weights): Raw.Identity[] {
  return wasm().self_duality(packWeights(tables));
}

/** (6) to (9), which relate the sums over the link's two shadings. */
export function duality(link: Link, tables: Weights): Raw.Identity[] {
  return link.core.duality(packWeights(tables));
}

/**
 * (3): the normalised partition function, in floating point.
 *
 * @example
 * const trefoil = await parseLink("3_1");
 * potts.partition(trefoil, 0, potts.weights(3)); // −i√3, as is trefoil.invariant(3)
 */
export function partition(link: Link, which: Which, tables: Weights): Complex {
  return unpackComplex(link.core.partition(isOuterShaded(which), packWeights(tables)));
}

/** The weight of each crossing in one state, which gives a spin to each shaded face. */
export function stateWeights(
  link: Link,
  which: Which,
  tables: Weights,
  spins: number[],
): Complex[] {
  const state = Int32Array.from(spins, (spin) => whole(spin, "A spin"));
  return complexes(link.core.state_weights(isOuterShaded(which), packWeights(tables), state));
}

/**
 * For the model of modulus k (0 is self-dual) and three rapidities, each given by its b: the
 * weights g and ḡ of (11) between the first two, and the relations (10) to (14).
 */
export function chiralPotts(
  n: number,
  modulus: number,
  b: Complex[],
): { weights: Weights; relations: Raw.Identity[] } {
  const size = checkedSize(n);
  const rapidities = packComplexes(b);

  const relations = wasm().chiral_relations(size, modulus, rapidities);
  const packed = wasm().chiral_weights(size, modulus, rapidities);
  return { weights: unpackTables(packed, CHIRAL_TABLES), relations };
}

/**
 * The terms of both sides of the Gauss sum identity (A5), for yᵢ = Mᵢᵢ/2. A matrix of one row gives
 * (A2), and [[2]] gives (A1). With ζ, the two sides are (23) and (25).
 */
export function gaussIdentity(matrix: number[][], n: number, zeta = 0): Raw.Spirals {
  return wasm().gauss_identity(
    packMatrix(matrix),
    checkedSize(n),
    whole(zeta, "ζ", -LARGEST_ZETA, LARGEST_ZETA),
  );
}

/** The terms of I_K(N) as the sum (23) over states, and as the sum (25) over the domain Δ. */
export function sumTerms(link: Link, which: Which, n: number): Raw.Spirals {
  return link.core.spirals(isOuterShaded(which), checkedSize(n));
}

/** The points of the fundamental domain Δ, for a 2×2 matrix. */
export function fundamentalDomain(matrix: number[][]): Point[] {
  return pairs(wasm().fundamental_domain(packMatrix(matrix)));
}

/** The skein relations at one crossing: (29), (31), and (32) for `n`. */
export function skeinRelations(link: Link, crossing: number, n: number): Raw.Identity[] {
  return link.core.skein_relations(whole(crossing, "A crossing"), checkedSize(n));
}

/** (30): I_K(2) and I_K(3), each against a value of the Jones polynomial. */
export function jonesValues(link: Link): Raw.Identity[] {
  return link.core.jones_values();
}

/**
 * What ties M to the Seifert matrix S of a connected diagram: M = S + Sᵀ, (27), D = |Δ(−1)| and
 * the signature.
 */
export function seifertRelations(link: Link, n: number): Raw.Identity[] {
  return link.core.seifert_relations(checkedSize(n));
}

/**
 * What operations do to I_K(N): the mirror image, the reversal of a component, the union (33) and
 * the sum (34) with `other`, and mutation at one of `link.tangles()` if one is given.
 */
export function operationRelations(
  link: Link,
  other: Link,
  n: number,
  component = 0,
  tangle?: number,
): Raw.Identity[] {
  return link.core.operation_relations(
    other.core,
    whole(component, "A component"),
    tangle ? whole(tangle, "A tangle") : tangle,
    checkedSize(n),
  );
}

/** A formula (B1) at N, in floating point. It need not be that of any link. */
export function evaluateClosedForm(form: Raw.ClosedForm, n: number): Complex {
  const terms = Uint32Array.from(form.terms.flat(), (entry) => whole(entry, "A term"));
  const k = whole(form.k, "k", LEAST_K);
  const d1 = whole(form.d1, "D₁", 1);
  const d2 = whole(form.d2, "D₂", 1);
  const nullity = whole(form.nullity, "ℓ");
  return unpackComplex(wasm().evaluate_closed_form(k, d1, d2, nullity, terms, checkedSize(n)));
}
