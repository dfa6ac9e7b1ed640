// Finds the least N at which I_K(N) tells two links apart.
//
// The exact values are compared in batches that grow, since most pairs differ almost at once:
//
//   N = 1…16, 17…80, 81…336, 337…1360, …
//
// When a batch begins, the links agree at every N before it. Values alone can never show that they
// agree for ever, but the closed form (B1) can: it is in lowest terms, so it is the same for two
// links exactly when all their values are. It is dearer, so it waits until one batch has agreed.
import { present } from "./assert.ts";
import { isLinkError, linkError } from "./error.ts";
import type { Link } from "./link.ts";
import { sameValue } from "./value.ts";

/** Two different closed forms differ before N is this large, since that is their longest period. */
const LAST_SEARCHED = 8_000_000;

/** Larger batches mean fewer calls of the core, and more values wasted beyond the answer. */
const FIRST_BATCH = 16;
const BATCH_GROWTH = 4;
const LARGEST_BATCH = 100_000;

/** The closed form as text to compare, or undefined if the link is too large to have one. */
function formulaOf(link: Link): string | undefined {
  try {
    return JSON.stringify(link.closedForm());
  } catch (error) {
    if (isLinkError(error)) return undefined;
    throw error;
  }
}

function haveSameFormula(a: Link, b: Link): boolean {
  const formula = formulaOf(a);
  return formula !== undefined && formula === formulaOf(b);
}

/** The least N from `from` to `to`, both included, at which the values differ. */
function differenceWithin(a: Link, b: Link, from: number, to: number): number | undefined {
  const valuesOfB = b.series(from, to);
  const valuesOfA = a.series(from, to);
  const index = valuesOfA.findIndex(
    (value, at) => !sameValue(value, present(valuesOfB[at], "a value for each N")),
  );
  return index < 0 ? undefined : from + index;
}

/**
 * The least N at which I_K(N) tells two links apart, or null if it never does. Throws a `LinkError`
 * if no difference is found and the links are too large to be sure that there is none.
 *
 * @example
 * const trefoil = await parseLink("3_1");
 * firstDifference(trefoil, trefoil.mirror()); // 3
 * firstDifference(trefoil, await parseLink("T(2,3)")); // null
 */
export function firstDifference(a: Link, b: Link): number | null {
  let from = 1;
  let batch = FIRST_BATCH;
  while (from <= LAST_SEARCHED) {
    const difference = differenceWithin(a, b, from, from + batch - 1);
    if (difference !== undefined) return difference;

    if (from === 1 && haveSameFormula(a, b)) return null;
    // With no closed form there is no promise of a difference, so the long search is not made.
    if (batch === LARGEST_BATCH && formulaOf(a) === undefined) break;

    from += batch;
    batch = Math.min(BATCH_GROWTH * batch, LARGEST_BATCH);
  }

  throw linkError(
    "They agree at every N up to 100,000, and are too large for their closed forms to be compared.",
  );
}
