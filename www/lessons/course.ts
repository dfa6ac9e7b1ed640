// <pk-course>: the list of lessons, and the frame round each.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Component, define, inputs, textOf } from "../components/base.ts";
import { Pointing } from "../components/pointing.ts";
import { isLinkError, linkError, messageOf } from "../lib/error.ts";
import { parseLink } from "../lib/parse.ts";
import { parameters } from "../state/parameters.ts";
import styles from "../styles/lessons.css?inline";
import { sheetOf } from "../styles/sheet.ts";
import { lesson as appendix } from "./appendix.ts";
import { lesson as chiral } from "./chiral.ts";
import { lesson as duality } from "./duality.ts";
import { lesson as gauss } from "./gauss.ts";
import { lesson as invariance } from "./invariance.ts";
import { Desk, type Lesson, shown } from "./lesson.ts";
import { lesson as matrix } from "./matrix.ts";
import { lesson as operations } from "./operations.ts";
import { lesson as seifert } from "./seifert.ts";
import { lesson as skein } from "./skein.ts";
import { lesson as stateSum } from "./state-sum.ts";

const LESSONS = [
  matrix,
  stateSum,
  invariance,
  chiral,
  duality,
  gauss,
  skein,
  seifert,
  operations,
  appendix,
];
/** Lessons compute as the reader's hand moves, so their links are small. */
const LARGEST = 16;
const SUGGESTIONS = [
  "3_1",
  "mirror(3_1)",
  "4_1",
  "5_2",
  "7_4",
  "8_19",
  "Hopf link",
  "L4a1",
  "Whitehead link",
  "Borromean rings",
  "8^2_15",
];

document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheetOf(styles)];

function contents(): TemplateResult {
  const entry = ({ title, summary }: Lesson, k: number): TemplateResult => html`
    <li>
      <a href="#lesson=${k + 1}" rel=${k ? nothing : "next"}>${title}</a><br>
      ${summary}
    </li>
  `;
  return html`
    <article class="card">
      <h2>Lessons</h2>
      <p>
        The explorer shows what the invariant is. These ten short pages show why it works, following
        the paper of Wu, Pant and King and its equation numbers. They assume only matrices and
        complex numbers.
      </p>
      <ol class="contents">${LESSONS.map(entry)}</ol>
    </article>
  `;
}

class Course extends Component {
  static override properties = inputs("lesson", "desk", "text", "problem");
  /** The lesson's number, as the address has it. Anything else shows the list. */
  declare lesson: string;
  declare desk: Desk | undefined;
  declare text: string;
  declare problem: string | undefined;
  #asked = 0;

  constructor() {
    super();
    new Pointing(this, () => ([0, 1] as const).map((which) => this.desk?.link.shading(which)));
  }

  get #current(): Lesson | undefined {
    return LESSONS[Number(this.lesson) - 1];
  }

  #follow = async (): Promise<void> => {
    const [given, lesson] = [parameters(), this.#current];
    if (!lesson || given.get("lesson") !== this.lesson) return;
    const [usual = 1, most = 1] = lesson.n ?? [];
    const n = Math.max(
      Math.min(2, most),
      Math.min(most, Math.round(Number(given.get("n"))) || usual),
    );
    await this.#choose(given.get("link") ?? lesson.link, n);
    const { problem } = this;
    if (!this.desk && problem)
      await this.#choose(lesson.link, n).then(() => (this.problem = problem));
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("popstate", this.#follow);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("popstate", this.#follow);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("lesson")) return;
    [this.desk, this.problem] = [undefined, undefined];
    document.title = `${this.#current?.title ?? "Lessons"} · pottsknot`;
    scrollTo(0, 0);
    void this.#follow();
  }

  async #choose(text: string, n: number): Promise<void> {
    const ticket = ++this.#asked;
    try {
      for (const name of this.#current?.tables ?? []) (await parseLink(name)).free();
      const link = await parseLink(text);
      if (Math.max(link.crossings, link.components) > LARGEST)
        throw linkError(
          `Lessons take links of up to ${LARGEST} crossings. The explorer takes far larger ones.`,
        );
      if (ticket === this.#asked)
        [this.desk, this.text, this.problem] = [
          new Desk(shown(link), n, () => this.requestUpdate()),
          text,
          undefined,
        ];
    } catch (error) {
      if (ticket === this.#asked) this.problem = messageOf(error);
    }
  }

  #remember(): void {
    const n = this.#current?.n ? `&n=${this.desk?.n}` : "";
    history.replaceState(
      null,
      "",
      `#lesson=${this.lesson}&link=${encodeURIComponent(this.text.toWellFormed())}${n}`,
    );
  }

  #choices(lesson: Lesson, desk: Desk): TemplateResult {
    const setN = (event: Event): void => {
      desk.n = Number(textOf(event));
      this.requestUpdate();
    };
    const setLink = (event: Event): Promise<void> =>
      this.#choose(textOf(event), desk.n).then(() => this.#remember());
    const link = html`
      <label>
        Link
        <input name="link" list="links" size="14" .value=${this.text} @change=${setLink}>
      </label>
      <datalist id="links">
        ${SUGGESTIONS.map((name) => html`<option value=${name}></option>`)}
      </datalist>
    `;
    const slider = (most: number): TemplateResult => html`
      <label class="slider">
        <i>N</i>
        <input
          type="range"
          name="n"
          min="2"
          max=${most}
          .value=${String(desk.n)}
          @input=${setN}
          @change=${this.#remember}
        >
        <span class="reading">${desk.n}</span>
      </label>
    `;
    return html`
      <div class="bar choices">
        ${lesson.fixedLink ? nothing : link}
        ${lesson.n && slider(lesson.n[1])}
        <a class="last" href="#link=${encodeURIComponent(this.text.toWellFormed())}">
          Open in the explorer
        </a>
      </div>
    `;
  }

  #section([title, content]: [string, () => unknown]): TemplateResult {
    let body: unknown;
    try {
      body = content();
    } catch (error) {
      if (!isLinkError(error)) throw error;
      body = html`<p class="notice" role="status">${error.message}</p>`;
    }
    return html`
      <section data-step=${title}>
        <h3>${title}</h3>
        ${body}
      </section>
    `;
  }

  protected override render(): unknown {
    const [lesson, number, { desk }] = [this.#current, Number(this.lesson), this];
    if (!lesson) return contents();
    const [before, after] = [LESSONS[number - 2], LESSONS[number]];
    const body = (desk: Desk): TemplateResult => html`
      ${lesson.sections(desk).map((section) => this.#section(section))}
      <p class="task" data-step="Try this"><b>Try this.</b> ${lesson.task}</p>
    `;
    const next =
      after && html`<a class="last" rel="next" href="#lesson=${number + 1}">${after.title} →</a>`;
    return keyed(
      lesson,
      html`
        <article class="card">
          <h2><span class="muted">${number}.</span> ${lesson.title}</h2>
          ${desk && this.#choices(lesson, desk)}
          ${this.problem ? html`<p class="notice error" role="alert">${this.problem}</p>` : nothing}
          ${desk && body(desk)}
          <nav class="bar" aria-label="Lessons">
            <a rel="prev" href="#lesson=${number - 1}">← ${before?.title ?? "All lessons"}</a>
            ${next}
          </nav>
        </article>
      `,
    );
  }
}

define("pk-course", Course);
