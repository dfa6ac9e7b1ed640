// What pressing, moving and releasing do to the picture with each tool, whether by pointer or by keyboard.
import { describe, open } from "../engine/subject.ts";
import type { Drag } from "../lib/link.ts";
import type { Point } from "../lib/picture.ts";
import { describeMoves, type Session } from "../state/session.ts";
import { distance, isShut, splined, takenUp } from "./pen.ts";

/** Distances on the screen, in its pixels. */
const SNAP = 22;
const NEAR = 18;
const TREMOR = 5;
const COLOURS = 6;

export class Editor {
  /** The stroke being drawn, with the unfinished one that it goes on from. */
  stroke: Point[] | undefined;
  /** What the drag has done lately, newest last. */
  events: string[] = [];
  blocked = false;
  #session: Session;
  #drag: Drag | undefined;
  #scale = 1;

  constructor(session: Session) {
    this.#session = session;
  }

  get active(): boolean {
    return !!(this.#drag ?? this.stroke);
  }

  get wouldShut(): boolean {
    return !!this.stroke && isShut(this.stroke, SNAP * this.#scale);
  }

  #crossingAt(at: Point): number | undefined {
    const distances = (this.#session.subject?.points ?? []).map((point) => distance(point, at));
    const least = Math.min(...distances);
    return least < NEAR * this.#scale ? distances.indexOf(least) : undefined;
  }

  #componentAt(at: Point): number | undefined {
    const { subject, document } = this.#session;
    const found = subject && document.picture ? open(subject).core.nearest(...at) : undefined;
    return found && found.distance < NEAR * this.#scale ? found.component : undefined;
  }

  /** Begins a stroke or a drag, and says whether there was one to begin. */
  begin(at: Point, scale: number, under: boolean): boolean {
    const { tool, subject, free, document } = this.#session;
    this.#scale = scale;
    if (tool === "draw") this.stroke = [...takenUp(document.unfinished, at, SNAP * scale), at];
    else if (tool === "move" && subject && this.#componentAt(at) !== undefined) {
      this.#drag = open(subject).grab(at, { free, under, reach: Math.min(130, 130 * scale) });
      this.events = [];
    }
    return this.active;
  }

  move(points: Point[]): void {
    const last = points.at(-1);
    if (this.stroke) this.stroke.push(...points);
    if (!this.#drag || !last) return;
    const step = this.#drag.pull(last);
    const moves = describeMoves(step.moves);
    const news = [
      moves && `Reidemeister ${moves}`,
      step.forced && "Passed through a strand",
    ].filter((text): text is string => !!text);
    this.events = [...this.events, ...news].slice(-4);
    this.blocked = step.blocked;
    const link = this.#drag.link();
    const [before, dragged] = [this.#session.subject, describe(link.picture(), link)];
    if (before && !step.forced) dragged.linkKey = before.linkKey;
    this.#session.set({ dragged });
  }

  /** Ends the stroke or drag, keeping its result unless it is `abandoned`. */
  end(abandoned = false): void {
    const [session, stroke, shut] = [this.#session, this.stroke, this.wouldShut];
    this.#drag?.free();
    [this.#drag, this.stroke, this.blocked] = [undefined, undefined, false];
    if (abandoned) session.set({ dragged: undefined });
    else if (session.dragged)
      session.replace(session.dragged, session.free ? {} : { title: session.document.title });
    else if (stroke && shut)
      void session.addStroke(splined(stroke, false, 8 * this.#scale), TREMOR * this.#scale);
    else if (stroke) this.#keep(stroke);
  }

  #keep(stroke: Point[]): void {
    this.#session.amend({
      unfinished: stroke.map(([x, y]) => [Math.round(x * 10) / 10, Math.round(y * 10) / 10]),
    });
  }

  /** Joins the two ends of the unfinished stroke. */
  close(scale: number): void {
    const { unfinished } = this.#session.document;
    if (unfinished.length >= 3)
      void this.#session.addStroke(splined(unfinished, true, 4 * scale), TREMOR * scale);
    else if (unfinished.length > 0)
      this.#session.set({ notice: { text: "A loop needs at least three points." } });
  }

  /** A press and release in one place. Says whether there was anything to act on. */
  tap(at: Point, scale: number, shift: boolean): boolean {
    this.#scale = scale;
    const session = this.#session;
    const { tool, document, subject } = session;
    const [crossing, first] = [this.#crossingAt(at), document.unfinished[0]];
    if (tool === "draw" && (first || crossing === undefined)) {
      if (first && document.unfinished.length >= 3 && distance(first, at) < SNAP * scale)
        this.close(scale);
      else this.#keep([...document.unfinished, at]);
      return true;
    }
    if (
      tool === "move" ||
      tool === "draw" ||
      tool === "flip" ||
      tool === "smooth" ||
      tool === "twist"
    ) {
      if (crossing !== undefined)
        void session.edit(tool === "smooth" || tool === "twist" ? tool : "flip", [crossing]);
      return crossing !== undefined;
    }
    const component = this.#componentAt(at);
    if (component === undefined || !subject) return false;
    const colours = Array.from(
      { length: subject.components },
      (_, k) => document.colours[k] ?? k % COLOURS,
    );
    if (tool === "kink") void session.edit("kink", [at, shift ? -1 : 1]);
    else if (tool === "reverse") void session.edit("reverse", [component]);
    else if (tool === "colour")
      session.amend({
        colours: colours.with(component, ((colours[component] ?? 0) + 1) % COLOURS),
      });
    else if (subject.components === 1) session.replace(undefined, { colours: [] });
    else void session.edit("without", [component], { colours: colours.toSpliced(component, 1) });
    return true;
  }
}
