// <pk-workbench>: diagram, shadings and plot together. The explorer and the embedded element are both this.
import { html, nothing, type TemplateResult } from "lit";
import type { View } from "../lib/document.ts";
import type { Which } from "../lib/picture.ts";
import { choice, define, inputs, SessionView } from "./base.ts";
import { iconButton } from "./icons.ts";
import "./plot.ts";
import { Pointing } from "./pointing.ts";
import { SHADING_NAMES, type ShadingPanel } from "./shading.ts";
import "./stage.ts";

export const PANELS = ["diagram", "graph", "matrix", "formula", "plot"];
const SHADINGS: [View["shading"], string, string][] = [
  [0, "A", "Shading A leaves the outer face white."],
  [1, "B", "Shading B shades the outer face."],
  ["both", "Both", "The two shadings side by side."],
];
const LAYERS: [View["layers"], string, string][] = [
  ["diagram", "Off", "The diagram alone."],
  [
    "both",
    "Over",
    "The signed graph over the diagram: a vertex in each shaded face, an edge through each crossing.",
  ],
  ["graph", "Alone", "The signed graph alone. Positive edges are solid and negative ones dashed."],
];

export class Workbench extends SessionView {
  static override properties = inputs(
    "panels",
    "editable",
    "embedded",
    "weight",
    "heading",
    "account",
  );
  declare panels: readonly string[];
  declare editable: boolean;
  declare embedded: boolean;
  declare weight: number | undefined;
  /** What stands above the picture: its name, and how its text was read. */
  declare heading: unknown;
  declare account: unknown;

  constructor() {
    super();
    const panels = (): ShadingPanel[] => [...this.querySelectorAll<ShadingPanel>("pk-shading")];
    new Pointing(this, () =>
      [0, 1].map((which) => panels().find((panel) => panel.which === which)?.facts),
    );
  }

  #notice(): unknown {
    const { session } = this;
    if (!session.notice) return this.account;
    const { text, isError, excerpt, repair } = session.notice;
    return html`<div class="notice ${isError ? "error" : ""}" part="message" role=${isError ? "alert" : "status"}>
      <span>${text} ${excerpt && html`<code>${excerpt[0]}<mark>${excerpt[1]}</mark>${excerpt[2]}</code>`}
        ${repair && html`<button @click=${() => session.open(repair.text)}>${repair.label}</button>`}</span>
      ${iconButton("close", "Dismiss", () => session.set({ notice: undefined }))}
    </div>`;
  }

  #shading(which: Which): TemplateResult {
    const { subject, view, dragged } = this.session;
    const shown = view.shading === which || view.shading === "both";
    // An element shows only the chosen shading, but pointing needs the facts of both.
    const listed =
      ["graph", "matrix", "formula"].some((panel) => this.panels.includes(panel)) &&
      (shown || !this.embedded);
    return html`<div class="card shading" part="panel" role="group" aria-label=${SHADING_NAMES[which]} ?data-shown=${shown} ?hidden=${!listed}>
      <button class="quiet heading" aria-pressed=${shown} @click=${() => this.session.setView({ shading: which })}>${SHADING_NAMES[which]}
        <span class="muted">outside ${which ? "shaded" : "white"}</span></button>
      ${subject ? html`<pk-shading .subject=${subject} .which=${which} .live=${!!dragged} .panels=${listed ? this.panels : []}></pk-shading>` : nothing}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { session, panels } = this;
    const { shading, layers } = session.view;
    const toggle = html`<span>Shading ${choice("Shading", shading, SHADINGS, (value) => session.setView({ shading: value }))}</span>`;
    const stage = html`<div class="card picture" part="panel">
      <div class="bar">${this.heading}
        <span class="last switches" part="switches">${toggle}<span>Graph ${choice("Signed graph", layers, LAYERS, (value) => session.setView({ layers: value }))}</span></span>
      </div>
      <div class="remarks">${this.#notice()}</div>
      <pk-stage .session=${session} .editable=${this.editable} .embedded=${this.embedded} .weight=${this.weight}></pk-stage>
    </div>`;
    const plot = html`<pk-plot class="card" part="panel plot" data-step="Plot" .session=${session}></pk-plot>`;
    return html`${panels.includes("diagram") ? stage : this.#notice()}
      <div class="results" ?hidden=${panels.every((panel) => panel === "diagram")}>
        <div class="shadings">${this.#shading(0)}${this.#shading(1)}</div>
        ${this.embedded ? nothing : html`<p class="muted moral" data-step="Formula">M, ζ and η depend on the shading. The invariant, computed from each, does not.</p>`}
        ${panels.includes("plot") ? plot : nothing}
      </div>`;
  }
}

define("pk-workbench", Workbench);
