// <pk-course>: the list of lessons, or one lesson. Each `data-step` is a slide of a presentation.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { Component, copy, define, inputs } from "../components/base.ts";
import { menu } from "../components/menu.ts";
import { type Attributes, elementSnippet, iframeSnippet } from "../embedding/snippets.ts";
import { HISTORY_RETRY, writeHistory } from "../state/history.ts";
import { parameters } from "../state/parameters.ts";
import { suggestions } from "./desk.ts";
import "./exercise.ts";
import { lessonSheet } from "./figure.ts";
import { prose } from "./prose.ts";
import { Reader } from "./reader.ts";
import type { Step } from "./script.ts";
import { LESSONS, type Lesson, lessonAt } from "./syllabus.ts";

/** How long the choices must rest before the address is written, in ms. Browsers limit that. */
const ADDRESS_DELAY = 350;
/** An iframe may be narrower than the figure is here, so it is given this many times its height. */
const IFRAME_HEIGHT = 1.4;

document.adoptedStyleSheets = [...document.adoptedStyleSheets, lessonSheet];

function encoded(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

/** The address of a lesson, or of their list, with the reader's link. */
function addressOf(name: string | undefined, link: string | null | undefined): string {
  return `#lesson=${name ?? 0}${link ? `&link=${encoded(link)}` : ""}`;
}

function contents(link: string | null): TemplateResult {
  const entry = (lesson: Lesson, index: number): TemplateResult => html`<li>
    <a href=${addressOf(lesson.name, link)} rel=${index ? nothing : "next"}>${lesson.title}</a>
    ${lesson.isOptional ? html`<span class="optional">optional</span>` : nothing}
    <span class="summary">${lesson.summary}</span>
  </li>`;
  return html`<article class="card lesson">
    <h2>Is the trefoil its own mirror image?</h2>
    <section data-step="Lessons">
      <p>
        A course on the invariant of Wu, Pant and King. It assumes no knot theory and no physics,
        only complex numbers and matrices. The first six lessons answer the question.
      </p>
      <ol class="contents">${LESSONS.map(entry)}</ol>
    </section>
  </article>`;
}

function embedMenu(name: string, reader: Reader): TemplateResult {
  const attributes = (): Attributes => {
    const chosen: Attributes = reader.chosen === undefined ? [] : [["link", reader.chosen]];
    const n: Attributes = reader.n === reader.script.n ? [] : [["n", String(reader.n)]];
    return [["figure", name], ...chosen, ...n];
  };
  const copyElement = (event: Event): Promise<void> => copy(event, elementSnippet(attributes()));
  const copyIframe = (event: Event): Promise<void> => {
    const height = (event.target as Element).closest<HTMLElement>(".figure")?.offsetHeight ?? 0;
    return copy(event, iframeSnippet(attributes(), Math.round(IFRAME_HEIGHT * height)));
  };
  const buttons = html`
    <button @click=${copyElement}>Copy as an element</button>
    <button @click=${copyIframe}>Copy as an iframe</button>
  `;
  const own = { id: `embed-${name}`, label: "Embed this figure", face: "Embed", stays: true };
  return html`<div class="embed">${menu(own, buttons)}</div>`;
}

function stepView({ title, before, figure, after, exercise }: Step, reader: Reader): unknown {
  const figureView = (name: string): TemplateResult => html`<div class="figure">
    <pk-figure .name=${name} .reader=${reader}></pk-figure>
    ${embedMenu(name, reader)}
  </div>`;
  return html`<section data-step=${title} class=${exercise ? "exercise" : nothing}>
    <h3>${title}</h3>
    <div class="prose">${prose(before)}</div>
    ${figure && figureView(figure)}
    <div class="prose">${prose(after)}</div>
    ${exercise && html`<pk-exercise .exercise=${exercise}></pk-exercise>`}
  </section>`;
}

function neighbours(lesson: Lesson, reader: Reader): TemplateResult {
  const index = LESSONS.indexOf(lesson);
  const [before, next, beyond] = [-1, 1, 2].map((step) => LESSONS[index + step]);
  const to = (other: Lesson | undefined): string => addressOf(other?.name, reader.chosen);
  const skip = html`(optional; or skip to <a href=${to(beyond)}>${beyond?.title}</a>)`;
  const onward = html`<span class="last">
    <a rel="next" href=${to(next)}>${next?.title} →</a>
    ${next?.isOptional ? skip : nothing}
  </span>`;
  return html`<nav class="bar" aria-label="Lessons">
    <a rel="prev" href=${to(before)}>← ${before?.title ?? "All lessons"}</a>
    ${next ? onward : nothing}
  </nav>`;
}

class Course extends Component {
  static override properties = inputs("lesson");
  /** The lesson's name or number, as the address has it. Anything else shows the list. */
  declare lesson: string;
  #reader: Reader | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("popstate", this.#follow);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("popstate", this.#follow);
  }

  #follow = (): void => {
    const given = parameters();
    if (given.get("lesson") !== this.lesson) return;
    this.#reader?.setN(Number(given.get("n")));
    void this.#reader?.choose(given.get("link") ?? undefined);
  };

  #onChoice = (): void => {
    this.requestUpdate();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#writeAddress(), ADDRESS_DELAY);
  };

  #writeAddress(): void {
    const reader = this.#reader;
    if (!reader?.shown || parameters().get("lesson") !== this.lesson) return;
    const n = reader.n === reader.script.n ? "" : `&n=${reader.n}`;
    if (writeHistory(null, addressOf(this.lesson, reader.chosen) + n)) return;
    this.#timer = setTimeout(() => this.#writeAddress(), HISTORY_RETRY);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("lesson")) return;
    const lesson = lessonAt(this.lesson);
    this.#reader = lesson && new Reader(lesson);
    this.#reader?.addEventListener("change", this.#onChoice);
    document.title = `${lesson?.title ?? "Lessons"} · pottsknot`;
    scrollTo(0, 0);
    this.#follow();
  }

  protected override render(): unknown {
    const lesson = lessonAt(this.lesson);
    const reader = this.#reader;
    if (!lesson || !reader) return contents(parameters().get("link"));

    const place = `Lesson ${LESSONS.indexOf(lesson) + 1} of ${LESSONS.length}`;
    const page = html`<article class="card lesson">
      <p class="bar place">
        <a href=${addressOf(undefined, reader.chosen)}>${place}</a>
        ${lesson.isOptional ? html`<span class="optional">optional</span>` : nothing}
        <a class="last" href="#link=${encoded(reader.text)}">Open in the explorer</a>
      </p>
      <h2>${lesson.title}</h2>
      ${guard([reader], () => lesson.steps.map((step) => stepView(step, reader)))}
      ${neighbours(lesson, reader)}
      ${suggestions}
    </article>`;
    return keyed(reader, page);
  }
}

define("pk-course", Course);
