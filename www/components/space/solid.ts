// <pk-solid>: one view of a link in space, on a canvas. It is painted only when something changes.
//
// For `Pointing`, the canvas names the disc or band under the pointer in its data attributes.
import { html, type PropertyValues, type TemplateResult } from "lit";
import { type OrthographicCamera, Quaternion, Vector2, Vector3 } from "three";
import { present } from "../../lib/assert.ts";
import { Component, define, inputs, reducedMotion } from "../base.ts";
import type { Counterparts } from "../counterparts.ts";
import { smoothstep } from "../numbers.ts";
import { adoptPanelStyles } from "../panels/panel.ts";
import { Size } from "../size.ts";
import { type Look, Model } from "./model.ts";
import { cameraFor, painter } from "./painter.ts";
import { paletteAt } from "./palette.ts";

const LIFT_MS = 1300;
/** While it rises, the link leans back by this many radians and returns, to show its height. */
const LEAN = 0.7;
/** More of a screen's pixels in each of the page's would cost time, and hardly show. */
const MOST_DENSITY = 2;

export class SolidView extends Component {
  static override properties = inputs("look", "turn", "zoom", "lit");
  declare look: Look;
  declare turn: Quaternion;
  declare zoom: number;
  declare lit: Counterparts | undefined;

  #size = new Size(this);
  #model: Model | undefined;
  /** When the solid began to rise. That is at its first painting, which may be slow. */
  #liftStart: number | undefined;
  #frame: number | undefined;
  #connection: AbortController | undefined;

  get #canvas(): HTMLCanvasElement {
    return present(this.querySelector("canvas"), "a canvas");
  }

  get #camera(): OrthographicCamera {
    return cameraFor(this.#size.width, this.#size.height, this.zoom);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptPanelStyles(this);
    this.#connection = new AbortController();
    painter()?.onRestored(() => this.requestUpdate(), this.#connection.signal);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#discardModel();
  }

  #discardModel(): void {
    this.#model?.dispose();
    this.#model = undefined;
  }

  #onThemeChange(): void {
    this.#discardModel();
    this.requestUpdate();
  }

  #nameWhatIsAt(event: PointerEvent): void {
    const { width, height } = this.#size;
    const place = new Vector2((2 * event.offsetX) / width - 1, 1 - (2 * event.offsetY) / height);
    const isTurning = event.type === "pointermove" && event.buttons !== 0;
    const meaning = isTurning ? undefined : this.#model?.meaningAt(place, this.#camera);
    for (const kind of ["face", "crossing"] as const) {
      if (meaning?.[kind] === undefined) delete this.#canvas.dataset[kind];
      else this.#canvas.dataset[kind] = String(meaning[kind]);
    }
  }

  #paint = (): void => {
    this.#frame = undefined;
    const { width, height } = this.#size;
    if (!this.isConnected || width < 1 || height < 1) return;

    const elapsed = this.#liftStart === undefined ? 0 : performance.now() - this.#liftStart;
    const lift = reducedMotion() ? 1 : smoothstep(Math.min(1, elapsed / LIFT_MS));
    const lean = this.look.solid.surface ? 0 : -LEAN * Math.sin(Math.PI * lift);
    const turn = new Quaternion().setFromAxisAngle(new Vector3(1, 0, 0), lean);
    this.#model ??= new Model(this.look, paletteAt(this));
    this.#model.pose(turn.multiply(new Quaternion().slerp(this.turn, lift)), lift);
    this.#model.light(this.lit);

    const canvas = this.#canvas;
    const density = Math.min(devicePixelRatio, MOST_DENSITY);
    canvas.width = Math.round(width * density);
    canvas.height = Math.round(height * density);
    painter()?.paint(this.#model.root, this.#camera, canvas);

    this.#liftStart ??= performance.now();
    this.toggleAttribute("data-lifted", lift === 1);
    if (lift < 1) this.#frame = requestAnimationFrame(this.#paint);
  };

  protected override render(): TemplateResult {
    // The style sheet gives the second element a transition, which tells of a change of theme.
    return html`
      <canvas @pointerdown=${this.#nameWhatIsAt} @pointermove=${this.#nameWhatIsAt}></canvas>
      <i class="theme" @transitionend=${this.#onThemeChange}></i>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    const before: Look | undefined = changed.has("look") ? changed.get("look") : this.look;
    const parts = Object.keys(this.look) as (keyof Look)[];
    if (parts.some((part) => before?.[part] !== this.look[part])) this.#discardModel();
    if (before?.solid !== this.look.solid) this.#liftStart = undefined;
    this.#frame ??= requestAnimationFrame(this.#paint);
  }
}

define("pk-solid", SolidView);
