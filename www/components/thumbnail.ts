// <pk-thumbnail>: a small picture, laid out in the worker when it comes into view.
import { html, type TemplateResult } from "lit";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";
import type { Figure } from "../../pkg/full.js";
import { compute } from "../engine/compute.ts";
import { Computed } from "../engine/computed.ts";
import type { Picture } from "../lib/picture.ts";
import { Component, define, inputs } from "./base.ts";

/** How far outside the window drawing starts. More hides the wait, and wastes more work. */
const LOOK_AHEAD = "200px";

/** A square, which keeps the picture's place until it is drawn. */
const EMPTY_VIEW_BOX = "0 0 1 1";

class Thumbnail extends Component {
  static override properties = inputs("link", "seen");
  /** A text in any notation, or a stored picture. */
  declare link: string | Picture;
  /** Whether it has come into view. Set it from outside to draw at once, as for printing. */
  declare seen: boolean | undefined;

  #figure = new Computed<Figure | undefined>(this);
  #observer = new IntersectionObserver((entries) => this.#onIntersection(entries), {
    rootMargin: LOOK_AHEAD,
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  #onIntersection(entries: IntersectionObserverEntry[]): void {
    if (entries.some((entry) => entry.isIntersecting)) this.seen = true;
  }

  protected override render(): TemplateResult {
    const { link, seen } = this;
    const figure = this.#figure.of([link, seen], (context) =>
      seen ? compute(context, "thumbnail", link) : undefined,
    ).value;

    const viewBox = figure ? figure.bounds.join(" ") : EMPTY_VIEW_BOX;
    return html`<svg aria-hidden="true" viewBox=${viewBox}>${unsafeSVG(figure?.content)}</svg>`;
  }
}

define("pk-thumbnail", Thumbnail);
