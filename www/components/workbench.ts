// <pk-workbench>: diagram, shadings and plot together. The explorer and the embedded element are
// both this. Where it is wide enough, the style sheet lays it out so:
//
//     ┌ picture ───────────┐ ┌ <pk-results> ─────────────┐
//     │ heading   switches │ │ the plot                  │
//     │ remarks            │ │                           │
//     │ <pk-stage>         │ │ what lies behind it       │
//     └────────────────────┘ └───────────────────────────┘

import { html, nothing, type TemplateResult } from "lit";
import type { Suggestion } from "../../pkg/full.js";
import type { View } from "../lib/document.ts";
import type { Notice } from "../state/notice.ts";
import { chooser, define, inputs, type Option, SessionView } from "./base.ts";
import type { Graphs } from "./counterparts.ts";
import { iconButton } from "./icons.ts";
import { whenLoaded } from "./lazy.ts";
import { menu } from "./menu.ts";
import { Pointing } from "./pointing.ts";
import { SHADING_PANELS } from "./results.ts";
import type { ShadingPanel } from "./shading.ts";
import "./stage.ts";

/** All the parts that can be shown. */
export const PANELS = [
  "diagram",
  "space",
  ...SHADING_PANELS,
  "plot",
  "conclusions",
  "colourings",
  "map",
];

const isPicture = (panel: string): boolean => panel === "diagram" || panel === "space";

const SHADINGS: Option<View["shading"]>[] = [
  { value: 0, text: "A", tip: "Shading A leaves the outer face white." },
  { value: 1, text: "B", tip: "Shading B shades the outer face." },
  { value: "both", text: "Both", tip: "The two shadings side by side." },
];

const LAYERS: Option<View["layers"]>[] = [
  { value: "diagram", text: "Off", tip: "The diagram alone." },
  {
    value: "both",
    text: "On top",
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

const loadSpace = (): Promise<unknown> => import("./space/space.ts");

/** A refused text, with its fault marked. */
function excerptView([before, fault, after]: NonNullable<Notice["excerpt"]>): TemplateResult {
  return html`<code>${before}<mark>${fault}</mark>${after}</code>`;
}

export class Workbench extends SessionView {
  static override properties = inputs(
    "panels",
    "editable",
    "embedded",
    "weight",
    "heading",
    "account",
    "coach",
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
  /** What stands under the picture in place of the hints, if anything. */
  declare coach: unknown;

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
    const layers = chooser("Signed graph", session.view.layers, LAYERS, setLayers);
    return html`<span class="last switches" part="switches">
      <span>
        <span class="muted">Shading</span>
        ${chooser("Shading", session.view.shading, SHADINGS, setShading)}
      </span>
      ${menu({ id: "graph-menu", label: "Graph" }, layers)}
      ${this.panels.includes("space") && this.panels.includes("diagram") ? this.#lifter() : nothing}
    </span>`;
  }

  get #isInSpace(): boolean {
    const { panels, session } = this;
    const isWanted = session.view.space !== undefined || !panels.includes("diagram");
    return panels.includes("space") && isWanted && session.document.picture !== null;
  }

  #lifter(): TemplateResult {
    const { session } = this;
    const toggle = (): void => session.setView({ space: this.#isInSpace ? undefined : "tube" });
    return html`<button
      class="lifter"
      aria-pressed=${this.#isInSpace}
      data-tip="Lift the link into space, turn it, and see the surfaces that it bounds."
      ?disabled=${!session.document.picture}
      @click=${toggle}
    >3D</button>`;
  }

  #space(): unknown {
    const space = html`<pk-space
      .session=${this.session}
      .editable=${this.editable}
      .embedded=${this.embedded}
      .showsFlat=${this.panels.includes("diagram")}
    ></pk-space>`;
    return whenLoaded(this, loadSpace, space);
  }

  #stage(): TemplateResult {
    return html`<pk-stage
      .session=${this.session}
      .editable=${this.editable}
      .embedded=${this.embedded}
      .weight=${this.weight}
      .coach=${this.coach}
    ></pk-stage>`;
  }

  #pictureCard(): TemplateResult {
    return html`<div class="card picture" part="panel" data-shading=${this.session.view.shading}>
      <div class="bar">
        ${this.heading}
        ${this.#switches()}
      </div>
      <div class="remarks">${this.#remarks()}</div>
      ${this.#isInSpace ? this.#space() : this.#stage()}
    </div>`;
  }

  #results(): TemplateResult {
    const { panels } = this;
    return html`<pk-results
      class="results"
      ?hidden=${panels.every(isPicture)}
      .session=${this.session}
      .panels=${panels}
      .embedded=${this.embedded}
    ></pk-results>`;
  }

  protected override render(): TemplateResult {
    // The remarks belong to the picture's card, but a refusal must be seen even without one.
    return html`
      ${this.panels.some(isPicture) ? this.#pictureCard() : this.#remarks()}
      ${this.#results()}
    `;
  }
}

define("pk-workbench", Workbench);
