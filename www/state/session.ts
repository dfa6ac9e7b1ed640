// The document being worked on, with undo. The explorer and each embedded element have one.
//
// A `State` is never changed in place, so undo only has to keep the old ones. Whatever is not
// stored or undone, such as the tool or a drag in progress, is a field of the session itself.
// Components, the address bar and autosave all `listen`, and are told what kind of change it was.
//
// Slow work has two steps: it computes, leaving the session alone, and then applies its result all
// at once. Newer work, or a new state, cancels it in between. So a late result never lands on a
// diagram that it was not computed for.

import type { PenInk } from "../../pkg/full.js";
import { type Context, compute } from "../engine/compute.ts";
import type { edits } from "../engine/edits.ts";
import { CROSSINGS_DRAWN } from "../engine/job.ts";
import type { Input } from "../engine/jobs.ts";
import type { PenAction } from "../engine/sketching.ts";
import { pictureOf, type Subject, sizeOf } from "../engine/subject.ts";
import {
  blankDocument,
  type Camera,
  isDocument,
  type KnotDocument,
  type View,
} from "../lib/document.ts";
import { explained } from "../lib/refusal.ts";
import { errorNotice, type Notice } from "./notice.ts";
import { type Opened, openInput } from "./opening.ts";
import { afterOtherEdit, afterPen } from "./sketch.ts";

/** One step of the undo history. */
export interface State extends Opened {
  /** A token, compared by identity, that a link as it was opened shares with all its edits. */
  lineage: object;
}

export type Change =
  /** Another link was opened. */
  | "open"
  /** The same link was edited. */
  | "edit"
  /** The document changed, but not in a way that can be undone. */
  | "view"
  /** Nothing that is stored changed. */
  | "passing";

export type Listener = (change: Change) => void;

/** What a press on the diagram does. */
export type Tool =
  | "move"
  | "draw"
  | "erase"
  | "flip"
  | "resolve"
  | "twist"
  | "kink"
  | "reverse"
  | "colour"
  | "delete";

/** What is shown under the explorer's plot. */
export type Tab = "conclusions" | "shadings" | "colourings";

/** The work in progress, as the page shows it. */
export interface Busy {
  label: string;
  /** From 0 to 1. */
  progress: number;
  cancel: () => void;
}

/** The steps of Simplify, while they are on show. */
export interface Playing {
  /** SVG to lie over the picture, and what stands under it. */
  over(): unknown;
  controls(): unknown;
  stop(): void;
}

/** Computes something without touching the session, and gives the step that applies it. */
type Work = (context: Context) => Promise<() => void>;

/** The fields that change with no step of undo. */
type Passing = Pick<Session, "notice" | "tool" | "free" | "under" | "tab" | "n" | "pointedN"> &
  Pick<Session, "dragged" | "seen" | "tidying" | "playing" | "state">;

type EditName = keyof typeof edits;
/** What an edit takes besides the subject that it changes. */
type EditInput<K extends EditName> = Input<K> extends [Subject, ...infer Rest] ? Rest : never;

/** The edits that lay the link out afresh, so that the camera must be fitted again. */
const EDITS_WITH_NEW_LAYOUT: EditName[] = ["tidy", "twist", "mutate", "sum", "union"];

const EDITS_KEEPING_LINK: EditName[] = ["tidy", "kink"];

/** How many states undo keeps besides the latest. Each holds a whole picture in memory. */
const UNDO_STEPS = 500;

/** An empty drawing has no picture to fit, and the camera must hold still for the first stroke. */
const DRAWING_CAMERA: Camera = [0, 0, 640, 640];

/**
 * A document, its undo history, and the work being done on it.
 *
 * @example
 * const session = new Session();
 * await session.open("3_1");
 * await session.edit("flip", [0]);
 * session.undo(); // the trefoil again
 */
export class Session {
  state: State = { document: blankDocument(), subject: undefined, lineage: {} };
  /** What a drag in progress has made of the subject. */
  dragged: Subject | undefined;
  /** The diagram that the link in space shows, once it has been turned. */
  seen: Subject | undefined;
  /** The picture that a tidy-up starts from, while it is animated. */
  tidying: Subject | undefined;
  playing: Playing | undefined;
  notice: Notice | undefined;
  busy: Busy | undefined;
  tool: Tool = "move";
  tab: Tab = "conclusions";
  /** The chosen N, in every panel. It starts at the first that tells the trefoils apart. */
  n = 3;
  /** An N that is pointed at, which the plot shows in its place for that time. */
  pointedN: number | undefined;
  /** Whether a drag may pass through strands. */
  free = false;
  /** Whether a dragged strand goes under the strands that it meets, and not over. */
  under = false;

  /** The states for undo and for redo. In each, the nearest to the present is last. */
  #past: State[] = [];
  #future: State[] = [];
  #listeners = new Set<Listener>();
  /** The last of the pen's actions, which wait for each other. */
  #sketching: Promise<unknown> = Promise.resolve();

  get document(): KnotDocument {
    return this.state.document;
  }

  get view(): View {
    return this.state.document.view;
  }

  /** The link as it is shown, which during a drag is ahead of the document. */
  get subject(): Subject | undefined {
    return this.dragged ?? this.seen ?? this.state.subject;
  }

  /** The open strands of the sketch, and the ends of its strokes. */
  get ink(): PenInk | undefined {
    return this.state.inked?.ink;
  }

  get looseEnds(): number {
    return this.ink?.ends.filter((end) => end.loose).length ?? 0;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Calls `listener` after every change. Returns the way to stop listening. */
  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  tell(change: Change = "passing"): void {
    for (const listener of this.#listeners) {
      // One that fails must not stop the others.
      try {
        listener(change);
      } catch (error) {
        console.error(error);
      }
    }
  }

  /** Changes things that are neither stored nor undone. */
  set(fields: Partial<Passing>): void {
    Object.assign(this, fields);
    this.tell();
  }

  /** Changes the view, which is stored but is not a step of undo. */
  setView(fields: Partial<View>): void {
    this.state = withView(this.state, fields);
    this.tell("view");
  }

  undo = (): void => this.#travel(this.#past, this.#future);
  redo = (): void => this.#travel(this.#future, this.#past);

  /**
   * Opens a link in any notation, a document or a share link, and says whether it did. If the input
   * is refused, the present diagram stays. The fields of `view` override those it would have had.
   */
  async open(input: string | KnotDocument, view: Partial<View> = {}): Promise<boolean> {
    // A fault in a document's link has no place in the document's own text that could be quoted.
    const source = typeof input === "string" && !isDocument(input) ? input : undefined;
    const read: Work = async (context) => {
      const opened = await openInput(context, input, this.view).catch(async (error: unknown) => {
        throw source === undefined ? error : await explained(error, source);
      });
      return () => this.#commit(withView({ ...opened, lineage: {} }, view), "open");
    };

    const succeeded = await this.work("Reading", read, source);
    if (succeeded) void this.layOut();
    return succeeded;
  }

  /** Opens what `find` makes, with progress and cancel, and says whether it did. */
  openFound(label: string, find: (context: Context) => Promise<Opened>): Promise<boolean> {
    return this.work(label, async (context) => {
      const opened = await find(context);
      return () => this.#commit({ ...opened, lineage: {} }, "open");
    });
  }

  /** Draws a large diagram whose numbers are shown already. */
  async layOut(): Promise<void> {
    const { subject } = this.state;
    if (!subject || this.document.picture || sizeOf(subject) > CROSSINGS_DRAWN) return;

    await this.work("Laying out", async (context) => {
      const drawn = await compute(context, "layOut", subject);
      return () => {
        const document = { ...this.document, picture: pictureOf(drawn) };
        this.#become({ ...this.state, subject: drawn, document }, "view");
      };
    });
  }

  /** Starts an empty drawing. */
  clear(): void {
    this.tool = "draw";
    const view: View = { ...this.view, camera: [...DRAWING_CAMERA], space: undefined };
    const document = { ...blankDocument(), view };
    this.#commit({ document, subject: undefined, lineage: {} }, "open");
  }

  /** An undoable change that leaves the curves alone. */
  amend(fields: Partial<Pick<KnotDocument, "colours" | "unfinished">>): void {
    this.#commit({ ...this.state, document: { ...this.document, ...fields } }, "edit");
  }

  /**
   * An undoable change of the link, and with it of `fields`. Only the same link keeps its title.
   */
  replace(subject: Subject | undefined, fields: Partial<KnotDocument> = {}): void {
    const isSameLink = subject?.linkKey === this.state.subject?.linkKey;
    const document = {
      ...this.document,
      title: isSameLink ? this.document.title : "",
      link: typeof subject?.source === "string" ? subject.source : null,
      picture: pictureOf(subject),
      ...fields,
    };
    const opened = afterOtherEdit({ document, subject }, this.state.inked);
    this.#commit({ ...opened, lineage: this.state.lineage }, "edit");
  }

  /** Runs one of the engine's `edits` on the link, and changes `fields` in the same step. */
  async edit<K extends EditName>(
    name: K,
    input: EditInput<K>,
    fields: Partial<KnotDocument> = {},
  ): Promise<void> {
    const before = this.state.subject;
    if (!before) return;

    // Every edit takes a subject first and gives one, but the compiler cannot see it for all K.
    const wholeInput = [before, ...input] as unknown as Input<K>;
    await this.work(name === "tidy" ? "Tidying" : "Working", async (context) => {
      const after = (await compute(context, name, ...wholeInput)) as Subject;
      return () => {
        const linkKey = EDITS_KEEPING_LINK.includes(name) ? before.linkKey : after.linkKey;
        const view = EDITS_WITH_NEW_LAYOUT.includes(name) ? this.#refittedView() : this.view;
        this.replace({ ...after, linkKey }, { view, ...fields });
        if (name === "tidy") this.set({ tidying: before });
      };
    });
  }

  /** Draws, erases or mends a join. A quick hand must lose no stroke, so none cancels another. */
  async sketch(action: PenAction): Promise<void> {
    const read: Work = async (context) => {
      const { subject, document, lineage } = this.state;
      const canvas = { subject, sketch: document.sketch, colours: document.colours };
      const sketched = await compute(context, "sketch", canvas, action);
      if (!sketched) return () => this.tell();
      return () => this.#commit({ ...afterPen(this.state, action, sketched), lineage }, "edit");
    };
    this.#sketching = this.#sketching.then(() => this.work("Reading the drawing", read));
    await this.#sketching;
  }

  /**
   * Shows another diagram of the same link, without ending the playing. If it `amends`, it takes
   * the place of the present one in the undo history.
   */
  showStage(subject: Subject, amends: boolean): void {
    const { playing } = this;
    this.playing = undefined;
    this.replace(subject, { view: this.#refittedView() });
    if (amends) this.#past.pop();
    this.playing = playing;
  }

  /** Ties another link into this one, or sets it beside it. */
  async combine(how: "sum" | "union", text: string): Promise<void> {
    const read: Work = async (context) => {
      const { subject: other } = await compute(context, "read", text);
      return () => void this.edit(how, [other]);
    };
    await this.work("Reading", read, text);
  }

  #refittedView(): View {
    return { ...this.view, camera: null };
  }

  /** Moves to a state, and drops all that belonged to the one before. */
  #become(state: State, change: Change): void {
    this.busy?.cancel();
    this.state = state;
    this.dragged = undefined;
    this.seen = undefined;
    this.tidying = undefined;
    this.playing?.stop();
    this.playing = undefined;
    this.notice = undefined;
    this.tell(change);
  }

  /** Moves to a state as a new step of undo. */
  #commit(state: State, change: Change): void {
    // Undo must not lead from the first link opened back to the empty page before it.
    const { unfinished, sketch } = this.document;
    const isUntouched = !this.state.subject && !unfinished.length && !sketch && !this.canUndo;
    if (change === "edit" || !isUntouched) {
      this.#past = [...this.#past.slice(-UNDO_STEPS), this.state];
    }
    this.#future = [];

    const isEdit = change === "edit";
    const backdrop = isEdit ? this.state.backdrop?.after(this.state, state) : state.backdrop;
    this.#become({ ...state, backdrop }, change);
  }

  /** Takes a state off one stack, if it has any, and leaves the present one on the other. */
  #travel(from: State[], to: State[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.state);

    // The view is not undone, except for the camera, which belongs with its picture.
    const view = { ...this.view, camera: state.document.view.camera };
    const change = state.lineage === this.state.lineage ? "edit" : "open";
    this.#become(withView(state, view), change);
  }

  /** Cancels any work in progress, and shows that the session is busy with new work. */
  #beginWork(label: string): Required<Context> {
    this.busy?.cancel();
    this.playing?.stop();
    this.playing = undefined;

    const controller = new AbortController();
    const cancel = (): void => {
      controller.abort();
      this.busy = undefined;
      this.tell();
    };
    const busy: Busy = { label, progress: 0, cancel };
    const report = (progress: number): void => {
      busy.progress = progress;
      this.tell();
    };

    this.busy = busy;
    this.tell();
    return { signal: controller.signal, report };
  }

  /**
   * Runs one piece of work in place of any other, and says whether it was applied. A refusal
   * becomes the notice, which quotes `source` if the fault lies in that text.
   */
  async work(label: string, work: Work, source?: string): Promise<boolean> {
    const context = this.#beginWork(label);
    try {
      const apply = await work(context);
      if (context.signal.aborted) return false;

      this.busy = undefined;
      apply();
      return true;
    } catch (error) {
      if (context.signal.aborted) return false;

      this.busy = undefined;
      this.set({ notice: errorNotice(error, source) });
      return false;
    }
  }
}

function withView(state: State, fields: Partial<View>): State {
  const view = { ...state.document.view, ...fields };
  return { ...state, document: { ...state.document, view } };
}
