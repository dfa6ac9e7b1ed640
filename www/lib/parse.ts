import { isDocument, readDocument } from "./document.ts";
import { linkError } from "./error.ts";
import { Link } from "./link.ts";
import { ready } from "./load.ts";
import { wasm } from "./runtime.ts";
import { withTables } from "./tables.ts";

/** Reads a link from a name, a code, an expression, a document or a share link. Rejects with a `LinkError`. */
export async function parseLink(text: string): Promise<Link> {
  if (typeof text !== "string") throw linkError(`A link is given as text, not as ${typeof text}.`);
  await ready();
  const { picture, link } = isDocument(text)
    ? await readDocument(text)
    : { picture: null, link: text };
  if (picture) return Link.fromPicture(picture);
  if (link === null) throw linkError("This document has no closed curve in it yet.");
  return withTables(() => new Link(wasm().Core.read(link)));
}
