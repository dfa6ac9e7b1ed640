// Fetching and compiling the two wasm builds, once each, in a browser or in Node.
import { useWasm, type Wasm } from "./runtime.ts";

async function compile(url: URL): Promise<WebAssembly.Module> {
  if (url.protocol === "file:" && typeof process !== "undefined") {
    return WebAssembly.compile(await process.getBuiltinModule("node:fs/promises").readFile(url));
  }
  const response = await fetch(url);
  if (!response.ok)
    throw new Error(`Could not load ${url}: the server answered ${response.status}.`);
  // Streaming needs the right media type, which not every host sends.
  const streams = response.headers.get("content-type") === "application/wasm";
  return streams
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** Remembers a success, and lets a failure be tried again. */
export function once<T>(start: () => Promise<T>): () => Promise<T> {
  let pending: Promise<T> | undefined;
  return () => {
    pending ??= start().catch((error: unknown) => {
      pending = undefined;
      throw error;
    });
    return pending;
  };
}

export const compileFull = once(() => compile(new URL("../../pkg/full_bg.wasm", import.meta.url)));

/** Loads the wasm. `parseLink` does this itself; functions that take no link need it first. */
export const ready: () => Promise<void> = once(async () => {
  const [bindings, module] = await Promise.all([import("../../pkg/full.js"), compileFull()]);
  await bindings.default({ module_or_path: module });
  useWasm(bindings, true);
});

/** Loads the small build, which has only what a picture and its plot need. */
export const readyToView: () => Promise<void> = once(async () => {
  const url = new URL("../../pkg/view_bg.wasm", import.meta.url);
  const [bindings, module] = await Promise.all([import("../../pkg/view.js"), compile(url)]);
  await bindings.default({ module_or_path: module });
  // Its bindings are a subset of the full ones; `jobs.ts` marks what needs the rest.
  useWasm(bindings as unknown as Wasm, false);
});
