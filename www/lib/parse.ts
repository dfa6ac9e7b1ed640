// The way in for any text that stands for one link.
import { isDocument, readDocument } from "./document.ts";
import { linkError } from "./error.ts";
import { Link } from "./link.ts";
import { ready } from "./load.ts";
import { explained } from "./refusal.ts";
import { wasm } from "./runtime.ts";
import { withTables } from "./tables.ts";

async function readNotation(text: string): Promise<Link> {
  try {
    return await withTables(() => Link.lasting(() => wasm().Core.read(text)));
  } catch (error) {
    throw await explained(error, text);
  }
}

/**
 * Reads a link from a name, a code, an expression, a document or a share link. Rejects with a
 * `LinkError`.
 *
 * @example
 * ```js
 * const link = await parseLink("K = PD[X[1,5,2,4], X[3,1,4,6], X[5,3,6,2]];");
 * console.log(link.reading.notation, link.determinant()); // a PD code 3n
 * ```
 */
export async function parseLink(text: string): Promise<Link> {
  if (typeof text !== "string") throw linkError(`A link is given as text, not as ${typeof text}.`);
  await ready();
  if (!isDocument(text)) return readNotation(text);

  const { picture, link } = await readDocument(text);
  if (picture) return Link.fromPicture(picture);
  if (link === null) throw linkError("This document has no closed curve in it yet.");
  return readNotation(link);
}
