import type { Suggestion } from "../../pkg/full.js";

/** A refusal of some input. Its message names the cause and, for text, the place. */
export interface LinkError extends Error {
  name: "LinkError";
  /** The first character at fault and the one after the last, counted in code points. */
  span?: [number, number];
  /** A small change that makes the text valid. */
  repair?: Suggestion;
  /** A piece of the catalogue that must be loaded first. The library deals with this itself. */
  needs?: string;
}

export function linkError(message: string): LinkError {
  return Object.assign(new Error(message), { name: "LinkError" as const });
}

export function isLinkError(error: unknown): error is LinkError {
  return error instanceof Error && error.name === "LinkError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** `value` if it is a whole number in the range. Wasm would wrap or truncate anything else without a word. */
export function whole(value: number, what: string, least = 0, most = 2 ** 31 - 1): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw linkError(
    `${what} must be a whole number from ${least} to ${most}, not ${String(value).slice(0, 40)}.`,
  );
}
