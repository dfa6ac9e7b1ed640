// <pk-embed>: the snippet that puts the present link in another page, with a preview of it.
import { html, type TemplateResult } from "lit";
import { chooser, define, inputs, SessionView, status } from "../components/base.ts";
import { PANELS } from "../components/workbench.ts";
import { PottsKnot } from "../element.ts";
import { GRAPHS, SURFACES, USUAL_PANELS } from "../embedding/attributes.ts";
import { type Attributes, elementSnippet, iframeSnippet } from "../embedding/snippets.ts";
import { Computed } from "../engine/computed.ts";
import { blankDocument, shareFragment } from "../lib/document.ts";
import { plainFragment } from "../state/address.ts";
import { copyable } from "./copyable.ts";

/** An iframe's height in pixels: until the previews are measured, and what is added to theirs. */
const USUAL_HEIGHT = 560;
const SPARE_HEIGHT = 40;

const KINDS = [
  { value: false, text: "Element" },
  { value: true, text: "Iframe" },
];

function checkbox(label: string, on: boolean, change: () => void, off = false): TemplateResult {
  return html`<label>
    <input type="checkbox" .checked=${on} ?disabled=${off} @change=${change}>
    ${label}
  </label>`;
}

class Embed extends SessionView {
  static override properties = inputs("framed", "panels", "editable", "height");
  declare framed: boolean;
  declare panels: string[];
  declare editable: boolean;
  declare height: number;
  #link = new Computed<string>(this);
  /**
   * The preview, and two unseen ones. An iframe must be tall enough at any width, and the figure is
   * tallest on a phone, or else just before it has room for two columns.
   */
  #previews = ["shown", "phone", "column"].map((own) =>
    Object.assign(new PottsKnot(), { className: own }),
  );
  #observer = new ResizeObserver(() => {
    const tallest = Math.max(...this.#previews.map((own) => own.offsetHeight));
    this.height = tallest > SPARE_HEIGHT ? tallest + SPARE_HEIGHT : USUAL_HEIGHT;
  });

  constructor() {
    super();
    this.framed = false;
    this.panels = USUAL_PANELS.split(" ");
    this.editable = false;
    this.height = USUAL_HEIGHT;
    for (const preview of this.#previews) this.#observer.observe(preview);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.session.view.space) this.panels = ["diagram", "space", "plot"];
  }

  #attributes(link: string): Attributes {
    const { view } = this.session;
    const usual = blankDocument().view;
    const graph = Object.keys(GRAPHS).find((name) => GRAPHS[name] === view.layers);
    const surface = Object.keys(SURFACES).find((name) => SURFACES[name] === view.space);
    const wanted = Object.entries({
      link,
      shading: view.shading !== usual.shading && String(view.shading),
      graph: view.layers !== usual.layers && graph,
      plot: view.plot !== usual.plot && view.plot,
      n: (view.from !== usual.from || view.to !== usual.to) && `${view.from}..${view.to}`,
      panels: this.panels.join(" ") !== USUAL_PANELS && this.panels.join(" "),
      surface: this.panels.includes("space") && surface !== "none" && surface,
      editable: this.editable && "",
    });
    return wanted.filter((entry): entry is [string, string] => typeof entry[1] === "string");
  }

  #snippet(link: string): TemplateResult {
    const attributes = this.#attributes(link);
    const values = new Map(attributes);
    for (const preview of this.#previews) {
      for (const name of PottsKnot.observedAttributes) {
        const value = values.get(name);
        if (value === undefined) preview.removeAttribute(name);
        else preview.setAttribute(name, value);
      }
    }
    const text = this.framed ? iframeSnippet(attributes, this.height) : elementSnippet(attributes);
    return copyable("Snippet", text, 4);
  }

  #panelBox(panel: string): TemplateResult {
    const toggle = (): void => {
      this.panels = PANELS.filter((own) => this.panels.includes(own) !== (own === panel));
    };
    return checkbox(panel, this.panels.includes(panel), toggle, this.panels.join() === panel);
  }

  protected override render(): TemplateResult {
    const { document } = this.session;
    const link = plainFragment(document) && document.link;
    const text = this.#link.of([document], () => link || shareFragment(document));
    return html`
      <p class="bar">
        ${chooser("Kind of snippet", this.framed, KINDS, (framed) => (this.framed = framed))}
        ${PANELS.map((panel) => this.#panelBox(panel))}
        ${checkbox("editable", this.editable, () => (this.editable = !this.editable))}
      </p>
      ${text.value ? this.#snippet(text.value) : status(text)}
      <p class="muted">
        Paste this into any HTML or Markdown page. It loads from this copy of pottsknot, which your
        readers must be able to reach.
      </p>
      <h3>Preview</h3>
      <div class="previews">${text.value ? this.#previews : ""}</div>
    `;
  }
}

define("pk-embed", Embed);
