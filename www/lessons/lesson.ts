// What a lesson is, and what it is given to work with.
import { html, type TemplateResult } from "lit";
import { choice, textOf } from "../components/base.ts";
import { signed } from "../components/math.ts";
import { describe, linkOf, type Subject } from "../engine/subject.ts";
import { linkError } from "../lib/error.ts";
import type { Link } from "../lib/link.ts";
import type { Which } from "../lib/picture.ts";

export interface Lesson {
  title: string;
  summary: string;
  /** The link that it opens on. */
  link: string;
  /** The N that it opens on and the largest that it offers; none if N plays no part. */
  n?: [usual: number, most: number];
  /** A name from each piece of the catalogue that its examples need. */
  tables?: string[];
  /** Whether the link is not the reader’s to choose. */
  fixedLink?: true;
  /**
   * Its sections, each a step of a presentation. They are made one by one, so that a refusal spoils
   * only its own.
   */
  sections: (desk: Desk) => [title: string, content: () => unknown][];
  task: string;
}

/** A link and its picture, with the same numbers for their crossings. */
export interface Shown {
  link: Link;
  subject: Subject;
}

/** The most terms that a lesson adds up within a frame. */
const TERMS = 100_000;

export function shown(link: Link): Shown {
  const picture = link.picture();
  return { link: linkOf(picture), subject: describe(picture) };
}

/** The reader's choices in one lesson. */
export class Desk {
  readonly link: Link;
  readonly subject: Subject;
  n: number;
  #values: Map<string, unknown>;
  #kept = new Map<string, unknown>();
  #changed: () => void;

  constructor({ link, subject }: Shown, n: number, changed: () => void) {
    [this.link, this.subject, this.n, this.#changed, this.#values] = [
      link,
      subject,
      n,
      changed,
      new Map(),
    ];
  }

  get<T>(key: string, usual: T): T {
    return (this.#values.get(key) as T | undefined) ?? usual;
  }

  set(key: string, value: unknown): void {
    this.#values.set(key, value);
    this.#changed();
  }

  /** Makes something once for each `key`. */
  keep<T>(key: string, make: () => T): T {
    if (!this.#kept.has(key)) this.#kept.set(key, make());
    return this.#kept.get(key) as T;
  }

  /** Another link, from a name in the small table or a code. */
  other(text: string): Shown {
    return this.keep(`link ${text}`, () => shown(linkOf(text)));
  }

  get smaller(): Which {
    return smallerShading(this.link);
  }

  /** Refuses a state sum that is too long for a live figure. */
  checkTerms(...shadings: Which[]): void {
    const free = Math.max(...shadings.map((which) => this.link.shading(which).spins - 1));
    if (this.n ** free > TERMS)
      throw linkError(
        `This state sum has ${this.n}^${free} terms, and the figure adds up to 100,000. ` +
          "Choose a smaller N or link.",
      );
  }

  /** A slider and its value. */
  slider(
    key: string,
    label: unknown,
    usual: number,
    [least, most, step = 1]: [number, number, number?],
    show = signed,
  ): [number, TemplateResult] {
    const value = Math.max(least, Math.min(most, this.get(key, usual)));
    return [
      value,
      html`
        <label class="slider">
          ${label}
          <input
            type="range"
            name=${key}
            min=${least}
            max=${most}
            step=${step}
            .value=${String(value)}
            @input=${(event: Event) => this.set(key, Number(textOf(event)))}
          >
          <span class="reading">${show(value)}</span>
        </label>
      `,
    ];
  }

  /** A row of buttons and the one chosen. */
  choice<T>(key: string, usual: T, options: [T, string][]): [T, TemplateResult] {
    const value = this.get(key, usual);
    return [value, choice(key, value, options, (chosen) => this.set(key, chosen))];
  }

  shading(usual: Which = 0): [Which, TemplateResult] {
    return this.choice<Which>("Shading", usual, [
      [0, "Shading A"],
      [1, "Shading B"],
    ]);
  }
}

/** The shading with fewer spins. */
export function smallerShading(link: Link): Which {
  return link.shading(1).spins < link.shading(0).spins ? 1 : 0;
}
