// A link as plain data, which can be kept in the undo stack and sent to the worker.
import { Link } from "../lib/link.ts";
import type { Picture, Point } from "../lib/picture.ts";
import { wasm } from "../lib/runtime.ts";

export interface Subject {
  /** Different for every subject of a page, its worker's included. */
  id: number;
  /** The picture, or a text if there is none. */
  source: Picture | string;
  /** Changes exactly when the diagram does, so not while a strand only bends. */
  key: string;
  /** Also stays the same through the Reidemeister moves of a drag, and so does every invariant of the link. */
  linkKey: string;
  crossings: number;
  components: number;
  writhe: number;
  /** Where each crossing is. */
  points: Point[];
}

/** The links most recently used, with the work that each has already done. */
const opened = new Map<number, { link: Link; build: unknown }>();
const KEPT = 12;

function keep(id: number, link: Link): Link {
  opened.set(id, { link, build: wasm() });
  for (const [old, entry] of opened) {
    if (opened.size <= KEPT) break;
    entry.link.free();
    opened.delete(old);
  }
  return link;
}

export function linkOf(source: Picture | string): Link {
  return typeof source === "string" ? new Link(wasm().Core.read(source)) : Link.fromPicture(source);
}

/** The subject's link, which is lent: use it at once and do not free it. */
export function open({ id, source }: Subject): Link {
  const known = opened.get(id);
  opened.delete(id);
  if (known?.build === wasm()) return keep(id, known.link);
  known?.link.free();
  return keep(id, linkOf(source));
}

/** The subject of a source. `link`, if given, must be exactly what the source opens as, and is taken over. */
export function describe(source: Picture | string, link?: Link): Subject {
  const id = Math.random();
  const own = link ? keep(id, link) : open({ id, source } as Subject);
  const { crossings, components, writhe } = own;
  const key = own.core.key();
  return {
    id,
    source,
    key,
    linkKey: key,
    crossings,
    components,
    writhe,
    points: typeof source === "string" ? [] : own.crossingPoints(),
  };
}

export function sizeOf({ crossings, components }: Subject): number {
  return Math.max(crossings, components);
}

export function pictureOf(subject: Subject | undefined): Picture | null {
  return subject && typeof subject.source !== "string" ? subject.source : null;
}
