// What a figure is drawn with. Whatever it asks for here gets a control beside it.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { choice, textOf } from "../components/base.ts";
import { signed } from "../components/math.ts";
import { linkOf, type Subject } from "../engine/subject.ts";
import { present } from "../lib/assert.ts";
import type { View } from "../lib/document.ts";
import { linkError } from "../lib/error.ts";
import type { Link } from "../lib/link.ts";
import type { Which } from "../lib/picture.ts";
import { Session } from "../state/session.ts";
import { m } from "./parts/formula.ts";
import { LEAST_N, type Reader, type Shown, shown } from "./reader.ts";

export interface Figure {
  /** Its accessible name. */
  title: string;
  /** Whether it needs the whole width of a presentation. */
  isWide?: true;
  /** A `LinkError` that it throws is shown in its place, under the controls asked for so far. */
  draw: (desk: Desk) => unknown;
}

/** By the names that texts and embedding pages know them by. */
export type Figures = Record<string, Figure>;

export interface Slider {
  label: unknown;
  usual: number;
  least: number;
  most: number;
  step?: number;
  /** How its value is written. */
  show?: (value: number) => string;
}

/** The most terms that a figure adds up within a frame. */
export const MOST_TERMS = 100_000;

const SUGGESTIONS = [
  "3_1",
  "mirror(3_1)",
  "4_1",
  "5_2",
  "7_4",
  "8_19",
  "Hopf link",
  "Whitehead link",
  "Borromean rings",
  "3_1 ⊔ unknot",
];

function sliderView(key: string, own: Slider, value: number, set: (to: number) => void): unknown {
  const { label, least, most, step = 1, show = signed } = own;
  return html`<label class="slider">
    ${label}
    <input
      type="range"
      name=${key}
      min=${least}
      max=${most}
      step=${step}
      .value=${String(value)}
      @input=${(event: Event) => set(Number(textOf(event)))}
    >
    <span class="reading">${show(value)}</span>
  </label>`;
}

function linkField(reader: Reader): TemplateResult {
  const choose = (event: Event): Promise<void> => reader.choose(textOf(event).trim() || undefined);
  const reset = html`<span class="muted">The text describes ${reader.script.link}.</span>
    <button class="quiet" @click=${() => reader.choose(undefined)}>Back to the example</button>`;
  return html`<span>
    <label>
      Link
      <input name="link" list="links" size="11" .value=${reader.text} @change=${choose}>
    </label>
    ${reader.chosen === undefined ? nothing : reset}
  </span>`;
}

/** The list that every field for a link offers. A page or an element needs it once. */
export const suggestions = html`<datalist id="links">
  ${SUGGESTIONS.map((name) => html`<option value=${name}></option>`)}
</datalist>`;

/** One figure's choices, and what it has computed. Both last as long as its link does. */
export class Desk {
  /** Those asked for in this drawing, by key. */
  readonly controls = new Map<string, unknown>();
  readonly host: ReactiveControllerHost & HTMLElement;
  #reader: Reader;
  #values = new Map<string, unknown>();
  #kept = new Map<string, unknown>();

  constructor(host: ReactiveControllerHost & HTMLElement, reader: Reader) {
    this.host = host;
    this.#reader = reader;
  }

  get n(): number {
    const reader = this.#reader;
    const own = { label: m`N`, usual: reader.n, least: LEAST_N, most: reader.script.mostN };
    this.controls.set(
      "n",
      sliderView("n", own, reader.n, (n) => reader.setN(n)),
    );
    return reader.n;
  }

  get link(): Link {
    return this.#shown.link;
  }

  get subject(): Subject {
    return this.#shown.subject;
  }

  get #shown(): Shown {
    this.controls.set("link", linkField(this.#reader));
    return present(this.#reader.shown, "a link before a figure is drawn");
  }

  get<T>(key: string, usual: T): T {
    return (this.#values.get(key) as T | undefined) ?? usual;
  }

  set(key: string, value: unknown): void {
    this.#values.set(key, value);
    this.host.requestUpdate();
  }

  /** Makes something once for each `key`. */
  keep<T>(key: string, make: () => T): T {
    if (!this.#kept.has(key)) this.#kept.set(key, make());
    return this.#kept.get(key) as T;
  }

  /** A link that is not the reader's to choose. */
  example(text: string): Shown {
    return this.keep(`example ${text}`, () => shown(linkOf(text)));
  }

  /** For a figure that is a part of the explorer. It is drawn again as the session changes. */
  session(text: string, view: Partial<View> = {}): Session {
    return this.keep(`session ${text}`, () => {
      const session = new Session();
      session.listen(() => this.host.requestUpdate());
      queueMicrotask(() => void session.open(text, view));
      return session;
    });
  }

  /** Refuses a state sum that is too long for a live figure. */
  checkTerms(link: Link, ...shadings: Which[]): void {
    const { n } = this;
    const free = Math.max(...shadings.map((which) => link.shading(which).spins - 1));
    if (n ** free <= MOST_TERMS) return;
    throw linkError(
      `This state sum has ${(n ** free).toLocaleString("en")} terms, and the figure adds up to ` +
        "100,000. Choose a smaller N or link.",
    );
  }

  slider(key: string, own: Slider): number {
    const value = Math.max(own.least, Math.min(own.most, this.get(key, own.usual)));
    this.controls.set(
      key,
      sliderView(key, own, value, (to) => this.set(key, to)),
    );
    return value;
  }

  /** A row of buttons, whose accessible name is `key`. */
  choice<T>(key: string, usual: T, options: [value: T, text: string][]): T {
    const value = this.get(key, usual);
    this.controls.set(
      key,
      choice(key, value, options, (chosen) => this.set(key, chosen)),
    );
    return value;
  }

  button(label: string, act: () => void): void {
    this.controls.set(label, html`<button @click=${act}>${label}</button>`);
  }

  shading(): Which {
    return this.choice<Which>("Shading", 0, [
      [0, "Shading A"],
      [1, "Shading B"],
    ]);
  }
}
