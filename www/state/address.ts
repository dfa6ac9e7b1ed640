// Keeps the address bar and the browser's history in step with a session, in both directions.
//
// Each link opened is a new entry of the history; edits and changes of view rewrite the present
// entry. An entry holds its whole document, so Back restores even what no address could hold. The
// address itself is the first of these that will do:
//
//   #link=3_1&shading=1   plain, if that says everything
//   #doc=eJyrVkrL…        the whole document, as in a share link
//   #                     if that would be too long
import {
  blankDocument,
  checkDocument,
  checkView,
  isDocument,
  type KnotDocument,
  shareFragment,
  type View,
} from "../lib/document.ts";
import { messageOf } from "../lib/error.ts";
import { lastDocument } from "./autosave.ts";
import { HISTORY_RETRY, writeHistory } from "./history.ts";
import { parameters } from "./parameters.ts";
import type { Change, Session } from "./session.ts";

/** What a first visit shows. */
const EXAMPLE = "3_1";

/** The longest text of a link in a plain address. Past this it is no longer one to read or type. */
const LONGEST_PLAIN_LINK = 300;
/** Longer addresses than this are left out of the address bar. Share still gives them. */
const LONGEST_ADDRESS = 60_000;

/**
 * How long the view must rest before it is written, in ms. Browsers limit how often the history
 * may change, and a zoom changes the view on every frame. The address lags by this much.
 */
const VIEW_DELAY = 350;

/** The fields of the view that a plain address can hold. */
const PLAIN_FIELDS = ["shading", "layers", "plot", "from", "to", "space"] as const;

/** The view that a plain address asks for. Throws a `LinkError` if a field is not valid. */
export function viewOf(given: URLSearchParams): View {
  const fields: Record<string, string | number> = {};
  for (const key of PLAIN_FIELDS) {
    const text = given.get(key);
    if (text !== null) fields[key] = /^\d+$/.test(text) ? Number(text) : text;
  }
  return checkView(fields);
}

/** An address such as `#link=3_1&shading=1`, if one says everything about the document. */
export function plainFragment(document: KnotDocument): string | undefined {
  const { link, colours, unfinished, sketch, view } = document;
  if (link === null || link.length > LONGEST_PLAIN_LINK) return undefined;
  if (colours.length > 0 || unfinished.length > 0 || sketch) return undefined;
  if (view.camera !== null || view.compare.length > 0 || view.log !== null) return undefined;

  const usual = blankDocument().view;
  const changed = PLAIN_FIELDS.filter((key) => view[key] !== usual[key]);
  const settings = changed.map((key) => `&${key}=${view[key]}`).join("");
  // Half of a surrogate pair would make the encoding throw.
  return `#link=${encodeURIComponent(link.toWellFormed())}${settings}`;
}

/** A document on its way into the history. */
interface Entry {
  document: KnotDocument;
  /** Whether it is added after the present entry, and not written over it. */
  isNew: boolean;
}

/** Writes a session's changes to the history from the moment it is made. `follow` reads it back. */
export class Address {
  #session: Session;
  /** The entry that waits for the view to rest, and the timer that will write it. */
  #unwritten: Entry | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the next link to open is the one that the address already names. */
  #following = false;

  constructor(session: Session) {
    this.#session = session;
    session.listen((change) => this.#record(change));
  }

  /** Opens what the history entry or the address holds, or else the last document or an example. */
  async follow(): Promise<void> {
    const session = this.#session;
    const given = parameters();

    // Whatever was waiting was meant for the entry that has just been left.
    clearTimeout(this.#timer);
    this.#unwritten = undefined;
    if (given.has("lesson")) return;

    const hasBegun = session.subject !== undefined || session.canUndo;
    this.#following = true;
    try {
      const link = given.get("link");
      if (history.state?.document) await session.open(checkDocument(history.state.document));
      else if (isDocument(location.hash)) await session.open(location.hash);
      else if (link !== null) await session.open(link, viewOf(given));
      // The address names nothing, so it is made to name what is open.
      else if (hasBegun) session.tell("view");
    } catch (error) {
      session.set({ notice: { text: messageOf(error), isError: true } });
    }

    // An empty drawing has no subject either, but it has a camera.
    const isEmpty = !session.subject && !session.view.camera;
    if (!hasBegun && isEmpty) await this.#openFallback();
    this.#following = false;
  }

  /** Opens the last document or the example, and keeps the notice of whatever failed before. */
  async #openFallback(): Promise<void> {
    const session = this.#session;
    const refusal = session.notice;

    const last = lastDocument();
    const hasResumed = last !== null && (await session.open(last));
    const notice = refusal ?? session.notice;

    if (!hasResumed) await session.open(EXAMPLE);
    if (notice) session.set({ notice });
  }

  #record(change: Change): void {
    if (change === "passing") return;

    const isNew = change === "open" && !this.#following;
    // The entry that is being left gets its last change of view first.
    if (isNew) this.#flush();

    clearTimeout(this.#timer);
    // An entry that the browser has refused is still to be added.
    const isOwed = this.#unwritten?.isNew ?? false;
    this.#unwritten = { document: this.#session.document, isNew: isNew || isOwed };
    if (change === "view") this.#timer = setTimeout(() => this.#flush(), VIEW_DELAY);
    else this.#flush();
  }

  /** Writes the waiting entry, if there is one. */
  #flush(): void {
    if (!this.#unwritten) return;
    const { document, isNew } = this.#unwritten;
    this.#unwritten = undefined;

    // While a lesson is shown, the present entry is the lesson's.
    if (parameters().has("lesson") && !isNew) return;

    const plain = plainFragment(document);
    if (!writeHistory({ document }, plain ?? "#", isNew)) this.#retry({ document, isNew });
    else if (!plain) void this.#writeShareFragment(document);
  }

  #retry(entry: Entry): void {
    clearTimeout(this.#timer);
    this.#unwritten = entry;
    this.#timer = setTimeout(() => this.#flush(), HISTORY_RETRY);
  }

  /** Puts the packed document in the empty address, unless either has changed meanwhile. */
  async #writeShareFragment(document: KnotDocument): Promise<void> {
    // A document that is too large to pack keeps the empty address.
    const fragment = await shareFragment(document).catch(() => undefined);
    if (fragment === undefined || fragment.length >= LONGEST_ADDRESS) return;

    const isCurrent = this.#session.document === document && location.hash === "";
    if (isCurrent && !writeHistory({ document }, fragment)) this.#retry({ document, isNew: false });
  }
}
