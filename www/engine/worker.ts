// The worker: runs one job at a time on the full wasm build, which the page hands over already compiled.
import * as bindings from "../../pkg/full.js";
import { type LinkError, messageOf } from "../lib/error.ts";
import { useWasm } from "../lib/runtime.ts";
import { type JobName, runJob } from "./jobs.ts";

export type Request =
  | { module: WebAssembly.Module }
  | { piece: string; text: string }
  | { name: JobName; input: unknown[] };
export type Reply = { progress: number } | { result: unknown } | { error: Partial<LinkError> };

const reply = (message: Reply): void => postMessage(message);
let started: Promise<unknown> | undefined;

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  if ("module" in data) {
    started = bindings.default({ module_or_path: data.module }).then(() => useWasm(bindings, true));
    return;
  }
  let reported = performance.now();
  const report = (progress: number): void => {
    if (performance.now() - reported < 80) return;
    reported = performance.now();
    reply({ progress });
  };
  try {
    await started;
    if ("piece" in data) bindings.add_piece(data.piece, data.text);
    else reply({ result: runJob(data.name, data.input, report) });
  } catch (error) {
    reply({ error: { ...Object(error), message: messageOf(error) } });
  }
};
