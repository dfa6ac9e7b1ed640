// The one kind of error that bad input gives.
import type { Suggestion } from "../../pkg/full.js";

/** A refusal of some input. Its message names the cause and, for text, the place. */
export interface LinkError extends Error {
  name: "LinkError";
  /** The first character at fault and the one after the last, counted in code points. */
  span?: [number, number];
  /** Texts that may have been meant, the likeliest first. Each can be read. */
  repairs?: Suggestion[];
  /** The first of `repairs`. */
  repair?: Suggestion;
  /** What the text is, if that is a format which is known and is not read. */
  format?: string;
  /** A piece of the catalogue that must be loaded first. The library deals with this itself. */
  needs?: string;
}

/** How much of a bad value a message quotes. */
const QUOTED = 40;

export function linkError(message: string): LinkError {
  return Object.assign(new Error(message), { name: "LinkError" as const });
}

/**
 * Whether an error is a refusal of the input, and not a fault or a failed download.
 *
 * @example
 * ```js
 * await parseLink("819").catch((error) => {
 *   if (isLinkError(error)) console.log(error.message, error.repairs);
 * });
 * ```
 */
export function isLinkError(error: unknown): error is LinkError {
  return error instanceof Error && error.name === "LinkError";
}

/** The error for a file of ours that did not arrive. It is no refusal, and a retry may succeed. */
export function unloaded(cause: unknown): Error {
  return new Error("A part of pottsknot could not be loaded. Are you offline?", { cause });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/**
 * `value`, if it is a whole number in the range. Wasm would silently wrap or truncate any other.
 */
export function whole(value: number, what: string, least = 0, most = 2 ** 31 - 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const quoted = String(value).slice(0, QUOTED);
  throw linkError(`${what} must be a whole number from ${least} to ${most}, not ${quoted}.`);
}
