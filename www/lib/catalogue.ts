// Looking links up in KnotInfo's and LinkInfo's tables.
import type { Factor, Identification, TableEntry } from "../../pkg/full.js";
import type { Link } from "./link.ts";
import { ready } from "./load.ts";
import { wasm } from "./runtime.ts";
import { PIECES, withTables } from "./tables.ts";

/** All 12,965 knots and 4,188 oriented links. */
export async function catalogue(): Promise<TableEntry[]> {
  await ready();
  return (
    await Promise.all(PIECES.map((piece) => withTables(() => wasm().list_piece(piece))))
  ).flat();
}

/** The table entries, and sums of table knots, that share the link's invariants. That proves nothing. */
export function identify(link: Link): Promise<Identification> {
  return withTables(() => link.core.identify());
}

/** The table entries that have the link's I_K(N) for all N. */
export function twins(link: Link): Promise<Factor[]> {
  return withTables(() => link.core.twins());
}
