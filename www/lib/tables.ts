// The pieces of the catalogue, each a module of its own that is fetched when a name or a search needs it.
import { isLinkError } from "./error.ts";
import { wasm } from "./runtime.ts";

const loaders = {
  small: () => import("../../data/catalogue/small.txt?raw"),
  "knots-11": () => import("../../data/catalogue/knots-11.txt?raw"),
  "knots-12": () => import("../../data/catalogue/knots-12.txt?raw"),
  "knots-13": () => import("../../data/catalogue/knots-13.txt?raw"),
  "links-10": () => import("../../data/catalogue/links-10.txt?raw"),
  "links-11": () => import("../../data/catalogue/links-11.txt?raw"),
};

export type Piece = keyof typeof loaders;
export const PIECES = Object.keys(loaders) as Piece[];

export async function fetchPiece(piece: string): Promise<string> {
  return (await loaders[piece as Piece]()).default;
}

/** Runs `work`, again after loading each piece that it turns out to need. */
export async function withTables<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!isLinkError(error) || !error.needs) throw error;
      const text = await fetchPiece(error.needs);
      wasm().add_piece(error.needs, text);
    }
  }
}
