// <pk-workbench>: diagram, shadings and plot together. The explorer and the embedded element are
// both this. Where it is wide enough, the style sheet lays it out so:
//
//     ┌ picture ───────────┐ ┌ results ──────────────────┐
//     │ heading   switches │ │ <pk-shading> <pk-shading> │
//     │ remarks            │ │ the moral                 │
//     │ <pk-stage>         │ │ <pk-plot>                 │
//     └────────────────────┘ └───────────────────────────┘

import { html, nothing, type TemplateResult } from "lit";
import type { Suggestion } from "../../pkg/full.js";
import type { View } from "../lib/document.ts";
import type { Which } from "../lib/picture.ts";
import type { Notice } from "../state/notice.ts";
import { chooser, define, inputs, type Option, SessionView } from "./base.ts";
import type { Graphs } from "./counterparts.ts";
import { iconButton } from "./icons.ts";
import "./plot.ts";
import { Pointing } from "./pointing.ts";
import { SHADING_NAMES, type ShadingPanel } from "./shading.ts";
import "./stage.ts";

/** The parts that each shading has, and all the parts that can be shown. */
const SHADING_PANELS = ["graph", "matrix", "formula"];
export const PANELS = ["diagram", ...SHADING_PANELS, "plot"];

const SHADINGS: Option<View["shading"]>[] = [
  { value: 0, text: "A", tip: "Shading A leaves the outer face white." },
  { value: 1, text: "B", tip: "Shading B shades the outer face." },
  { value: "both", text: "Both", tip: "The two shadings side by side." },
];

const LAYERS: Option<View["layers"]>[] = [
  { value: "diagram", text: "Off", tip: "The diagram alone." },
  {
    value: "both",
    text: "Over",
    tip:
      "The signed graph over the diagram: " +
      "a vertex in each shaded face, an edge through each crossing.",
  },
  {
    value: "graph",
    text: "Alone",
    tip: "The signed graph alone. Positive edges are solid and negative ones dashed.",
  },
];

/** A refused text, with its fault marked. */
function excerptView([before, fault, after]: NonNullable<Notice["excerpt"]>): TemplateResult {
  return html`<code>${before}<mark>${fault}</mark>${after}</code>`;
}

function moral(): TemplateResult {
  return html`<p class="muted moral" data-step="Formula">
    M, ζ and η depend on the shading. The invariant, computed from each, does not.
  </p>`;
}

export class Workbench extends SessionView {
  static override properties = inputs(
    "panels",
    "editable",
    "embedded",
    "weight",
    "heading",
    "account",
  );
  /** Those of `PANELS` to show. */
  declare panels: readonly string[];
  declare editable: boolean;
  /** Whether it is in another's page, where it takes less room. */
  declare embedded: boolean;
  /** The size of the picture's lines and labels; 1 by default. */
  declare weight: number | undefined;
  /** The link's name, as a template to stand above the picture. */
  declare heading: unknown;
  /** How the link's text was read, as a template to stand there while there is no notice. */
  declare account: unknown;

  constructor() {
    super();
    new Pointing(this, () => this.#graphs());
  }

  #graphs(): Graphs {
    const panels = [...this.querySelectorAll<ShadingPanel>("pk-shading")];
    return [0, 1].map((which) => panels.find((panel) => panel.which === which)?.facts);
  }

  #repairButton({ label, text }: Suggestion): TemplateResult {
    const repair = (): Promise<boolean> => this.session.open(text);
    return html`<button @click=${repair}>${label}</button>`;
  }

  #notice({ text, isError, excerpt, repairs = [] }: Notice): TemplateResult {
    const dismiss = (): void => this.session.set({ notice: undefined });
    return html`<div
      class="notice ${isError ? "error" : ""}"
      part="message"
      role=${isError ? "alert" : "status"}
    >
      <span>
        ${text}
        ${excerpt ? excerptView(excerpt) : nothing}
        <span class="repairs">${repairs.map((repair) => this.#repairButton(repair))}</span>
      </span>
      ${iconButton("close", "Dismiss", dismiss)}
    </div>`;
  }

  #remarks(): unknown {
    const { notice } = this.session;
    return notice ? this.#notice(notice) : this.account;
  }

  #switches(): TemplateResult {
    const { session } = this;
    const setShading = (shading: View["shading"]): void => session.setView({ shading });
    const setLayers = (layers: View["layers"]): void => session.setView({ layers });
    return html`<span class="last switches" part="switches">
      <span>Shading ${chooser("Shading", session.view.shading, SHADINGS, setShading)}</span>
      <span>Graph ${chooser("Signed graph", session.view.layers, LAYERS, setLayers)}</span>
    </span>`;
  }

  #pictureCard(): TemplateResult {
    return html`<div class="card picture" part="panel">
      <div class="bar">
        ${this.heading}
        ${this.#switches()}
      </div>
      <div class="remarks">${this.#remarks()}</div>
      <pk-stage
        .session=${this.session}
        .editable=${this.editable}
        .embedded=${this.embedded}
        .weight=${this.weight}
      ></pk-stage>
    </div>`;
  }

  /** Whether the picture shows this shading. */
  #isInPicture(which: Which): boolean {
    const { shading } = this.session.view;
    return shading === which || shading === "both";
  }

  #shadingHeading(which: Which): TemplateResult {
    const choose = (): void => this.session.setView({ shading: which });
    return html`<button
      class="quiet heading"
      aria-pressed=${this.#isInPicture(which)}
      @click=${choose}
    >
      ${SHADING_NAMES[which]}
      <span class="muted">outside ${which === 1 ? "shaded" : "white"}</span>
    </button>`;
  }

  #shadingPanel(which: Which, panels: readonly string[]): TemplateResult | typeof nothing {
    const { subject, dragged } = this.session;
    if (!subject) return nothing;

    return html`<pk-shading
      .subject=${subject}
      .which=${which}
      .live=${dragged !== undefined}
      .panels=${panels}
    ></pk-shading>`;
  }

  #shadingCard(which: Which): TemplateResult {
    const inPicture = this.#isInPicture(which);
    const hasParts = SHADING_PANELS.some((panel) => this.panels.includes(panel));
    // An embedded element shows only the chosen shading. The other is hidden, not left out, since
    // pointing needs the graphs of both.
    const visible = hasParts && (inPicture || !this.embedded);
    return html`<div
      class="card shading"
      part="panel"
      role="group"
      aria-label=${SHADING_NAMES[which]}
      ?data-shown=${inPicture}
      ?hidden=${!visible}
    >
      ${this.#shadingHeading(which)}
      ${this.#shadingPanel(which, visible ? this.panels : [])}
    </div>`;
  }

  #plotCard(): TemplateResult {
    return html`<pk-plot
      class="card"
      part="panel plot"
      data-step="Plot"
      .session=${this.session}
    ></pk-plot>`;
  }

  #results(): TemplateResult {
    const { panels } = this;
    return html`<div class="results" ?hidden=${panels.every((panel) => panel === "diagram")}>
      <div class="shadings">
        ${this.#shadingCard(0)}
        ${this.#shadingCard(1)}
      </div>
      ${this.embedded ? nothing : moral()}
      ${panels.includes("plot") ? this.#plotCard() : nothing}
    </div>`;
  }

  protected override render(): TemplateResult {
    // The remarks belong to the picture's card, but a refusal must be seen even without one.
    return html`
      ${this.panels.includes("diagram") ? this.#pictureCard() : this.#remarks()}
      ${this.#results()}
    `;
  }
}

define("pk-workbench", Workbench);
