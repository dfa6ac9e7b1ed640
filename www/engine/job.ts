// What a job is, and the sizes that decide where one runs.
//
// A job is a function from plain data to plain data, so that its input and result can cross to the
// worker and back. Beside the function stand the few facts that `compute` needs to place it.
import type { Progress } from "../lib/link.ts";
import { type Subject, sizeOf } from "./subject.ts";

export interface Traits<Arguments extends unknown[]> {
  /** Whether this input can be done on the main thread. If not given, none can. */
  quick?: (...input: Arguments) => boolean;
  /** Whether it needs the full wasm build. The worker always has that. */
  full?: true;
  /** Whether it gives way to other jobs in the worker's queue. */
  background?: true;
}

export interface Job<Arguments extends unknown[], Result> extends Traits<Arguments> {
  run: (report: Progress, ...input: Arguments) => Result;
}

/** The most crossings, or components, that get a picture. Larger links still get their numbers. */
export const CROSSINGS_DRAWN = 2000;

// Each limit on a quick job aims at the work of one frame. Raising one gives more results with no
// gap before them, and risks a stutter; lowering one sends more to the worker.

/** The size up to which a job is quick, unless it has a limit of its own. */
export const QUICK = 130;
/** The size up to which a job that lays a link out is quick. */
export const QUICK_LAYOUT = 12;

/** Makes a job. The types of its input and result are those of `run`. */
export function job<Arguments extends unknown[], Result>(
  run: (report: Progress, ...input: Arguments) => Result,
  traits: NoInfer<Traits<Arguments>> = {},
): Job<Arguments, Result> {
  return { run, ...traits };
}

/** The `quick` of a job whose first input is a subject, and whose time depends on its size. */
export function upTo(size: number): (subject: Subject, ...rest: unknown[]) => boolean {
  return (subject) => sizeOf(subject) <= size;
}
