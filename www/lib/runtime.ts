// The wasm module in use. A page starts on the small build and moves to the full one when it needs more.
import type * as Bindings from "../../pkg/full.js";

export type Wasm = typeof Bindings;

let current: Wasm | undefined;
let full = false;

export function useWasm(module: Wasm, isFull: boolean): void {
  if (full) return;
  current = module;
  full = isFull;
}

export function isLoaded(needsFull: boolean): boolean {
  return needsFull ? full : current !== undefined;
}

export function wasm(): Wasm {
  if (!current)
    throw new Error("pottsknot has not loaded yet: await parseLink() or ready() first.");
  return current;
}
