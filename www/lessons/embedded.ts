// One figure of the course on its own, inside a <potts-knot figure="…">.
import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { linkError } from "../lib/error.ts";
import { ready } from "../lib/load.ts";
import { suggestions } from "./desk.ts";
import { lessonSheet } from "./figure.ts";
import { LEAST_N, Reader } from "./reader.ts";
import { lessonWith } from "./syllabus.ts";

/** How much of a bad value a message quotes. */
const QUOTED = 60;

/** What the element shows, given its attributes. A bad one is named in a `LinkError`. */
export async function lessonFigure(host: Element, root: ShadowRoot): Promise<TemplateResult> {
  const name = host.getAttribute("figure")?.trim() ?? "";
  const lesson = lessonWith(name);
  if (!lesson) throw linkError(`The lessons have no figure="${name.slice(0, QUOTED)}".`);

  // A failed download must not be taken for a fault in the link.
  await ready();
  const reader = new Reader(lesson);
  const given = host.getAttribute("n");
  const n = Number(given ?? lesson.n);
  reader.setN(n);
  if (reader.n !== n) {
    throw linkError(
      `The attribute n="${given?.slice(0, QUOTED)}" should be a whole number from ${LEAST_N} to ` +
        `${lesson.mostN} for this figure.`,
    );
  }

  await reader.choose(host.getAttribute("link") ?? undefined);
  if (reader.problem) throw linkError(reader.problem);
  if (!root.adoptedStyleSheets.includes(lessonSheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, lessonSheet];
  }
  const figure = html`<pk-figure .name=${name} .reader=${reader}></pk-figure>`;
  return html`<div class="lesson">${keyed(reader, figure)}${suggestions}</div>`;
}
