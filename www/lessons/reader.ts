// The link and the N that the figures of one lesson share.
import { describe, linkOf, type Subject } from "../engine/subject.ts";
import { linkError, messageOf } from "../lib/error.ts";
import type { Link } from "../lib/link.ts";
import { parseLink } from "../lib/parse.ts";
import type { Script } from "./script.ts";

/** Figures compute as the reader's hand moves, so their links are small. */
const LARGEST = 16;
export const LEAST_N = 2;

/** A link and its picture, with the same numbers for their crossings. */
export interface Shown {
  link: Link;
  subject: Subject;
}

export function shown(link: Link): Shown {
  const picture = link.picture();
  return { link: linkOf(picture), subject: describe(picture) };
}

/** It sends `change` when a choice is made or refused. */
export class Reader extends EventTarget {
  readonly script: Script;
  /** The link that the reader has chosen in place of the lesson's, if any. */
  chosen: string | undefined;
  /** Undefined until a first link has been read. */
  shown: Shown | undefined;
  /** Why the last link that was asked for is not the one shown. */
  problem: string | undefined;
  n: number;
  /** Counts the links asked for, so that a slow one cannot overwrite a later one. */
  #asked = 0;

  constructor(script: Script) {
    super();
    this.script = script;
    this.n = script.n;
  }

  get text(): string {
    return this.chosen ?? this.script.link;
  }

  /** An N out of range is brought into it, and anything else gives the lesson's own. */
  setN(n: number): void {
    this.n = Math.max(LEAST_N, Math.min(this.script.mostN, Math.round(n) || this.script.n));
    this.#tell();
  }

  /** With no text, goes back to the lesson's link. That also stands in for a first that fails. */
  async choose(text: string | undefined): Promise<void> {
    const ticket = ++this.#asked;
    try {
      const link = await parseLink(text ?? this.script.link);
      if (Math.max(link.crossings, link.components) > LARGEST) {
        throw linkError(
          `Lessons take links of up to ${LARGEST} crossings. The explorer takes far larger ones.`,
        );
      }
      if (ticket !== this.#asked) return;
      Object.assign(this, { shown: shown(link), chosen: text, problem: undefined });
    } catch (error) {
      if (ticket !== this.#asked) return;
      if (!this.shown && text !== undefined) await this.choose(undefined);
      this.problem = messageOf(error);
    }
    this.#tell();
  }

  #tell(): void {
    this.dispatchEvent(new Event("change"));
  }
}
