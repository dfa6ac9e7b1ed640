// Fetching and compiling the wasm builds, once each, in a browser or in Node.
import type { Asset } from "./asset-sources.ts";
import { fetchAsset } from "./assets.ts";
import { once } from "./once.ts";
import { useWasm, type Wasm } from "./runtime.ts";

export async function compile(build: Asset): Promise<WebAssembly.Module> {
  const response = await fetchAsset(build);
  // Streaming needs the right media type, which not every host sends.
  const canStream = response.headers.get("content-type") === "application/wasm";
  if (canStream) return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** The full build, compiled but not started. The page and its worker share it. */
export const compileFull: () => Promise<WebAssembly.Module> = once(() => compile("full"));

/**
 * Loads the wasm. `parseLink` does this itself; functions that take no link need it first.
 *
 * @example
 * await ready();
 * const weights = potts.weights(3);
 */
export const ready: () => Promise<void> = once(async () => {
  const [bindings, module] = await Promise.all([import("../../pkg/full.js"), compileFull()]);
  await bindings.default({ module_or_path: module });
  useWasm(bindings, "full");
});

/** Loads the small build, which has only what a picture and its plot need. */
export const readyToView: () => Promise<void> = once(async () => {
  const [bindings, module] = await Promise.all([import("../../pkg/view.js"), compile("view")]);
  await bindings.default({ module_or_path: module });
  // Its bindings are a subset of the full ones. A job that needs the rest is marked `full`.
  useWasm(bindings as unknown as Wasm, "view");
});
