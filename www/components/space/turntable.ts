// How a component's views in space are turned and zoomed. All its views turn together.
import { html, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Euler, Quaternion } from "three";
import { clamp } from "../numbers.ts";
import type { Look } from "./model.ts";
import { painter } from "./painter.ts";
import "./solid.ts";
import { KEYS_HINT, Turning } from "./turning.ts";

export const FACE_ON = new Quaternion();
/** A surface opens leaning back, so that its levels and twists show. */
export const LEANING = new Quaternion().setFromEuler(new Euler(-0.85, 0, 0.22));

const LEAST_ZOOM = 0.5;
const MOST_ZOOM = 12;
const NO_WEBGL = "This browser has WebGL turned off, so the link cannot be shown in 3D here.";

export class Turntable {
  /** It is replaced, and never changed. */
  turn: Quaternion;
  zoom = 1;
  /** In another's page the wheel scrolls, unless Ctrl is held. */
  isEmbedded = false;

  #host: ReactiveControllerHost;
  #home: Quaternion;
  #turning = new Turning(this);

  constructor(host: ReactiveControllerHost, home: Quaternion) {
    this.#host = host;
    this.#home = home;
    this.turn = home;
  }

  /** About the viewer's axes. */
  turnBy(turn: Quaternion): void {
    this.turn = turn.clone().multiply(this.turn).normalize();
    this.#host.requestUpdate();
  }

  /** Multiplies the size of what is in view. */
  widenBy(factor: number): void {
    this.zoom = clamp(this.zoom / factor, LEAST_ZOOM, MOST_ZOOM);
    this.#host.requestUpdate();
  }

  /** Goes back to where it began, or to a new such place. */
  turnBack(home = this.#home): void {
    this.#home = home;
    this.turn = home;
    this.zoom = 1;
    this.#host.requestUpdate();
  }

  views(looks: Look[], isEmbedded: boolean): unknown {
    this.isEmbedded = isEmbedded;
    if (!painter()) return html`<p class="notice" role="status">${NO_WEBGL}</p>`;
    return looks.map((look) => this.#view(look));
  }

  #view(look: Look): TemplateResult {
    const turning = this.#turning;
    return html`<pk-solid
      part="space"
      tabindex="0"
      role="application"
      aria-label="The link in space. ${KEYS_HINT}"
      .look=${look}
      .turn=${this.turn}
      .zoom=${this.zoom}
      @pointerdown=${turning}
      @pointermove=${turning}
      @pointerup=${turning}
      @pointercancel=${turning}
      @keydown=${turning}
      @wheel=${turning}
    ></pk-solid>`;
  }
}
