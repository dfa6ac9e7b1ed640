// The third wasm build, which finds the strokes in a picture. It is fetched for the first picture.
import type { Trace } from "../../../pkg/tracer.js";
import type { Progress } from "../link.ts";
import { compile } from "../load.ts";
import { once } from "../once.ts";
import { guarded } from "../traps.ts";
import type { Box } from "./box.ts";

export const compileTracer: () => Promise<WebAssembly.Module> = once(() => compile("tracer"));

const startTracer = once(async () => {
  const [bindings, module] = await Promise.all([import("../../../pkg/tracer.js"), compileTracer()]);
  await bindings.default({ module_or_path: module });
  return guarded(bindings);
});

/** Traces a picture on this thread. */
export async function traceHere(bytes: Uint8Array, crop?: Box, report?: Progress): Promise<Trace> {
  const { trace } = await startTracer();
  return trace(bytes, new Float64Array(crop ?? []), report);
}
