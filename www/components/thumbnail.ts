// <pk-thumbnail>: a small picture, laid out in the worker when it comes into view.
import { html, type TemplateResult } from "lit";
import { unsafeSVG } from "lit/directives/unsafe-svg.js";
import type { Figure } from "../../pkg/full.js";
import { compute } from "../engine/compute.ts";
import { Computed } from "../engine/computed.ts";
import type { Picture } from "../lib/picture.ts";
import { Component, define, inputs } from "./base.ts";

class Thumbnail extends Component {
  static override properties = inputs("link", "seen");
  declare link: string | Picture;
  /** Set from outside to draw it without waiting, as for printing. */
  declare seen: boolean;
  #figure = new Computed<Figure | undefined>(this);
  #observer = new IntersectionObserver(
    (entries) => (this.seen ||= entries.some((entry) => entry.isIntersecting)),
    {
      rootMargin: "200px",
    },
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  protected override render(): TemplateResult {
    const figure = this.#figure.of([this.link, this.seen], (context) =>
      this.seen ? compute(context, "thumbnail", this.link) : undefined,
    ).value;
    return html`<svg aria-hidden="true" viewBox=${figure?.bounds.join(" ") ?? "0 0 1 1"}>${unsafeSVG(figure?.content)}</svg>`;
  }
}

define("pk-thumbnail", Thumbnail);
