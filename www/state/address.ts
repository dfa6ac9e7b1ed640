// The address bar and the browser's history. Each link opened is an entry, which holds its whole document.
import {
  blankDocument,
  checkDocument,
  checkView,
  isDocument,
  shareFragment,
  type View,
} from "../lib/document.ts";
import { messageOf } from "../lib/error.ts";
import { lastDocument } from "./autosave.ts";
import { parameters } from "./parameters.ts";
import type { Session } from "./session.ts";

const EXAMPLE = "3_1";
/** Longer addresses than this are left out of the address bar. Share still gives them. */
const LONGEST = 60_000;
const PLAIN = ["shading", "layers", "plot", "from", "to"] as const;

export function viewOf(given: URLSearchParams): View {
  const fields = PLAIN.filter((key) => given.has(key)).map((key) => [
    key,
    /^\d+$/.test(given.get(key) ?? "") ? Number(given.get(key)) : given.get(key),
  ]);
  return checkView(Object.fromEntries(fields));
}

/** `#link=3_1&shading=1`, if that says everything. */
function plainFragment({
  document: { link, colours, unfinished, view },
}: Session): string | undefined {
  if (
    link === null ||
    link.length > 300 ||
    colours.length ||
    unfinished.length ||
    view.camera ||
    view.compare.length ||
    view.log !== null
  )
    return undefined;
  const usual = blankDocument().view;
  const changed = PLAIN.filter((key) => view[key] !== usual[key]).map(
    (key) => `&${key}=${view[key]}`,
  );
  return `#link=${encodeURIComponent(link.toWellFormed())}${changed.join("")}`;
}

export class Address {
  #session: Session;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #write: (() => void) | undefined;
  /** Whether the next link to open is the one that the address already names. */
  #following = false;

  constructor(session: Session) {
    this.#session = session;
    session.listen((change) => {
      if (change === "passing") return;
      const push = change === "open" && !this.#following;
      if (push) this.#write?.();
      clearTimeout(this.#timer);
      const [{ document }, plain] = [session, plainFragment(session)];
      this.#write = () => {
        this.#write = undefined;
        if (parameters().has("lesson") && !push) return;
        history[push ? "pushState" : "replaceState"]({ document }, "", plain ?? "#");
        if (plain) return;
        void shareFragment(document).then(
          (fragment) => {
            if (session.document === document && location.hash === "" && fragment.length < LONGEST)
              history.replaceState({ document }, "", fragment);
          },
          () => {},
        );
      };
      if (change === "view") this.#timer = setTimeout(this.#write, 350);
      else this.#write();
    });
  }

  /** Opens what the history entry or the address holds; failing that, the last document or the example. */
  async follow(): Promise<void> {
    const [session, given] = [this.#session, parameters()];
    clearTimeout(this.#timer);
    this.#write = undefined;
    if (given.has("lesson")) return;
    const begun = !!session.subject || session.canUndo;
    this.#following = true;
    try {
      const link = given.get("link");
      if (history.state?.document) await session.open(checkDocument(history.state.document));
      else if (isDocument(location.hash)) await session.open(location.hash);
      else if (link !== null) await session.open(link, viewOf(given));
      else if (begun) session.tell("view");
    } catch (error) {
      session.set({ notice: { text: messageOf(error), isError: true } });
    }
    if (!begun && !session.subject && !session.document.view.camera) {
      const [refusal, last] = [session.notice, lastDocument()];
      const resumed = last !== null && (await session.open(last));
      const notice = refusal ?? session.notice;
      if (!resumed) await session.open(EXAMPLE);
      if (notice) session.set({ notice });
    }
    this.#following = false;
  }
}
