// The one way to run a job: at once if it is quick, and in the worker if it is not.
import { isLinkError } from "../lib/error.ts";
import type { Progress } from "../lib/link.ts";
import { ready, readyToView } from "../lib/load.ts";
import { hasBuild } from "../lib/runtime.ts";
import { withTables } from "../lib/tables.ts";
import { type Input, type JobName, jobNamed, type Output, runJob } from "./jobs.ts";

/** How the caller of a job cancels it and follows it. A quick job cannot be cancelled. */
export interface Context {
  signal?: AbortSignal;
  report?: Progress;
}

/**
 * Runs a job. It gives the result itself when that can be had within this frame, so that a drag
 * never shows a gap, and otherwise a promise. A failure is likewise thrown or a rejection.
 *
 * @example
 * const { subject } = await compute({ signal }, "read", "3_1");
 * const values = await compute({ signal }, "series", subject, 0, 1, 24);
 */
export function compute<K extends JobName>(
  { signal, report = () => {} }: Context,
  name: K,
  ...input: Input<K>
): Output<K> | Promise<Output<K>> {
  const { quick, full } = jobNamed(name);

  if (!quick?.(...input)) {
    // The queue holds the worker's whole code, which a small first picture does not need.
    const result = import("./queue.ts").then(({ enqueue }) => enqueue(name, input, report, signal));
    return result as Promise<Output<K>>;
  }

  const work = (): Output<K> => runJob(name, input, report) as Output<K>;
  if (!hasBuild(full ? "full" : "view")) {
    const loading = full ? ready() : readyToView();
    return loading.then(() => withTables(work));
  }

  // `withTables` always gives a promise, so it is used only once a table proves to be missing.
  try {
    return work();
  } catch (error) {
    if (isLinkError(error) && error.needs) return withTables(work);
    throw error;
  }
}
