// Runs a job at once if it is quick, and in the worker if it is not.
import { isLinkError } from "../lib/error.ts";
import type { Progress } from "../lib/link.ts";
import { ready, readyToView } from "../lib/load.ts";
import { isLoaded } from "../lib/runtime.ts";
import { withTables } from "../lib/tables.ts";
import { type Input, type Job, type JobName, jobs, type Output, runJob } from "./jobs.ts";

export interface Context {
  signal?: AbortSignal;
  report?: Progress;
}

/** The result itself when it can be had within this frame, so that a drag never shows a gap. */
export function compute<K extends JobName>(
  { signal, report = () => {} }: Context,
  name: K,
  ...input: Input<K>
): Output<K> | Promise<Output<K>> {
  const { quick, full = false } = jobs[name] as unknown as Job<unknown[], unknown>;
  const work = (): Output<K> => runJob(name, input, report) as Output<K>;
  if (!quick?.(...input))
    return import("./queue.ts").then(
      ({ enqueue }) => enqueue(name, input, report, signal) as Output<K>,
    );
  if (!isLoaded(full)) return (full ? ready() : readyToView()).then(() => withTables(work));
  try {
    return work();
  } catch (error) {
    if (isLinkError(error) && error.needs) return withTables(work);
    throw error;
  }
}
