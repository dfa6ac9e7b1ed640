// The chiral Potts model and the paper's identities. Functions that take no link need `await ready()` first.
import type * as Raw from "../../pkg/full.js";
import { linkError, whole } from "./error.ts";
import type { Link } from "./link.ts";
import { isOuterShaded, type Point, type Which } from "./picture.ts";
import { wasm } from "./runtime.ts";
import { type Complex, complexes, pairs } from "./value.ts";

/** u₊, u₋, ū₊ and ū₋ of (1), each for the differences 0 to N − 1. */
export type Weights = Complex[][];

const size = (n: number): number => whole(n, "N", 1);
const flat = (values: Complex[]): Float64Array =>
  Float64Array.from(values.flatMap(({ re, im }) => [re, im]));

function tables(values: Float64Array, count: number): Weights {
  const [all, n] = [complexes(values), values.length / 2 / count];
  return Array.from({ length: count }, (_, k) => all.slice(k * n, (k + 1) * n));
}

function packed(weights: Weights): Float64Array {
  if (weights.length !== 4 || weights.some((table) => table.length !== weights[0]?.length)) {
    throw linkError("Weights are four tables of one length.");
  }
  return flat(weights.flat());
}

function entries(matrix: number[][]): Int32Array {
  if (matrix.some((row) => row.length !== matrix.length))
    throw linkError("The matrix must be square.");
  return Int32Array.from(matrix.flat(), (entry) => whole(entry, "An entry", -1e6, 1e6));
}

/** (17) with (18); for ℓ = 0, (20). With `far`, the weights (15) when one rapidity is that many times the other. */
export function weights(n: number, ell = 0, far?: number): Weights {
  return tables(wasm().limit_weights(size(n), whole(ell, "ℓ", -1000, 1000), far), 4);
}

/** (2a) to (2g). */
export function conditions(of: Weights): Raw.Identity[] {
  return wasm().conditions(packed(of));
}

/** The Fourier transform (4) of each table. */
export function dualWeights(of: Weights): Weights {
  return tables(wasm().dual_weights(packed(of)), 4);
}

/** (5) and (19). */
export function selfDuality(of: Weights): Raw.Identity[] {
  return wasm().self_duality(packed(of));
}

/** (6) to (9). */
export function duality(link: Link, of: Weights): Raw.Identity[] {
  return link.core.duality(packed(of));
}

/** (3): the normalised partition function. */
export function partition(link: Link, which: Which, of: Weights): Complex {
  return complexes(link.core.partition(isOuterShaded(which), packed(of)))[0] as Complex;
}

/** The weight of each crossing in one state. */
export function stateWeights(link: Link, which: Which, of: Weights, spins: number[]): Complex[] {
  const state = Int32Array.from(spins, (spin) => whole(spin, "A spin"));
  return complexes(link.core.state_weights(isOuterShaded(which), packed(of), state));
}

/**
 * For the model of modulus k (0 is self-dual) and three rapidities, each given by its b: the weights g and ḡ of (11)
 * between the first two, and the relations (10) to (14).
 */
export function chiralPotts(
  n: number,
  modulus: number,
  b: Complex[],
): { weights: Weights; relations: Raw.Identity[] } {
  const relations = wasm().chiral_relations(size(n), modulus, flat(b));
  return { weights: tables(wasm().chiral_weights(n, modulus, flat(b)), 2), relations };
}

/** The terms of both sides of (A5), for yᵢ = Mᵢᵢ/2. One row gives (A2), and [[2]] gives (A1). With ζ, (23) and (25). */
export function gaussIdentity(matrix: number[][], n: number, zeta = 0): Raw.Spirals {
  return wasm().gauss_identity(entries(matrix), size(n), whole(zeta, "ζ", -20_000, 20_000));
}

/** The terms of (23) and of (25). */
export function sumTerms(link: Link, which: Which, n: number): Raw.Spirals {
  return link.core.spirals(isOuterShaded(which), size(n));
}

/** Δ for a 2×2 matrix. */
export function fundamentalDomain(matrix: number[][]): Point[] {
  return pairs(wasm().fundamental_domain(entries(matrix)));
}

/** (29), (31), and (32) for `n`, at one crossing. */
export function skeinRelations(link: Link, crossing: number, n: number): Raw.Identity[] {
  return link.core.skein_relations(whole(crossing, "A crossing"), size(n));
}

/** (30). */
export function jonesValues(link: Link): Raw.Identity[] {
  return link.core.jones_values();
}

/** M = S + Sᵀ, (27), D = |Δ(−1)| and the signature, for a connected diagram. */
export function seifertRelations(link: Link, n: number): Raw.Identity[] {
  return link.core.seifert_relations(size(n));
}

/** Mirror, reversal of a component, the union (33) and sum (34) with `other`, and mutation at a tangle if one is given. */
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
    tangle && whole(tangle, "A tangle"),
    size(n),
  );
}

/** A formula (B1) at N, in floating point. */
export function evaluateClosedForm(
  { k, d1, d2, nullity, terms }: Raw.ClosedForm,
  n: number,
): Complex {
  const flatTerms = Uint32Array.from(terms.flat(), (entry) => whole(entry, "A term"));
  const parts = [
    whole(k, "k", -1000),
    whole(d1, "D₁", 1),
    whole(d2, "D₂", 1),
    whole(nullity, "ℓ"),
  ] as const;
  return complexes(wasm().evaluate_closed_form(...parts, flatTerms, size(n)))[0] as Complex;
}
