// The one versioned document behind undo, autosave, files and share links: its type, its checks and
// its two forms as text, which are JSON and a share link. docs/document.md is its specification.
//
// Whatever comes from outside goes through `checkDocument`. A missing field takes its default and
// an unknown one is dropped, but a field that is present and wrong is refused by name.
import {
  checkFields,
  fieldsOf,
  isCoordinate,
  isCount,
  isPoint,
  isRecord,
  isText,
  listOf,
  oneOf,
  orNull,
} from "./checks.ts";
import { linkError, messageOf } from "./error.ts";
import { pack, unpack } from "./packing.ts";
import { checkPicture, type Picture, type Point, type Which } from "./picture.ts";
import { checkSketch, type Sketch } from "./sketch.ts";

/** The latest version. It adds the sketch to version 1. */
export const VERSION = 2;
/** The longest text that is read. It bounds the time and memory that a stray file can take. */
export const TEXT_LIMIT = 4_000_000;
/** The most values of N in the plot's range. */
export const POINTS_PLOTTED = 100_000;
export const LAYERS = ["both", "diagram", "graph"] as const;
export const PLOTS = ["parts", "polar", "plane", "table"] as const;
const SPACES = ["tube", "shading", "seifert"] as const;

/** What is shown of a link in space: its tube alone, or with a surface. */
export type Space = (typeof SPACES)[number];

/** The most links in the plot beside the document's own. */
export const MOST_COMPARED = 3;
const PALETTE_ENTRIES = [0, 1, 2, 3, 4, 5];

/** The middle of what is shown, and the width and height that must fit, in the picture's pixels. */
export type Camera = [x: number, y: number, width: number, height: number];

/** How a document is shown. Nothing here affects the link. */
export interface View {
  shading: Which | "both";
  /** Whether the diagram, its signed graph or both are drawn. */
  layers: (typeof LAYERS)[number];
  /** How the values of I_K(N) are shown. */
  plot: (typeof PLOTS)[number];
  /** The first N in the plot. */
  from: number;
  /** The last N in the plot. */
  to: number;
  /** Whether the plot's scale is logarithmic. Null chooses by the size of the values. */
  log: boolean | null;
  /** Null fits the picture. */
  camera: Camera | null;
  /** Up to three other links in the plot, as text; `mirror image` is the link's own. */
  compare: string[];
  /** Left out while the picture is flat. */
  space?: Space | undefined;
}

/** A link and how it is shown, as plain data. Its JSON is the file that the explorer saves. */
export interface KnotDocument {
  format: "pottsknot";
  /** The lowest that can hold it, so that older copies of pottsknot open what they can. */
  version: 1 | typeof VERSION;
  /** Empty if the link has no name. */
  title: string;
  /** A text for the link, kept until the picture is edited. It is read if there is no picture. */
  link: string | null;
  picture: Picture | null;
  /** The palette entry, 0 to 5, of each component. */
  colours: number[];
  /** Points that have been placed one by one, and are no stroke of the sketch yet. */
  unfinished: Point[];
  /** The strokes that the picture was read from, and any that are still open. */
  sketch?: Sketch | undefined;
  view: View;
}

/** A document with no link in it, and every field at its default. */
export function blankDocument(): KnotDocument {
  const view: View = {
    shading: 0,
    layers: "both",
    plot: "parts",
    from: 1,
    to: 24,
    log: null,
    camera: null,
    compare: [],
  };
  return {
    format: "pottsknot",
    version: 1,
    title: "",
    link: null,
    picture: null,
    colours: [],
    unfinished: [],
    view,
  };
}

/** A document with this sketch or with none, and the version that goes with that. */
export function withSketch(document: KnotDocument, sketch: Sketch | undefined): KnotDocument {
  const { sketch: _, ...rest } = document;
  return sketch ? { ...rest, version: VERSION, sketch } : { ...rest, version: 1 };
}

const isBox = listOf(isCoordinate, { least: 4, most: 4 });

function isCamera(value: unknown): boolean {
  if (!isBox(value)) return false;
  const [, , width, height] = value as Camera;
  return width > 0 && height > 0;
}

/** A valid view from untrusted data. Throws a `LinkError` that names what is wrong. */
export function checkView(given: unknown): View {
  const view = checkFields(given, blankDocument().view, {
    shading: oneOf(0, 1, "both"),
    layers: oneOf(...LAYERS),
    plot: oneOf(...PLOTS),
    from: isCount,
    to: isCount,
    log: oneOf(true, false, null),
    camera: orNull(isCamera),
    compare: listOf(isText, { most: MOST_COMPARED }),
    space: oneOf(...SPACES),
  });

  if (view.to < view.from || view.to - view.from >= POINTS_PLOTTED) {
    throw linkError(
      "This document is damaged: its range of N must run upwards, over at most 100,000 values.",
    );
  }
  return view;
}

function checkVersion(version: unknown): void {
  if (!isCount(version)) throw linkError("This document is damaged: its “version” is not valid.");
  if (version > VERSION) {
    throw linkError(
      `This document has version ${version}, and was made by a newer pottsknot. ` +
        `This one reads up to version ${VERSION}.`,
    );
  }
}

/** A valid document from untrusted data. Throws a `LinkError` that names what is wrong. */
export function checkDocument(given: unknown): KnotDocument {
  const { format, version, picture, sketch, view } = fieldsOf(given);
  if (format !== "pottsknot") {
    throw linkError("This is not a pottsknot document: its “format” does not say so.");
  }
  checkVersion(version);

  const document = checkFields(given, blankDocument(), {
    title: isText,
    link: orNull(isText),
    colours: listOf(oneOf(...PALETTE_ENTRIES)),
    unfinished: listOf(isPoint),
    sketch: isRecord,
    view: isRecord,
  });
  const hasPicture = picture !== undefined && picture !== null;
  return withSketch(
    { ...document, picture: hasPicture ? checkPicture(picture) : null, view: checkView(view) },
    sketch === undefined ? undefined : checkSketch(sketch),
  );
}

/**
 * The end of a share link: `#doc=` and the document, deflated and in URL-safe base 64.
 *
 * @example
 * const address = `https://example.org/knots/${await shareFragment(document)}`;
 * await readDocument(address); // the same document
 */
export async function shareFragment(document: KnotDocument): Promise<string> {
  return `#doc=${await pack(JSON.stringify(document), TEXT_LIMIT)}`;
}

/** Any address, or none, and then the packed document, which is captured. */
const SHARE_LINK = /^\S*#doc=([^&]*)/;
/** The quotation mark tells JSON from a code in braces, such as {4, 6, 2}. */
const JSON_START = /^\{\s*"/;
/** A Markdown fence, a comment after //, % or #, or a blank line. `#doc=` is not a comment. */
const PREAMBLE_LINE = /^\s*(```|\/\/|%|#(?!doc=)|$)/;

/** A pasted text without a Markdown fence round it, or comment lines above it. */
function unwrapped(text: string): string {
  const lines = text.trim().split("\n");
  const first = lines.findIndex((line) => !PREAMBLE_LINE.test(line));
  const body = first < 0 ? lines : lines.slice(first);
  return body.join("\n").replace(/```$/, "").trim();
}

/** Whether a text is a document or a share link, as opposed to a link in some notation. */
export function isDocument(text: string): boolean {
  const body = unwrapped(text);
  return JSON_START.test(body) || SHARE_LINK.test(body);
}

async function unpackShared(packed: string): Promise<string> {
  try {
    return await unpack(packed, TEXT_LIMIT);
  } catch (error) {
    if (error instanceof RangeError) {
      throw linkError("This share link holds too much; the limit is 4 MB.");
    }
    throw linkError("This share link is damaged. Was it cut short when it was copied?");
  }
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw linkError(`This document is damaged: ${messageOf(error)}.`);
  }
}

/**
 * Reads a document from its JSON or from a share link. Rejects with a `LinkError`.
 *
 * @example
 * const document = await readDocument('{ "format": "pottsknot", "version": 1, "link": "4_1" }');
 * document.view.to; // 24, the default
 */
export async function readDocument(text: string): Promise<KnotDocument> {
  if (text.length > TEXT_LIMIT) throw linkError("This document is too large; the limit is 4 MB.");

  const body = unwrapped(text);
  const packed = SHARE_LINK.exec(body)?.[1];
  const json = packed === undefined ? body : await unpackShared(packed);
  return checkDocument(parseJson(json));
}
