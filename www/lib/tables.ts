// Loads the pieces of the catalogue, each only when a name or a search needs it.
//
// The core cannot wait for a download. When it lacks a piece, it throws an error that names the
// piece in `needs`. The caller then fetches that, hands it over and makes the same call again.
import { isLinkError } from "./error.ts";
import { ready } from "./load.ts";
import { addPiece } from "./runtime.ts";

/** What the small build `needs` for a text that is not in one of its few notations. */
const FULL_BUILD = "full";

/** Each import is written out, so that the bundler makes a file of it. */
const LOADERS = {
  small: () => import("../../data/catalogue/small.txt?raw"),
  "knots-11": () => import("../../data/catalogue/knots-11.txt?raw"),
  "knots-12": () => import("../../data/catalogue/knots-12.txt?raw"),
  "knots-13": () => import("../../data/catalogue/knots-13.txt?raw"),
  "links-10": () => import("../../data/catalogue/links-10.txt?raw"),
  "links-11": () => import("../../data/catalogue/links-11.txt?raw"),
};

export type Piece = keyof typeof LOADERS;
export const PIECES = Object.keys(LOADERS) as Piece[];

/** The text of a piece. The name comes from the core, which knows the same pieces. */
export async function fetchPiece(piece: string): Promise<string> {
  const module = await LOADERS[piece as Piece]();
  return module.default;
}

/** Runs `work`, and again after loading each piece that it lacks. So it must be safe to repeat. */
export async function withTables<T>(work: () => T): Promise<T> {
  while (true) {
    try {
      return work();
    } catch (error) {
      if (!isLinkError(error) || !error.needs) throw error;
      if (error.needs === FULL_BUILD) {
        await ready();
        continue;
      }
      addPiece(error.needs, await fetchPiece(error.needs));
    }
  }
}
