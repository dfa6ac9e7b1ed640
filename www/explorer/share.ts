// <pk-share>: the share link and the exports.
import { html, nothing, type TemplateResult } from "lit";
import { choice, define, inputs, SessionView, status } from "../components/base.ts";
import { prettyName } from "../components/math.ts";
import "../components/thumbnail.ts";
import type { Plot } from "../components/plot.ts";
import { download } from "../components/saving.ts";
import { SHADING_NAMES } from "../components/shading.ts";
import { compute } from "../engine/compute.ts";
import { Computed } from "../engine/computed.ts";
import type { Subject } from "../engine/subject.ts";
import { CSV_HEADER, csvRow } from "../lib/csv.ts";
import { shareFragment } from "../lib/document.ts";
import { linkError, messageOf } from "../lib/error.ts";
import { closedFormLatex, matrixText } from "../lib/latex.ts";
import { dense } from "../lib/link.ts";
import type { Which } from "../lib/picture.ts";
import { plainFragment } from "../state/address.ts";
import { copyable } from "./copyable.ts";
import { standalone, toPng } from "./standalone.ts";
import { checkFitsTex } from "./tex-limits.ts";

const EXPORTED_ROWS = 1100;

class Share extends SessionView {
  static override properties = inputs("layers", "result", "problem", "exact");
  /** Whether to give the whole document even where a short address would do. */
  declare exact: boolean | undefined;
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
    const saveTikz = async (): Promise<void> => {
      const code = await made(true);
      checkFitsTex("picture", code.length);
      download(code, "text/x-tex", title, ".tex");
    };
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
      const names = document
        .querySelector<Plot>("pk-plot")
        ?.links.map(({ name }) => prettyName(name));
      return standalone(chart, names ?? []);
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
      if (syntax === "latex") checkFitsTex("matrix", spins - 1);
      if (spins - 1 > EXPORTED_ROWS)
        throw linkError(`This matrix has ${spins - 1} rows; up to 1,100 are written out.`);
      return matrixText(dense(entries, spins - 1), syntax);
    };
    const formula = async (): Promise<string> => {
      const form = await compute({}, "closedForm", subject, which, 0n);
      if (typeof form === "string") throw linkError(form);
      checkFitsTex("formula", form.terms.length);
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
    const short = plainFragment(document);
    const fragment = this.#fragment.of([document, this.exact], () =>
      short && !this.exact ? short : shareFragment(document),
    );
    const preview = html`<pk-thumbnail .link=${document.picture}></pk-thumbnail>`;
    const exactBox = html`<label>
      <input type="checkbox" @change=${() => (this.exact = !this.exact)}>
      Store this very picture in the link, which makes it long
    </label>`;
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
      <div class="previewed">
        ${document.picture ? preview : nothing}
        <div>${shareLink} ${short ? exactBox : nothing}</div>
      </div>
      ${exportSections}
      ${this.result ? copyable(...this.result, 5) : nothing}
      ${this.problem ? html`<p class="notice error" role="alert">${this.problem}</p>` : nothing}
    `;
  }
}

define("pk-share", Share);
