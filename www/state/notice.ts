// The message that a session shows beside its diagram: a refusal, or what an edit achieved.
import type { MoveCounts, Suggestion } from "../../pkg/full.js";
import { isLinkError, messageOf } from "../lib/error.ts";

/** A short piece of a refused text, round the place where it is wrong. */
export type Excerpt = [before: string, fault: string, after: string];

export interface Notice {
  text: string;
  isError?: boolean;
  /** Whether it is a failure, such as of a download, and no refusal of the input. */
  mayPass?: boolean;
  excerpt?: Excerpt | undefined;
  /** Texts that may have been meant in place of the refused one. */
  repairs?: Suggestion[] | undefined;
}

/** The characters quoted on each side of a fault. More would place it better, but fill the line. */
const CONTEXT = 24;
/** The most characters quoted of the fault itself, which may be a whole code. */
const LONGEST_FAULT = 40;

/** The fault from `start` up to `end`, which count code points. Dots mark what is left out. */
function excerptOf(text: string, start: number, end: number): Excerpt {
  // The text may be megabytes long, so only its head is split. A code point is at most two units.
  const characters = Array.from(text.slice(0, 2 * (end + CONTEXT + 1)));
  const part = (from: number, to: number): string => characters.slice(from, to).join("");

  const before = start > CONTEXT ? `…${part(start - CONTEXT, start)}` : part(0, start);
  if (end - start > LONGEST_FAULT) return [before, part(start, start + LONGEST_FAULT), "…"];

  const dots = characters.length > end + CONTEXT ? "…" : "";
  return [before, part(start, end), part(end, end + CONTEXT) + dots];
}

/** The notice for something thrown. If it refuses a place in `source`, that place is quoted. */
export function errorNotice(error: unknown, source?: string): Notice {
  const notice: Notice = { text: messageOf(error), isError: true };
  if (!isLinkError(error)) return { ...notice, mayPass: true };

  const excerpt = error.span && source ? excerptOf(source, ...error.span) : undefined;
  return { ...notice, repairs: error.repairs, excerpt };
}

/** The Reidemeister moves that were made, such as `I, III × 2`. Empty if there were none. */
export function describeMoves({ first, second, third }: MoveCounts): string {
  const kinds = [
    { numeral: "I", count: first },
    { numeral: "II", count: second },
    { numeral: "III", count: third },
  ];
  return kinds
    .filter(({ count }) => count > 0)
    .map(({ numeral, count }) => (count === 1 ? numeral : `${numeral} × ${count}`))
    .join(", ");
}
