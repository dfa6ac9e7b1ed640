import { isLinkError, linkError } from "./error.ts";
import type { Link } from "./link.ts";
import { sameValue } from "./value.ts";

/** Two different closed forms differ before N is this large, since that is their longest period. */
const SEARCHED = 8_000_000;

function formula(link: Link): string | undefined {
  try {
    return JSON.stringify(link.closedForm());
  } catch (error) {
    if (isLinkError(error)) return undefined;
    throw error;
  }
}

/** The least N at which I_K(N) tells two links apart, or null if it never does. */
export function firstDifference(a: Link, b: Link): number | null {
  for (
    let from = 1, count = 16;
    from <= SEARCHED;
    from += count, count = Math.min(4 * count, 100_000)
  ) {
    const others = b.series(from, from + count - 1);
    const at = a
      .series(from, from + count - 1)
      .findIndex((value, k) => !sameValue(value, others[k] ?? value));
    if (at >= 0) return from + at;
    if (from === 1 && formula(a) !== undefined && formula(a) === formula(b)) return null;
    if (count === 100_000 && formula(a) === undefined) break;
  }
  throw linkError(
    "They agree at every N up to 100,000, and are too large for their closed forms to be compared.",
  );
}
