// A link as plain data, which can be kept in the undo stack and sent to the worker.
import { Link } from "../lib/link.ts";
import type { Picture, Point } from "../lib/picture.ts";
import { memoryInUse, wasm } from "../lib/runtime.ts";

export interface Subject {
  /** Different for every subject of a page, its worker's included. */
  id: number;
  /** The picture, or a text if there is none. */
  source: Picture | string;
  /** The oriented Gauss code. */
  gauss: string;
  /** Changes exactly when the diagram does, so not while a strand only bends. */
  key: string;
  /**
   * Also stays the same through the Reidemeister moves of a drag, and so does every invariant of
   * the link.
   */
  linkKey: string;
  crossings: number;
  components: number;
  writhe: number;
  /** Where each crossing is. */
  points: Point[];
}

/** A link in wasm memory, which remembers the work that it has already done. */
interface Opened {
  link: Link;
  /** The wasm memory that holds it. Once another is in use, it is of no use. */
  memory: number;
}

/** By subject, the least recently used first. */
const opened = new Map<number, Opened>();

/** Enough for the links on one page of a lesson. More would hold on to large links' memory. */
const KEPT = 12;

function keep(id: number, link: Link): Link {
  opened.set(id, { link, memory: memoryInUse() });
  for (const [oldestId, oldest] of opened) {
    if (opened.size <= KEPT) break;
    oldest.link.free();
    opened.delete(oldestId);
  }
  return link;
}

/** A new link, which the caller must free. */
export function linkOf(source: Picture | string): Link {
  if (typeof source !== "string") return Link.fromPicture(source);
  return Link.lasting(() => wasm().Core.read(source));
}

/** The subject's link, which is lent: use it at once and do not free it. */
export function open({ id, source }: Subject): Link {
  const known = opened.get(id);
  opened.delete(id);
  if (known?.memory === memoryInUse()) return keep(id, known.link);
  known?.link.free();
  return keep(id, linkOf(source));
}

/**
 * The subject of a source. `link`, if given, must be exactly what the source opens as, and is taken
 * over.
 */
export function describe(source: Picture | string, link?: Link): Subject {
  // A counter would give the page and its worker the same numbers.
  const id = Math.random();
  const own = keep(id, link ?? linkOf(source));
  const { crossings, components, writhe } = own;
  const gauss = own.core.gauss();
  const key = gauss + own.core.placements();
  return {
    id,
    source,
    gauss,
    key,
    linkKey: key,
    crossings,
    components,
    writhe,
    points: typeof source === "string" ? [] : own.crossingPoints(),
  };
}

/** The size by which work on a subject is judged to be quick or slow. */
export function sizeOf({ crossings, components }: Subject): number {
  return Math.max(crossings, components);
}

export function pictureOf(subject: Subject | undefined): Picture | null {
  return subject && typeof subject.source !== "string" ? subject.source : null;
}
