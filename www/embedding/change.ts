// The element's `change` event, which its shell declares and its figure sends.
import type { KnotDocument } from "../lib/document.ts";

/** The `detail` of the event, which fires when the reader changes the picture or the shading. */
export interface PottsKnotChange {
  /** The link's oriented Gauss code, which `parseLink` reads; null if the drawing is empty. */
  link: string | null;
  crossings: number;
  components: number;
  writhe: number;
  shading: 0 | 1 | "both";
  /** The picture and the view. As JSON, it can be given back as the `link` attribute. */
  document: KnotDocument;
}
