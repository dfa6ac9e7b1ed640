// <pk-share> and <pk-embed>: the share link, the exports, and the snippet for another page.
import { html, nothing, type TemplateResult } from "lit";
import { choice, copy, define, inputs, SessionView, status } from "../components/base.ts";
import type { Plot } from "../components/plot.ts";
import { SHADING_NAMES } from "../components/shading.ts";
import { PANELS } from "../components/workbench.ts";
import { GRAPHS, USUAL_PANELS } from "../embedding/attributes.ts";
import { compute } from "../engine/compute.ts";
import { Computed } from "../engine/computed.ts";
import type { Subject } from "../engine/subject.ts";
import { CSV_HEADER, csvRow } from "../lib/csv.ts";
import { blankDocument, shareFragment } from "../lib/document.ts";
import { linkError, messageOf } from "../lib/error.ts";
import { closedFormLatex, matrixText } from "../lib/latex.ts";
import { dense } from "../lib/link.ts";
import type { Which } from "../lib/picture.ts";
import { download, standalone, toPng } from "./download.ts";

const EXPORTED_ROWS = 1100;

function copyable(label: string, text: string, rows: number): TemplateResult {
  return html`
    <div class="copyable">
      <textarea readonly rows=${rows} aria-label=${label} .value=${text}></textarea>
      <button @click=${(event: Event) => copy(event, text)}>Copy</button>
    </div>
  `;
}

class Share extends SessionView {
  static override properties = inputs("layers", "result", "problem");
  declare layers: "plain" | "shaded" | "graph" | undefined;
  /** The last text made, with its name. */
  declare result: [string, string] | undefined;
  declare problem: string | undefined;
  #fragment = new Computed<string>(this);

  #button(label: string, make: () => unknown): TemplateResult {
    const run = async (): Promise<void> => {
      [this.problem, this.result] = [undefined, undefined];
      try {
        const text = await make();
        if (typeof text === "string") this.result = [label, text];
      } catch (error) {
        this.problem = messageOf(error);
      }
    };
    return html`<button @click=${run}>${label}</button>`;
  }

  #picture(subject: Subject, which: Which): TemplateResult {
    const { title, colours, view } = this.session.document;
    const layers: NonNullable<typeof this.layers> =
      this.layers ?? (view.layers === "diagram" ? "shaded" : "graph");
    const shown =
      layers === "plain"
        ? {}
        : {
            shading: which,
            graph: layers === "graph",
            diagram: layers !== "graph" || view.layers !== "graph",
          };
    const made = async (tikz: boolean): Promise<string> =>
      compute({}, "exported", subject, { ...shown, title, colours }, tikz);
    const saveSvg = async (): Promise<void> =>
      download(await made(false), "image/svg+xml", title, ".svg");
    const savePng = async (): Promise<void> =>
      download(await toPng(await made(false)), "image/png", title, ".png");
    const saveTikz = async (): Promise<void> =>
      download(await made(true), "text/x-tex", title, ".tex");
    return html`
      <h3>Picture</h3>
      <p class="bar">
        ${choice<typeof layers>(
          "What the picture shows",
          layers,
          [
            ["plain", "Strands only"],
            ["shaded", "Shaded"],
            ["graph", "With graph"],
          ],
          (value) => (this.layers = value),
        )}
        ${this.#button("SVG", saveSvg)}
        ${this.#button("PNG", savePng)}
        ${this.#button("TikZ", saveTikz)}
      </p>
    `;
  }

  #plot(): TemplateResult {
    const { title, view } = this.session.document;
    const image = (): string => {
      const chart = document.querySelector<SVGSVGElement>("pk-chart svg");
      if (!chart)
        throw linkError("The plot is showing its table. Choose one of its pictures first.");
      return standalone(chart);
    };
    const csv = (): string => {
      const series = document.querySelector<Plot>("pk-plot")?.links ?? [];
      if (series.some(({ values }) => values.length <= view.to - view.from))
        throw linkError("The plot’s values are not all computed yet.");
      const rows = series.flatMap(({ name, values }) =>
        values.map((value, k) => csvRow(name, view.from + k, value)),
      );
      return `\ufeff${CSV_HEADER}${rows.join("")}`;
    };
    const saveSvg = (): void => download(image(), "image/svg+xml", title, "-plot.svg");
    const savePng = async (): Promise<void> =>
      download(await toPng(image()), "image/png", title, "-plot.png");
    const saveCsv = (): void => download(csv(), "text/csv", title, ".csv");
    return html`
      <h3>Plot</h3>
      <p class="bar">
        ${this.#button("Plot as SVG", saveSvg)}
        ${this.#button("Plot as PNG", savePng)}
        ${this.#button("Values as CSV", saveCsv)}
      </p>
    `;
  }

  #mathematics(subject: Subject, which: Which): TemplateResult {
    const matrix = async (syntax: "latex" | "sage" | "mathematica"): Promise<string> => {
      const { entries, spins } = await compute({}, "facts", subject, which);
      if (spins - 1 > EXPORTED_ROWS)
        throw linkError(`This matrix has ${spins - 1} rows; up to 1,100 are written out.`);
      return matrixText(dense(entries, spins - 1), syntax);
    };
    const formula = async (): Promise<string> => {
      const form = await compute({}, "closedForm", subject, which, 0n);
      if (typeof form === "string") throw linkError(form);
      return closedFormLatex(form);
    };
    return html`
      <h3>Matrix and formula of ${SHADING_NAMES[which]}</h3>
      <p class="bar">
        ${this.#button("Matrix as LaTeX", () => matrix("latex"))}
        ${this.#button("Matrix for Sage", () => matrix("sage"))}
        ${this.#button("Matrix for Mathematica", () => matrix("mathematica"))}
        ${this.#button("Formula as LaTeX", formula)}
      </p>
    `;
  }

  protected override render(): TemplateResult {
    const { document, subject, view } = this.session;
    const fragment = this.#fragment.of([document], () => shareFragment(document));
    const which = view.shading === 1 ? 1 : 0;
    const shareLink = fragment.value
      ? copyable("Share link", location.href.split("#")[0] + fragment.value, 2)
      : status(fragment);
    const exportSections = subject
      ? [
          document.picture ? this.#picture(subject, which) : nothing,
          this.#plot(),
          this.#mathematics(subject, which),
        ]
      : nothing;
    return html`
      <h3>Link to this picture and view</h3>
      ${shareLink}
      ${exportSections}
      ${this.result ? copyable(...this.result, 5) : nothing}
      ${this.problem ? html`<p class="notice error" role="alert">${this.problem}</p>` : nothing}
    `;
  }
}

class Embed extends SessionView {
  static override properties = inputs("framed", "panels", "editable");
  declare framed: boolean;
  declare panels: string[];
  declare editable: boolean;
  #link = new Computed<string>(this);

  constructor() {
    super();
    Object.assign(this, { framed: false, panels: USUAL_PANELS.split(" "), editable: false });
  }

  #snippet(link: string): string {
    const [{ view }, usual] = [this.session, blankDocument().view];
    const attributes = Object.entries({
      link,
      shading: view.shading !== usual.shading && String(view.shading),
      graph:
        view.layers !== usual.layers &&
        Object.keys(GRAPHS).find((name) => GRAPHS[name] === view.layers),
      plot: view.plot !== usual.plot && view.plot,
      n: (view.from !== usual.from || view.to !== usual.to) && `${view.from}..${view.to}`,
      panels: this.panels.join(" ") !== USUAL_PANELS && this.panels.join(" "),
      editable: this.editable && "",
    }).filter((entry): entry is [string, string] => typeof entry[1] === "string");
    const quoted = (text: string): string =>
      `"${text.replace(/[&"<>\n]/g, (c) => (c === "&" ? "&amp;" : `&#${c.charCodeAt(0)};`))}"`;
    // The one-file copy has no site beside it.
    const site = location.protocol === "file:" ? "pottsknot/" : new URL(".", location.href).href;
    if (this.framed) {
      const pairs = attributes.map(
        ([name, value]) => `${name}=${encodeURIComponent(value.toWellFormed())}`,
      );
      const address = `${site}embed.html#${pairs.join("&")}`;
      return (
        `<iframe src=${quoted(address)} title="A link diagram and its invariant" ` +
        `width="100%" height="560" frameborder="0" loading="lazy"></iframe>`
      );
    }
    const written = attributes.map(([name, value]) => (value ? `${name}=${quoted(value)}` : name));
    return (
      `<script type="module" src=${quoted(`${site}element.js`)}></script>\n` +
      `<potts-knot ${written.join(" ")}></potts-knot>`
    );
  }

  protected override render(): TemplateResult {
    const { document } = this.session;
    const { link, colours, view } = document;
    const plain =
      link !== null &&
      link.length < 300 &&
      !colours.length &&
      !view.camera &&
      !view.compare.length &&
      view.log === null;
    const text = this.#link.of([document], () => (plain ? link : shareFragment(document)));
    const toggle = (panel: string): void => {
      this.panels = PANELS.filter((own) => this.panels.includes(own) !== (own === panel));
    };
    const box = (label: string, on: boolean, change: () => void, off = false): TemplateResult =>
      html`
        <label>
          <input type="checkbox" .checked=${on} ?disabled=${off} @change=${change}>
          ${label}
        </label>
      `;
    const panelBox = (panel: string): TemplateResult =>
      box(panel, this.panels.includes(panel), () => toggle(panel), this.panels.join() === panel);
    return html`
      <p class="bar">
        ${choice(
          "Kind of snippet",
          this.framed,
          [
            [false, "Element"],
            [true, "Iframe"],
          ],
          (framed) => (this.framed = framed),
        )}
        ${PANELS.map(panelBox)}
        ${box("editable", this.editable, () => (this.editable = !this.editable))}
      </p>
      ${text.value ? copyable("Snippet", this.#snippet(text.value), 6) : status(text)}
      <p class="muted">
        Paste this into any HTML or Markdown page. It loads from this copy of pottsknot, which your
        readers must be able to reach.
      </p>
    `;
  }
}

define("pk-share", Share);
define("pk-embed", Embed);
