// The one versioned document behind undo, autosave, files and share links. docs/document.md is its specification.
import { linkError } from "./error.ts";
import { checkPicture, type Picture, type Point, type Which } from "./picture.ts";

export const VERSION = 1;
export const TEXT_LIMIT = 4_000_000;
export const POINTS_PLOTTED = 100_000;
export const LAYERS = ["both", "diagram", "graph"] as const;
export const PLOTS = ["parts", "polar", "plane", "table"] as const;

/** The middle of what is shown, and the width and height that must fit, in the picture's pixels. */
export type Camera = [x: number, y: number, width: number, height: number];

export interface View {
  shading: Which | "both";
  layers: (typeof LAYERS)[number];
  plot: (typeof PLOTS)[number];
  from: number;
  to: number;
  /** Null chooses by the size of the values. */
  log: boolean | null;
  /** Null fits the picture. */
  camera: Camera | null;
  /** Up to three other links in the plot, as text. */
  compare: string[];
}

export interface KnotDocument {
  format: "pottsknot";
  version: typeof VERSION;
  title: string;
  /** A text for the link, kept until the picture is edited. It is what is read when there is no picture. */
  link: string | null;
  picture: Picture | null;
  colours: number[];
  /** The points of a stroke that is not closed yet. */
  unfinished: Point[];
  view: View;
}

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
    version: VERSION,
    title: "",
    link: null,
    picture: null,
    colours: [],
    unfinished: [],
    view,
  };
}

type Test = (value: unknown) => boolean;
const text: Test = (value) => typeof value === "string";
const coordinate: Test = (value) => typeof value === "number" && Math.abs(value) < 1e7;
const count: Test = (value) => Number.isSafeInteger(value) && (value as number) >= 1;
const oneOf =
  (...allowed: unknown[]): Test =>
  (value) =>
    allowed.includes(value);
const orNull =
  (test: Test): Test =>
  (value) =>
    value === null || test(value);
const listOf =
  (test: Test, least = 0, most = Infinity): Test =>
  (value) =>
    Array.isArray(value) && value.length >= least && value.length <= most && value.every(test);

/** `defaults` with those fields of `given` that have a test, each of which must pass it. */
function checked<T extends object>(
  given: unknown,
  defaults: T,
  tests: { [K in keyof T]?: Test },
): T {
  const result = { ...defaults };
  for (const key of Object.keys(tests) as (keyof T & string)[]) {
    const value: unknown = Object(given)[key];
    if (value === undefined) continue;
    if (!tests[key]?.(value))
      throw linkError(`This document is damaged: its “${key}” is not valid.`);
    result[key] = value as T[typeof key];
  }
  return result;
}

export function checkView(given: unknown): View {
  const view = checked(given, blankDocument().view, {
    shading: oneOf(0, 1, "both"),
    layers: oneOf(...LAYERS),
    plot: oneOf(...PLOTS),
    from: count,
    to: count,
    log: oneOf(true, false, null),
    camera: orNull(
      (value) =>
        listOf(coordinate, 4, 4)(value) && (value as number[]).slice(2).every((size) => size > 0),
    ),
    compare: listOf(text, 0, 3),
  });
  if (view.to < view.from || view.to - view.from >= POINTS_PLOTTED) {
    throw linkError(
      "This document is damaged: its range of N must run upwards, over at most 100,000 values.",
    );
  }
  return view;
}

export function checkDocument(given: unknown): KnotDocument {
  const { format, version, picture, view } = Object(given) as Record<string, unknown>;
  if (format !== "pottsknot")
    throw linkError("This is not a pottsknot document: its “format” does not say so.");
  if (!count(version)) throw linkError("This document is damaged: its “version” is not valid.");
  if (version !== VERSION) {
    throw linkError(
      `This document has version ${version}, and was made by a newer pottsknot. This one reads version ${VERSION}.`,
    );
  }
  const document = checked(given, blankDocument(), {
    title: text,
    link: orNull(text),
    colours: listOf(oneOf(0, 1, 2, 3, 4, 5)),
    unfinished: listOf(listOf(coordinate, 2, 2)),
    view: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  });
  return {
    ...document,
    picture: picture == null ? null : checkPicture(picture),
    view: checkView(view),
  };
}

async function piped(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; ; ) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks);
    size += value.length;
    if (size > TEXT_LIMIT) throw new RangeError("It is larger than 4 MB.");
    chunks.push(value);
  }
}

/** The end of a share link: `#doc=` and the document, deflated and in URL-safe base 64. */
export async function shareFragment(document: KnotDocument): Promise<string> {
  const packed = await piped(
    new TextEncoder().encode(JSON.stringify(document)),
    new CompressionStream("deflate"),
  );
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  ).join("");
  return `#doc=${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

const SHARE_LINK = /^\S*#doc=([^&]*)/;

/** Without a Markdown fence round it, or comment lines above it. */
function bare(text: string): string {
  const lines = text.trim().split("\n");
  const first = lines.findIndex((line) => !/^\s*(```|\/\/|%|#(?!doc=)|$)/.test(line));
  return lines.slice(Math.max(first, 0)).join("\n").replace(/```$/, "").trim();
}

/** Whether a text is a document or a share link, as opposed to a link in some notation. */
export function isDocument(text: string): boolean {
  return /^\{\s*"/.test(bare(text)) || SHARE_LINK.test(bare(text));
}

/** Reads a document from its JSON or from a share link. */
export async function readDocument(text: string): Promise<KnotDocument> {
  if (text.length > TEXT_LIMIT) throw linkError("This document is too large; the limit is 4 MB.");
  let json = bare(text);
  const packed = SHARE_LINK.exec(json)?.[1];
  try {
    if (packed !== undefined) {
      const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
      json = await (
        await piped(
          Uint8Array.from(binary, (c) => c.charCodeAt(0)),
          new DecompressionStream("deflate"),
        )
      ).text();
    }
  } catch (error) {
    if (error instanceof RangeError)
      throw linkError("This share link holds too much; the limit is 4 MB.");
    throw linkError("This share link is damaged. Was it cut short when it was copied?");
  }
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch (error) {
    throw linkError(`This document is damaged: ${(error as Error).message}.`);
  }
  return checkDocument(parsed);
}
