// Keeps drawings in the browser's storage, as they are edited.
//
// Each drawing has a record of its own, and one more record holds the last document shown. Tabs
// share the storage and have no lock. The invariant that keeps them from erasing each other's work:
// a tab overwrites a record only if it holds exactly the drawing that the tab has just changed.
//
//   two tabs show drawing A     record 1: A
//   one edits A into B          record 1: B
//   the other edits A into C    record 1: B, record 2: C    (no record holds A any more)
import type { KnotDocument } from "../lib/document.ts";
import type { Change, Session } from "./session.ts";

const LAST_KEY = "pottsknot:last";
/** A drawing's key is this, then the time at which it was begun, and then a random tag. */
const DRAWING_PREFIX = "pottsknot:drawing:";

/** A drawing's name is kept under this and its key, so that it outlasts every edit. */
const NAME_PREFIX = "pottsknot:name:";

/** How long the view must rest before it is stored, in ms. Less means more writes in a zoom. */
const VIEW_DELAY = 300;

const STORAGE_WARNING =
  "This browser’s storage is full or blocked, so nothing is saved automatically. " +
  "Use Files to keep your drawing.";

/** The record of one drawing. */
export interface Saved {
  key: string;
  begun: Date;
  /** The document as JSON. It is unchecked, and may be damaged. */
  text: string;
  /** What the user has called it, if anything. */
  name: string | null;
}

/** What makes two documents the same drawing, as text. The view and title do not count. */
function contentOf({ picture, link, unfinished, colours, sketch }: KnotDocument): string {
  return JSON.stringify([picture, link, unfinished, colours, sketch]);
}

/** Whether a record has this content. One that is missing, damaged or blocked has none. */
function holds(key: string, content: string): boolean {
  try {
    const text = localStorage.getItem(key);
    return text !== null && contentOf(JSON.parse(text)) === content;
  } catch {
    return false;
  }
}

/** The tag keeps apart two tabs that begin a drawing in the same millisecond. */
function newKey(begun = Date.now()): string {
  const tag = Math.random().toString(36).slice(2, 8);
  return `${DRAWING_PREFIX}${begun}-${tag}`;
}

function savedAt(key: string): Saved {
  const time = Number.parseInt(key.slice(DRAWING_PREFIX.length), 10);
  // Another tab may have deleted the record since its key was listed.
  const text = localStorage.getItem(key) ?? "";
  return { key, begun: new Date(time), text, name: localStorage.getItem(NAME_PREFIX + key) };
}

/** Throws if storage is full. */
export function renameDrawing(key: string, name: string): void {
  localStorage.setItem(NAME_PREFIX + key, name);
}

/** Throws if storage is full. */
export function addDrawing(begun: number, text: string, name: string | null): void {
  const key = newKey(begun);
  localStorage.setItem(key, text);
  if (name !== null) renameDrawing(key, name);
}

export function deleteDrawing(key: string): void {
  localStorage.removeItem(key);
  localStorage.removeItem(NAME_PREFIX + key);
}

/** The drawings, newest first. None if storage is blocked. */
export function savedDrawings(): Saved[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(DRAWING_PREFIX));
    return keys.sort().reverse().map(savedAt);
  } catch {
    return [];
  }
}

/** The JSON of the document last shown in any tab. Null if there is none or storage is blocked. */
export function lastDocument(): string | null {
  try {
    return localStorage.getItem(LAST_KEY);
  } catch {
    return null;
  }
}

class Autosave {
  #session: Session;
  /** The document before the change that is being stored. */
  #previous: KnotDocument;
  /** The record that held this tab's drawing when it last looked. */
  #key: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasWarned = false;
  #persisting: Promise<boolean> | undefined;

  constructor(session: Session) {
    this.#session = session;
    this.#previous = session.document;
  }

  record(change: Change): void {
    if (change === "passing") return;

    clearTimeout(this.#timer);
    if (change === "view") this.#timer = setTimeout(() => this.#store(change), VIEW_DELAY);
    else this.#store(change);
    this.#previous = this.#session.document;
  }

  #store(change: Change): void {
    const { document } = this.#session;
    const before = contentOf(this.#previous);
    const text = JSON.stringify(document);

    // Only an edit begins a record, so a link that is just looked at leaves none.
    const isEdit = change === "edit";
    this.#key = this.#recordHolding(before);
    if (isEdit && !this.#key) {
      this.#key = newKey();
      // Unless it agrees to this, a browser may clear the storage when it is short of room.
      this.#persisting ??= globalThis.navigator?.storage?.persist?.().catch(() => false);
    }

    try {
      // A link that has been opened must not overwrite the drawing that was shown before it.
      if (this.#key && (isEdit || contentOf(document) === before)) {
        localStorage.setItem(this.#key, text);
      }
      localStorage.setItem(LAST_KEY, text);
    } catch {
      // Unless it was an edit, no work has been lost.
      if (isEdit) this.#warnOnce();
    }
  }

  /** The key of a record with this content. The last one used is tried first, to save a search. */
  #recordHolding(content: string): string | undefined {
    if (this.#key && holds(this.#key, content)) return this.#key;
    return savedDrawings().find(({ key }) => holds(key, content))?.key;
  }

  #warnOnce(): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    this.#session.set({ notice: { text: STORAGE_WARNING, isError: true } });
  }
}

/** Stores a session's document whenever it changes. Returns the way to stop. */
export function autosave(session: Session): () => void {
  const saver = new Autosave(session);
  return session.listen((change) => saver.record(change));
}
