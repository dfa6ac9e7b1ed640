// Holds the wasm module in use. A page starts on the small build and moves to the full one when it
// needs more, never back. Each build has its own memory, and cannot use the other's objects.
import type * as Bindings from "../../pkg/full.js";
import { guarded } from "./traps.ts";

export type Wasm = typeof Bindings;

/** `view` has only what a first picture and its plot need. `full` has everything. */
export type Build = "view" | "full";

let current: { bindings: Wasm; build: Build } | undefined;
let memories = 0;
/** The pieces of the catalogue that the wasm has been given. */
const pieces = new Map<string, string>();

function onFreshMemory(): void {
  memories++;
  for (const [piece, text] of pieces) wasm().add_piece(piece, text);
}

export function useWasm(bindings: Wasm, build: Build): void {
  // The two may be fetched side by side, and the small one may arrive last.
  if (current?.build === "full") return;
  current = { bindings: guarded(bindings, onFreshMemory), build };
  onFreshMemory();
}

/** A number that changes with the wasm's memory: for another build, and after a trap. */
export function memoryInUse(): number {
  return memories;
}

export function addPiece(piece: string, text: string): void {
  wasm().add_piece(piece, text);
  pieces.set(piece, text);
}

/** Whether `wasm()` can do all that this build can. */
export function hasBuild(build: Build): boolean {
  return current?.build === "full" || current?.build === build;
}

/** The bindings in use. Ask each time, since they change when the full build arrives. */
export function wasm(): Wasm {
  if (!current) {
    throw new Error("pottsknot has not loaded yet: await parseLink() or ready() first.");
  }
  return current.bindings;
}
