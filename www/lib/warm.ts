// A head start for the first picture.
import { readyToView } from "./load.ts";
import { fetchPiece } from "./tables.ts";

/**
 * Starts together the downloads that a first picture would otherwise make in turn. A failure is
 * ignored here, and shows when a link is read.
 */
export function warmUp(): void {
  void Promise.allSettled([readyToView(), fetchPiece("small")]);
}
