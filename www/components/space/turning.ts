// Turning and zooming a link in space, by mouse, fingers and keys.
import { Quaternion, Vector2, Vector3 } from "three";
import { wheelFactor, ZOOM_IN, ZOOM_OUT } from "../camera.ts";
import type { Turntable } from "./turntable.ts";

/** A drag across the shorter side of the view turns the link by this many radians. */
const TURN_PER_SIDE = 3.6;
/** What a key turns it by, alone and with Shift. */
const STEP = Math.PI / 12;
const FINE_STEP = Math.PI / 90;

const AXES_OF_KEYS: Record<string, Vector3> = {
  ArrowLeft: new Vector3(0, -1, 0),
  ArrowRight: new Vector3(0, 1, 0),
  ArrowUp: new Vector3(-1, 0, 0),
  ArrowDown: new Vector3(1, 0, 0),
  "[": new Vector3(0, 0, 1),
  "]": new Vector3(0, 0, -1),
};
const ZOOMS_OF_KEYS: Record<string, number> = { "+": ZOOM_IN, "=": ZOOM_IN, "-": ZOOM_OUT };

export const KEYS_HINT = "Arrow keys and [ and ] turn it, + and − zoom, and Home turns it back.";

function about(axis: Vector3, angle: number): Quaternion {
  return new Quaternion().setFromAxisAngle(axis.clone().normalize(), angle);
}

/** The listener of a view's pointer, wheel and key events. */
export class Turning {
  #table: Turntable;
  /** Where each pointer that is down was last, with y pointing up. */
  #pointers = new Map<number, Vector2>();

  constructor(table: Turntable) {
    this.#table = table;
  }

  handleEvent(event: Event): void {
    if (event instanceof KeyboardEvent) this.#onKey(event);
    else if (event instanceof WheelEvent) this.#onWheel(event);
    else if (event instanceof PointerEvent) this.#onPointer(event);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const axis = AXES_OF_KEYS[event.key];
    const zoom = ZOOMS_OF_KEYS[event.key];
    if (axis) this.#table.turnBy(about(axis, event.shiftKey ? FINE_STEP : STEP));
    else if (zoom) this.#table.widenBy(zoom);
    else if (event.key === "Home") this.#table.turnBack();
    else return;
    event.preventDefault();
  }

  #onWheel(event: WheelEvent): void {
    if (this.#table.isEmbedded && !event.ctrlKey) return;
    event.preventDefault();
    this.#table.widenBy(wheelFactor(event));
  }

  #onPointer(event: PointerEvent): void {
    const view = event.currentTarget as HTMLElement;
    const { pointerId, type } = event;
    const now = new Vector2(event.clientX, -event.clientY);
    const before = this.#pointers.get(pointerId);
    if (type === "pointerdown" && event.button === 0) {
      view.setPointerCapture(pointerId);
      this.#pointers.set(pointerId, now);
    } else if (type !== "pointermove") {
      this.#pointers.delete(pointerId);
    } else if (before && !before.equals(now)) {
      const other = [...this.#pointers].find(([id]) => id !== pointerId)?.[1];
      if (other) this.#pinch(before.clone().sub(other), now.clone().sub(other));
      else this.#roll(now.clone().sub(before), Math.min(view.clientWidth, view.clientHeight));
      this.#pointers.set(pointerId, now);
    }
  }

  /** The near side follows the pointer, like a ball's. */
  #roll(moved: Vector2, side: number): void {
    const axis = new Vector3(-moved.y, moved.x, 0);
    this.#table.turnBy(about(axis, (TURN_PER_SIDE * moved.length()) / side));
  }

  /** Given the line between two fingers, before and after one has moved. */
  #pinch(before: Vector2, after: Vector2): void {
    if (before.length() === 0 || after.length() === 0) return;
    this.#table.widenBy(before.length() / after.length());
    this.#table.turnBy(about(new Vector3(0, 0, 1), after.angle() - before.angle()));
  }
}
