// <pk-presenter>: steps through the page, by arrow keys or a clicker. The explorer's panels are
// revealed one by one, and a lesson's sections are shown as slides.
import { html, type PropertyValues, type TemplateResult } from "lit";
import { Component, define, inputs, reducedMotion, textOf } from "../components/base.ts";
import { present } from "../lib/assert.ts";
import { Slides } from "./slides.ts";

const KEYS: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};

/** The explorer's steps, each of which follows from the one before. The page has the plot first. */
const PANELS = ["Graph", "Matrix", "Formula", "Plot"];

function selectorOf(panel: string): string {
  return `main pk-workbench [data-step="${panel}"]`;
}

class Presenter extends Component {
  static override properties = inputs("scene", "hiddenPanels");
  /** The lesson, or null for the explorer. A new scene starts again. */
  declare scene: string | null;
  declare hiddenPanels: string[];
  #sheet = new CSSStyleSheet();
  #slides = new Slides(() => this.requestUpdate());
  /** The slide on which the next lesson opens: its last, if it is reached by stepping back. */
  #opening = 0;
  #abort = new AbortController();
  #observer = new MutationObserver(() => this.#slides.refresh());

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = this.#abort;
    const main = present(document.querySelector("main"), "the page to have its main part");
    const leaveWithFullScreen = (): unknown => document.fullscreenElement ?? this.emit("pk-done");
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#sheet];
    this.#observer.observe(main, { childList: true, subtree: true });
    addEventListener("keydown", (event) => this.#key(event), { signal });
    addEventListener("resize", () => this.#slides.refit(), { signal });
    document.addEventListener("fullscreenchange", leaveWithFullScreen, { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#abort.abort();
    this.#observer.disconnect();
    this.#slides.stop();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((own) => own !== this.#sheet);
    if (document.fullscreenElement) void document.exitFullscreen();
  }

  #toggle(panel: string): void {
    const wasHidden = this.hiddenPanels.includes(panel);
    const others = this.hiddenPanels.filter((other) => other !== panel);
    this.hiddenPanels = wasHidden ? others : [...others, panel];
    if (!wasHidden) return;
    const behavior = reducedMotion() ? "instant" : "smooth";
    document.querySelector(selectorOf(panel))?.scrollIntoView({ block: "nearest", behavior });
  }

  #step(by: number): void {
    if (this.scene === null) {
      const isHidden = (panel: string): boolean => this.hiddenPanels.includes(panel);
      const panel = by > 0 ? PANELS.find(isHidden) : PANELS.findLast((own) => !isHidden(own));
      if (panel) this.#toggle(panel);
    } else if (!this.#slides.step(by)) {
      const neighbour = document.querySelector<HTMLElement>(`a[rel=${by > 0 ? "next" : "prev"}]`);
      this.#opening = neighbour && by < 0 ? -1 : 0;
      neighbour?.click();
    }
  }

  #key(event: KeyboardEvent): void {
    if (event.key === "Escape") this.emit("pk-done");
    // A clicker's page keys always step. The arrows belong to a control that has the focus.
    const isTaken =
      event.defaultPrevented || (event.target as Element).matches("input, select, textarea");
    const by = KEYS[event.key];
    if (!by || event.altKey || (event.key.startsWith("Arrow") && isTaken)) return;
    event.preventDefault();
    this.#step(by);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("scene")) return;
    this.hiddenPanels = PANELS;
    this.#slides.show(this.#opening);
    this.#opening = 0;
  }

  #panelButton(panel: string): TemplateResult {
    return html`<button
      aria-pressed=${!this.hiddenPanels.includes(panel)}
      @click=${() => this.#toggle(panel)}
    >${panel}</button>`;
  }

  #slideChooser(): TemplateResult {
    const { titles, index } = this.#slides;
    const option = (title: string, own: number): TemplateResult =>
      html`<option value=${own} .selected=${own === index}>${own + 1}. ${title}</option>`;
    const choose = (event: Event): void => this.#slides.show(Number(textOf(event)));
    return html`<select aria-label="Slide" @change=${choose}>${titles.map(option)}</select>
      of ${titles.length}`;
  }

  protected override render(): TemplateResult {
    const rules = this.hiddenPanels.map((panel) => `${selectorOf(panel)}{visibility:hidden}`);
    this.#sheet.replaceSync(rules.join(""));
    const choices =
      this.scene === null ? PANELS.map((panel) => this.#panelButton(panel)) : this.#slideChooser();
    return html`<div class="bar" role="group" aria-label="Presentation">
      <button aria-label="Step back" @click=${() => this.#step(-1)}>←</button>
      <button aria-label="Step on" @click=${() => this.#step(1)}>→</button>
      ${choices}
      <button class="last" @click=${() => this.emit("pk-done")}>Stop presenting</button>
    </div>`;
  }
}

define("pk-presenter", Presenter);
