// The worker: runs the jobs that queue.ts sends it, one at a time, on the full wasm build.
//
// It starts from a blob, so it has no address from which to find files. The page hands it the wasm
// already compiled, and each piece of the catalogue that a job turns out to need.
import * as bindings from "../../pkg/full.js";
import { type LinkError, messageOf } from "../lib/error.ts";
import type { Progress } from "../lib/link.ts";
import { useWasm } from "../lib/runtime.ts";
import { type JobName, runJob } from "./jobs.ts";

export type Request =
  /** The wasm. This comes first, and once. */
  | { module: WebAssembly.Module }
  /** A piece of the catalogue. */
  | { piece: string; text: string }
  /** A job, which is answered by reports of progress and then a result or an error. */
  | { name: JobName; input: unknown[] };

export type Reply = { progress: number } | { result: unknown } | { error: Partial<LinkError> };

/** The least time between reports, in ms. Less makes a smoother bar, and more renders. */
const REPORT_INTERVAL = 80;

/** Settles when the wasm is ready. Later requests wait on it, and so keep their order. */
let started: Promise<void> | undefined;

function reply(message: Reply): void {
  postMessage(message);
}

async function start(module: WebAssembly.Module): Promise<void> {
  await bindings.default({ module_or_path: module });
  useWasm(bindings, "full");
}

/** Passes a job's progress on to the page, but not too often. */
function throttledReport(): Progress {
  let lastReport = performance.now();
  return (progress) => {
    if (performance.now() - lastReport < REPORT_INTERVAL) return;
    lastReport = performance.now();
    reply({ progress });
  };
}

/** An error as plain data. Posting the error itself would lose a refusal's own fields. */
function fieldsOf(error: unknown): Partial<LinkError> {
  return { ...Object(error), message: messageOf(error) };
}

async function receive({ data: request }: MessageEvent<Request>): Promise<void> {
  if ("module" in request) {
    started = start(request.module);
    return;
  }

  const report = throttledReport();
  try {
    await started;
    if ("piece" in request) bindings.add_piece(request.piece, request.text);
    else reply({ result: runJob(request.name, request.input, report) });
  } catch (error) {
    reply({ error: fieldsOf(error) });
  }
}

self.onmessage = receive;
