// The document being worked on, with undo. The explorer and each embedded element have one.
import type { MoveCounts, Reading, Suggestion } from "../../pkg/full.js";
import { type Context, compute } from "../engine/compute.ts";
import { CROSSINGS_DRAWN, type edits, type Input } from "../engine/jobs.ts";
import { pictureOf, type Subject, sizeOf } from "../engine/subject.ts";
import {
  blankDocument,
  isDocument,
  type KnotDocument,
  readDocument,
  type View,
} from "../lib/document.ts";
import { isLinkError, messageOf } from "../lib/error.ts";
import type { Point } from "../lib/picture.ts";

export interface State {
  document: KnotDocument;
  subject: Subject | undefined;
  reading?: Reading | undefined;
  /** Shared by a link as it was opened and all its edits. */
  lineage: object;
}

export interface Notice {
  text: string;
  isError?: boolean;
  /** The refused text, cut into what is before, at and after the fault. */
  excerpt?: [string, string, string] | undefined;
  repair?: Suggestion | undefined;
}

/** Another link was opened, this one was edited, only the view changed, or nothing that is stored did. */
export type Change = "open" | "edit" | "view" | "passing";
export type Tool =
  "move" | "draw" | "flip" | "smooth" | "twist" | "kink" | "reverse" | "colour" | "delete";
type EditName = keyof typeof edits;
type Rest<K extends EditName> = Input<K> extends [Subject, ...infer A] ? A : never;

/** Diagrams up to this size appear together with their picture; larger ones show their numbers first. */
const SHOWN_WHOLE = 150;
const UNDO_STEPS = 500;

export function describeMoves({ first, second, third }: MoveCounts): string {
  const counts = [first, second, third].map(
    (count, k) => count && `${"I".repeat(k + 1)}${count > 1 ? ` × ${count}` : ""}`,
  );
  return counts.filter(Boolean).join(", ");
}

function excerpt(text: string, [start, end]: [number, number]): [string, string, string] {
  const characters = Array.from(text.slice(0, 2 * end + 100));
  const part = (from: number, to: number): string =>
    characters.slice(Math.max(0, from), to).join("");
  const cut = end > start + 40;
  const before = (start > 24 ? "…" : "") + part(start - 24, start);
  return [
    before,
    part(start, cut ? start + 40 : end),
    cut ? "…" : part(end, end + 24) + (characters.length > end + 24 ? "…" : ""),
  ];
}

export class Session {
  state: State = { document: blankDocument(), subject: undefined, lineage: {} };
  /** What a drag in progress has made of the subject. */
  dragged: Subject | undefined;
  /** The picture that a tidy-up starts from, while it is animated. */
  tidying: Subject | undefined;
  notice: Notice | undefined;
  busy: { label: string; progress: number; cancel: () => void } | undefined;
  tool: Tool = "move";
  /** Whether a drag may pass through strands. */
  free = false;
  #past: State[] = [];
  #future: State[] = [];
  #listeners = new Set<(change: Change) => void>();

  get document(): KnotDocument {
    return this.state.document;
  }

  get view(): View {
    return this.state.document.view;
  }

  get subject(): Subject | undefined {
    return this.dragged ?? this.state.subject;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Returns the way to stop listening. */
  listen(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  tell(change: Change = "passing"): void {
    for (const listener of this.#listeners) listener(change);
  }

  set(fields: Partial<Pick<Session, "notice" | "tool" | "free" | "dragged" | "tidying">>): void {
    Object.assign(this, fields);
    this.tell();
  }

  setView(view: Partial<View>): void {
    this.state = { ...this.state, document: { ...this.document, view: { ...this.view, ...view } } };
    this.tell("view");
  }

  #become(state: State, change: Change): void {
    this.busy?.cancel();
    Object.assign(this, { state, dragged: undefined, tidying: undefined, notice: undefined });
    this.tell(change);
  }

  #commit(state: State, change: Change): void {
    const { subject, document } = this.state;
    if (subject || document.unfinished.length || this.canUndo || change === "edit")
      this.#past = [...this.#past.slice(-UNDO_STEPS), this.state];
    this.#future = [];
    this.#become(state, change);
  }

  #travel(from: State[], to: State[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.state);
    const view = { ...this.view, camera: state.document.view.camera };
    this.#become(
      { ...state, document: { ...state.document, view } },
      state.lineage === this.state.lineage ? "edit" : "open",
    );
  }

  undo = (): void => this.#travel(this.#past, this.#future);
  redo = (): void => this.#travel(this.#future, this.#past);

  /** Runs one piece of work in place of any other, and says whether it succeeded. A refusal becomes the notice. */
  async #work(
    label: string,
    work: (context: Context) => Promise<() => void>,
    text?: string,
  ): Promise<boolean> {
    this.busy?.cancel();
    const abort = new AbortController();
    const cancel = (): void => {
      abort.abort();
      this.busy = undefined;
      this.tell();
    };
    const busy = { label, progress: 0, cancel };
    const report = (progress: number): void => {
      busy.progress = progress;
      this.tell();
    };
    this.busy = busy;
    this.tell();
    try {
      const apply = await work({ signal: abort.signal, report });
      if (abort.signal.aborted) return false;
      this.busy = undefined;
      apply();
      return true;
    } catch (error) {
      if (abort.signal.aborted) return false;
      const { span, repair } = isLinkError(error) ? error : { span: undefined, repair: undefined };
      this.busy = undefined;
      this.set({
        notice: {
          text: messageOf(error),
          isError: true,
          repair,
          excerpt: span && text ? excerpt(text, span) : undefined,
        },
      });
      return false;
    }
  }

  /** Opens a link in any notation, a document or a share link. If it is refused, the present diagram stays. */
  async open(input: string | KnotDocument, view: Partial<View> = {}): Promise<boolean> {
    const load = async (context: Context): Promise<() => void> => {
      const stored =
        typeof input !== "string"
          ? input
          : isDocument(input)
            ? await readDocument(input)
            : undefined;
      const given = stored ?? {
        ...blankDocument(),
        link: input as string,
        view: { ...this.view, camera: null },
      };
      let [subject, reading]: [Subject?, Reading?] = [];
      if (given.picture) subject = await compute(context, "restore", given.picture);
      else if (given.link !== null) {
        ({ subject, reading } = await compute(context, "read", given.link));
        if (sizeOf(subject) <= SHOWN_WHOLE) subject = await compute(context, "layOut", subject);
      }
      const short = given.link?.trim().replace(/\s+/g, " ") ?? "";
      const title =
        stored?.title ??
        (reading?.name && !short.includes("^") ? reading.name : short.length <= 32 ? short : "");
      const document = {
        ...given,
        title,
        picture: pictureOf(subject),
        view: { ...given.view, ...view },
      };
      return () => this.#commit({ document, subject, reading, lineage: {} }, "open");
    };
    const opened = await this.#work(
      "Reading",
      load,
      typeof input === "string" && !isDocument(input) ? input : undefined,
    );
    if (opened) void this.layOut();
    return opened;
  }

  /** Draws a large diagram whose numbers are shown already. */
  async layOut(): Promise<void> {
    const { subject } = this.state;
    if (!subject || this.document.picture || sizeOf(subject) > CROSSINGS_DRAWN) return;
    await this.#work("Laying out", async (context) => {
      const drawn = await compute(context, "layOut", subject);
      return () =>
        this.#become(
          {
            ...this.state,
            subject: drawn,
            document: { ...this.document, picture: pictureOf(drawn) },
          },
          "view",
        );
    });
  }

  /** Starts an empty drawing. */
  clear(): void {
    this.tool = "draw";
    this.#commit(
      {
        document: { ...blankDocument(), view: { ...this.view, camera: [0, 0, 640, 640] } },
        subject: undefined,
        lineage: {},
      },
      "open",
    );
  }

  /** An undoable change that leaves the curves alone. */
  amend(fields: Partial<Pick<KnotDocument, "colours" | "unfinished">>): void {
    this.#commit({ ...this.state, document: { ...this.document, ...fields } }, "edit");
  }

  /** An undoable change of the link. */
  replace(subject: Subject | undefined, fields: Partial<KnotDocument> = {}): void {
    const link = typeof subject?.source === "string" ? subject.source : null;
    this.#commit(
      {
        subject,
        lineage: this.state.lineage,
        document: { ...this.document, title: "", link, picture: pictureOf(subject), ...fields },
      },
      "edit",
    );
  }

  async edit<K extends EditName>(
    name: K,
    input: Rest<K>,
    fields: Partial<KnotDocument> = {},
  ): Promise<void> {
    const before = this.state.subject;
    if (!before) return;
    await this.#work(name === "tidy" ? "Tidying" : "Working", async (context) => {
      const after = (await compute(
        context,
        name,
        ...([before, ...input] as unknown as Input<K>),
      )) as Subject;
      return () => {
        const laidOut = ["tidy", "twist", "mutate", "sum", "union"].includes(name);
        const kept = name === "tidy" ? { title: this.document.title } : {};
        this.replace(after, {
          ...kept,
          ...(laidOut ? { view: { ...this.view, camera: null } } : {}),
          ...fields,
        });
        if (name === "tidy") this.set({ tidying: before });
      };
    });
  }

  async addStroke(stroke: Point[], tremor: number): Promise<void> {
    if (this.state.subject) return this.edit("stroke", [stroke, tremor], { unfinished: [] });
    await this.#work("Working", async (context) => {
      const subject = await compute(context, "firstStroke", stroke, tremor);
      return () => this.replace(subject, { unfinished: [] });
    });
  }

  async simplify(): Promise<void> {
    const before = this.state.subject;
    if (!before) return;
    await this.#work("Simplifying", async (context) => {
      const { subject, moves } = await compute(context, "simplify", before);
      return () => {
        if (!subject)
          return this.set({
            notice: { text: "No Reidemeister moves were found that remove a crossing." },
          });
        this.replace(subject, { view: { ...this.view, camera: null } });
        this.set({
          notice: {
            text: `From ${before.crossings} to ${subject.crossings} crossings by Reidemeister ${describeMoves(moves)}.`,
          },
        });
      };
    });
  }

  /** Ties another link into this one, or sets it beside it. */
  async combine(how: "sum" | "union", text: string): Promise<void> {
    const join = async (context: Context): Promise<() => void> => {
      const { subject } = await compute(context, "read", text);
      return () => void this.edit(how, [subject]);
    };
    await this.#work("Reading", join, text);
  }
}
