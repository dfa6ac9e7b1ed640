// Pointers, wheel and keys on the picture: editing, panning, zooming and pinching.
import type { Camera } from "../lib/document.ts";
import { ready } from "../lib/load.ts";
import type { Point } from "../lib/picture.ts";
import { isLoaded } from "../lib/runtime.ts";
import type { Session } from "../state/session.ts";
import type { Diagram } from "./diagram.ts";
import { Editor } from "./editor.ts";

const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export class Gestures {
  readonly editor: Editor;
  /** Where the keyboard points, once it has been used. */
  cursor: Point | undefined;
  #session: Session;
  #pointers = new Map<number, PointerEvent>();
  #press: { event: PointerEvent; doing: "nothing yet" | "editing" | "panning" } | undefined;
  /** Events are handled in order, and wait here while the full wasm build loads. */
  #backlog: Promise<void> | undefined;
  #visited = -1;

  constructor(session: Session) {
    this.#session = session;
    this.editor = new Editor(session);
  }

  /** The listener for all events on a `<pk-diagram>`. */
  handleEvent(event: Event): void {
    const diagram = event.currentTarget as Diagram;
    const handle =
      event instanceof KeyboardEvent
        ? this.#keyAction(event, diagram)
        : () => this.#pointer(event as PointerEvent, diagram);
    if (!handle) return;
    if (event instanceof KeyboardEvent) event.preventDefault();
    if (event.type === "pointerdown") diagram.setPointerCapture((event as PointerEvent).pointerId);
    if (!this.#backlog && isLoaded(true)) {
      handle();
      return;
    }
    const failed = (): void =>
      this.#session.set({
        notice: { text: "The editor could not be loaded. Are you offline?", isError: true },
      });
    const mine: Promise<void> = (this.#backlog ?? Promise.resolve())
      .then(ready)
      .then(handle, failed)
      .finally(() => {
        if (this.#backlog === mine) this.#backlog = undefined;
      });
    this.#backlog = mine;
  }

  /** Scales the view about a point of the picture, and then moves it. */
  look(diagram: Diagram, factor: number, about?: Point, [dx, dy]: Point = [0, 0]): void {
    const [x, y, width, height] = this.#session.view.camera ?? diagram.shown;
    const scale = Math.max(
      40 / Math.min(width, height),
      Math.min(factor, 60_000 / Math.max(width, height)),
    );
    const [ax, ay] = about ?? [x, y];
    const within = (value: number): number => Math.max(-5e5, Math.min(5e5, value));
    const camera = [
      within(ax + (x - ax) * scale + dx),
      within(ay + (y - ay) * scale + dy),
      width * scale,
      height * scale,
    ];
    this.#session.setView({
      camera: camera.map((value) => Math.round(value * 100) / 100) as Camera,
    });
  }

  /** The picture must not shift under the hand when an edit changes its extent. */
  #holdStill(diagram: Diagram): void {
    if (!this.#session.view.camera) this.look(diagram, 1);
  }

  #pointer(event: PointerEvent, diagram: Diagram): void {
    const [{ editor }, before, press] = [this, this.#pointers.get(event.pointerId), this.#press];
    if (event.type === "pointerdown") {
      if (event.button > 1) return;
      this.cursor = undefined;
      this.#pointers.set(event.pointerId, event);
      if (editor.active) editor.end(true);
      this.#press = {
        event,
        doing: this.#pointers.size > 1 || event.button === 1 ? "panning" : "nothing yet",
      };
    } else if (!before || !press) return;
    else if (event.type === "pointermove") {
      this.#pointers.set(event.pointerId, event);
      if (press.doing === "nothing yet") {
        if (
          Math.hypot(event.clientX - press.event.clientX, event.clientY - press.event.clientY) < 5
        )
          return;
        this.#holdStill(diagram);
        press.doing = editor.begin(diagram.pointAt(press.event), diagram.scale, event.shiftKey)
          ? "editing"
          : "panning";
      }
      if (press.doing === "panning") this.#pan(before, event, diagram);
      else
        editor.move(
          [...(event.getCoalescedEvents?.().slice(0, -1) ?? []), event].map((step) =>
            diagram.pointAt(step),
          ),
        );
    } else {
      this.#pointers.delete(event.pointerId);
      if (press.doing === "editing") editor.end(event.type === "pointercancel" && !editor.stroke);
      else if (press.doing === "nothing yet" && event.type === "pointerup")
        this.#tap(diagram.pointAt(event), diagram, event.shiftKey);
      if (this.#pointers.size === 0) this.#press = undefined;
    }
    this.#session.tell();
  }

  #tap(at: Point, diagram: Diagram, shift: boolean): boolean {
    if (this.#session.tool !== "move") this.#holdStill(diagram);
    return this.editor.tap(at, diagram.scale, shift);
  }

  #pan(before: PointerEvent, now: PointerEvent, diagram: Diagram): void {
    const other = [...this.#pointers.values()].find(
      (pointer) => pointer.pointerId !== now.pointerId,
    );
    const spread = (pointer: PointerEvent): number =>
      other ? Math.hypot(pointer.clientX - other.clientX, pointer.clientY - other.clientY) || 1 : 1;
    const share = diagram.scale / (other ? 2 : 1);
    const middle =
      other &&
      diagram.pointAt({
        clientX: (now.clientX + other.clientX) / 2,
        clientY: (now.clientY + other.clientY) / 2,
      });
    this.look(diagram, spread(before) / spread(now), middle, [
      (before.clientX - now.clientX) * share,
      (before.clientY - now.clientY) * share,
    ]);
  }

  /** What a key does, or nothing if it is not ours. */
  #keyAction(
    { key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent,
    diagram: Diagram,
  ): (() => void) | undefined {
    const [{ editor }, session] = [this, this.#session];
    const here = (): Point => this.cursor ?? [diagram.shown[0], diagram.shown[1]];
    const goTo = (point: Point): void => {
      this.cursor = point;
      editor.move([point]);
      session.tell();
    };
    const visit = (by: number): void => {
      const points = session.subject?.points ?? [];
      this.#visited = (this.#visited + by + points.length) % points.length || 0;
      goTo(points[this.#visited] ?? here());
      diagram
        .querySelector(`.crossing[data-crossing="${this.#visited}"]`)
        ?.dispatchEvent(new Event("pk-point", { bubbles: true }));
    };
    const press = (): void => {
      if (editor.active) editor.end();
      else if (!this.#tap(here(), diagram, shiftKey)) {
        this.#holdStill(diagram);
        editor.begin(here(), diagram.scale, shiftKey);
      }
      goTo(here());
    };
    const arrow = ARROWS[key];
    if (ctrlKey || metaKey || altKey || diagram.closest("[data-presenting]")) return undefined;
    if (arrow)
      return () =>
        goTo(
          here().map(
            (value, axis) => value + (arrow[axis] ?? 0) * (shiftKey ? 4 : 20) * diagram.scale,
          ) as Point,
        );
    const actions: Record<string, () => void> = {
      " ": press,
      Enter: () => (session.document.unfinished.length ? editor.close(diagram.scale) : press()),
      Escape: () =>
        editor.active
          ? editor.end(true)
          : session.document.unfinished.length && session.amend({ unfinished: [] }),
      "]": () => visit(1),
      "[": () => visit(-1),
      "+": () => this.look(diagram, 0.8, this.cursor),
      "=": () => this.look(diagram, 0.8, this.cursor),
      "-": () => this.look(diagram, 1.25, this.cursor),
      "0": () => session.setView({ camera: null }),
    };
    return actions[key];
  }
}
