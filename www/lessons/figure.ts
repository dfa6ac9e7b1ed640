// <pk-figure>: one live figure, with its controls. A limit or a refusal spoils only this figure.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Component, define, inputs } from "../components/base.ts";
import type { Graphs } from "../components/counterparts.ts";
import { Pointing } from "../components/pointing.ts";
import { present } from "../lib/assert.ts";
import { isLinkError, messageOf } from "../lib/error.ts";
import { addPiece } from "../lib/runtime.ts";
import { fetchPiece } from "../lib/tables.ts";
import sketches from "../styles/lesson-figures.css?inline";
import styles from "../styles/lessons.css?inline";
import { sheetOf } from "../styles/sheet.ts";
import { Desk } from "./desk.ts";
import { FIGURES } from "./figures/index.ts";
import type { Reader, Shown } from "./reader.ts";

export const lessonSheet = sheetOf(styles + sketches);

/** These are the same in all of a lesson's figures, and come first. */
const SHARED_CONTROLS = ["link", "n"];

function refusal(message: string): TemplateResult {
  return html`<p class="notice" role="status">${message}</p>`;
}

class FigureView extends Component {
  static override properties = inputs("name", "reader", "failure");
  /** Both must be set before it is connected, and stay. */
  declare name: string;
  declare reader: Reader;
  /** Why a piece of the tables that it needs could not be fetched. */
  declare failure: string | undefined;

  #desk: Desk | undefined;
  /** The link for which the desk was set up. */
  #shown: Shown | undefined;
  #onChange = (): void => this.requestUpdate();

  constructor() {
    super();
    new Pointing(this, () => this.#graphs());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.reader.addEventListener("change", this.#onChange);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.reader.removeEventListener("change", this.#onChange);
  }

  /** Pointing knows only the reader's link. */
  #graphs(): Graphs {
    const link = this.#desk?.controls.has("link") ? this.#shown?.link : undefined;
    return [link?.shading(0), link?.shading(1)];
  }

  async #fetch(piece: string): Promise<void> {
    try {
      addPiece(piece, await fetchPiece(piece));
      this.requestUpdate();
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  #drawn(draw: () => unknown): unknown {
    if (this.failure) {
      const retry = html`<button @click=${() => (this.failure = undefined)}>Try again</button>`;
      return [refusal(this.failure), retry];
    }
    try {
      return draw();
    } catch (error) {
      if (!isLinkError(error)) throw error;
      if (!error.needs) return refusal(error.message);
      void this.#fetch(error.needs);
      return nothing;
    }
  }

  protected override render(): unknown {
    const { reader } = this;
    if (!reader.shown) return reader.problem ? refusal(reader.problem) : nothing;
    const { title, isWide, draw } = present(FIGURES[this.name], `a figure named ${this.name}`);
    this.toggleAttribute("data-wide", Boolean(isWide));

    const isOutdated = this.#desk?.controls.has("link") && this.#shown !== reader.shown;
    if (!this.#desk || isOutdated) this.#desk = new Desk(this, reader);
    this.#shown = reader.shown;
    const desk = this.#desk;
    desk.controls.clear();
    const body = this.#drawn(() => draw(desk));

    const keys = new Set([...SHARED_CONTROLS, ...desk.controls.keys()]);
    const controls = [...keys].map((key) => desk.controls.get(key));
    const problem = desk.controls.has("link") && reader.problem;
    return html`<figure aria-label=${title} data-figure=${this.name}>
      <div class="controls bar" ?hidden=${desk.controls.size === 0}>${controls}</div>
      ${problem ? html`<p class="notice error" role="alert">${problem}</p>` : nothing}
      ${keyed(desk, body)}
    </figure>`;
  }
}

define("pk-figure", FigureView);
