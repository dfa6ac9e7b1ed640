// The values of N that `--n` asks for: `1..12`, `5`, or `2,3,10^18`.
import { POINTS_PLOTTED } from "../lib/document.ts";
import { messageOf } from "../lib/error.ts";
import { parseN } from "../lib/value.ts";
import { UsageError } from "./usage.ts";

/** Both ends are included. */
export interface Range {
  from: bigint;
  to: bigint;
}

/** Digits in groups of three with spaces between, as in `1 000 003`. */
const GROUPED = /^\d{1,3}( \d{3})+$/;

/** The items of one comma-free part. PowerShell turns an unquoted `2,3` into `2 3`. */
function itemsOf(part: string): string[] {
  if (!GROUPED.test(part)) return part.split(/(?<=\d)\s+(?=\d)/);
  // No item of a list would start with a zero.
  if (/ 0/.test(part)) return [part];
  const list = part.replaceAll(" ", ",");
  throw new Error(`“${part}” could be one number or several. For several, write "${list}".`);
}

function rangeOf(item: string): Range {
  const ends = item.split("..").map(parseN);
  const [from, to = from] = ends;
  if (from && to && ends.length <= 2 && to >= from && to - from < POINTS_PLOTTED) {
    return { from, to };
  }
  throw new Error(`${item} should run upwards, over at most 100,000 values.`);
}

export function rangesOf(list: string): Range[] {
  try {
    return list
      .split(",")
      .flatMap((part) => itemsOf(part.trim()))
      .map(rangeOf);
  } catch (error) {
    throw new UsageError(`--n: ${messageOf(error)}`);
  }
}
