import { readyToView } from "./load.ts";
import { fetchPiece } from "./tables.ts";

/** Starts the downloads that a first picture would otherwise make in turn. A failure shows when a link is read. */
export function warmUp(): void {
  void Promise.allSettled([readyToView(), fetchPiece("small")]);
}
