// <pk-diagram>: one picture, as the core renders it.
import { html, nothing, type TemplateResult } from "lit";
import type { Figure } from "../../pkg/full.js";
import { compute } from "../engine/compute.ts";
import { Computed } from "../engine/computed.ts";
import { QUICK } from "../engine/jobs.ts";
import { type Subject, sizeOf } from "../engine/subject.ts";
import type { Camera } from "../lib/document.ts";
import type { PictureOptions, Point } from "../lib/picture.ts";
import { Component, define, inputs, status } from "./base.ts";
import { Motion } from "./motion.ts";
import { Size } from "./size.ts";

function fitted([x, y, width, height]: Figure["bounds"]): Camera {
  return [x + width / 2, y + height / 2, width + 8, height + 8];
}

export class Diagram extends Component {
  static override properties = inputs(
    "subject",
    "options",
    "camera",
    "overlay",
    "blend",
    "label",
    "live",
  );
  declare subject: Subject | undefined;
  /** Its `weight` is the size of lines and labels on the screen, whatever the zoom. */
  declare options: PictureOptions;
  declare camera: Camera | null | undefined;
  /** More SVG to draw on top, given the picture's pixels in one of the screen's. */
  declare overlay: ((scale: number) => unknown) | undefined;
  /** An earlier picture of the same diagram, and how far to have come from it. */
  declare blend: [Subject, number] | undefined;
  declare label: string | undefined;
  /** While it is dragged, even a large picture is rendered at once, though without its graph. */
  declare live: boolean | undefined;
  #size = new Size(this);
  #figure = new Computed<Figure | undefined>(this);
  /** The figure to show and whose it is. It outlasts a change of options until the next is ready. */
  #current: Figure | undefined;
  #owner: Subject | undefined;
  #painted: Figure | undefined;
  /** What the figure shown was made from, if a motion can start from it. */
  #still: [Subject, PictureOptions] | undefined;
  #motion: Motion | undefined;

  /** What is shown now, whether fitted or chosen. */
  get shown(): Camera {
    return this.camera ?? (this.#current ? fitted(this.#current.bounds) : [0, 0, 640, 640]);
  }

  /** The picture's pixels in one of the screen's. */
  get scale(): number {
    const [, , width, height] = this.shown;
    return Math.max(width / (this.#size.width || 1), height / (this.#size.height || 1));
  }

  pointAt({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const [box, [x, y]] = [this.getBoundingClientRect(), this.shown];
    return [
      x + (clientX - box.x - box.width / 2) * this.scale,
      y + (clientY - box.y - box.height / 2) * this.scale,
    ];
  }

  /** Lines keep their width on the screen, until they would crowd the picture. In steps, so that zooming seldom repaints. */
  #weight(subject: Subject): number {
    const wanted = this.options.weight ?? 1;
    const rough = Math.max(620, 125 * Math.sqrt(subject.crossings));
    const scale = this.camera ? this.scale : rough / Math.min(this.#size.width, this.#size.height);
    const most = Math.max(
      1.45,
      this.options.diagram === false
        ? 3.4 * (this.options.labels === false ? 0.8 : Math.min(1, 8 / subject.crossings) ** 0.6)
        : 0,
    );
    return Math.max(
      0.3,
      Math.min(
        most * Math.max(1, wanted) ** 0.5,
        1.12 ** Math.round(Math.log(wanted * scale) / Math.log(1.12)),
      ),
    );
  }

  #frame(subject: Subject, wanted: PictureOptions): Figure {
    const options = sizeOf(subject) > QUICK ? { ...wanted, graph: false } : wanted;
    const scene = this.querySelector(".scene") as Element;
    this.#motion ??= new Motion(scene, ...(this.#still ?? [subject, options]), !!this.#still);
    return this.#motion.show(subject, options, this.blend);
  }

  protected override render(): TemplateResult {
    const { subject, blend } = this;
    const drawable = subject && this.#size.width > 0 && this.#size.height > 0;
    const options = { ...this.options, weight: drawable ? this.#weight(subject) : 1 };
    const moving = !!(drawable && (blend || this.live));
    if (!moving) {
      this.#motion?.free();
      this.#motion = undefined;
    }
    const figure = this.#figure.of(
      [drawable && subject, JSON.stringify(options), blend, moving],
      (context) => {
        if (!drawable) return undefined;
        return moving
          ? this.#frame(subject, options)
          : compute(context, "figure", subject, options);
      },
    );
    if (!figure.pending || this.#owner !== subject) {
      [this.#current, this.#owner] = [figure.value, subject];
      this.#still =
        subject && figure.value && !moving && sizeOf(subject) <= QUICK
          ? [subject, options]
          : undefined;
    }
    const [x, y, width, height] = this.shown;
    return html`<svg role="img" aria-label=${this.label ?? "Link diagram"} viewBox="${x - width / 2} ${y - height / 2} ${width} ${height}">
        <g class="scene" ?data-moving=${moving || figure.pending} font-size=${10 * options.weight}></g>${this.overlay?.(this.scale) ?? nothing}
      </svg>
      <div class="veil">${status(figure, "Drawing")}</div>`;
  }

  protected override updated(): void {
    const scene = this.querySelector(".scene");
    if (!scene || this.#painted === this.#current) return;
    if (!this.#motion) scene.innerHTML = this.#current?.content ?? "";
    this.#painted = this.#current;
    this.emit("pk-painted");
  }
}

define("pk-diagram", Diagram);
