// The worker: runs the jobs that queue.ts sends it, one at a time, on the full wasm build.
//
// It starts from a blob, so it has no address from which to find files. The page hands it the wasm
// already compiled, and each piece of the catalogue that a job turns out to need.
import * as bindings from "../../pkg/full.js";
import { addPiece, useWasm } from "../lib/runtime.ts";
import { type JobName, runJob } from "./jobs.ts";
import { type Reply, replyWithError, throttledReport } from "./reply.ts";

export type Request =
  /** The wasm. This comes first, and once. */
  | { module: WebAssembly.Module }
  /** A piece of the catalogue. */
  | { piece: string; text: string }
  /** A job, which is answered by reports of progress and then a result or an error. */
  | { name: JobName; input: unknown[] };

/** Settles when the wasm is ready. Later requests wait on it, and so keep their order. */
let started: Promise<void> | undefined;

async function start(module: WebAssembly.Module): Promise<void> {
  await bindings.default({ module_or_path: module });
  useWasm(bindings, "full");
}

async function receive({ data: request }: MessageEvent<Request>): Promise<void> {
  if ("module" in request) {
    started = start(request.module);
    return;
  }

  const report = throttledReport();
  try {
    await started;
    if ("piece" in request) addPiece(request.piece, request.text);
    else postMessage({ result: runJob(request.name, request.input, report) } satisfies Reply);
  } catch (error) {
    replyWithError(error);
  }
}

self.onmessage = receive;
