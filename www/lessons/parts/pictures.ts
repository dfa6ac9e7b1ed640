// Diagrams in figures, and the ways to lay them out.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Camera } from "../../lib/document.ts";
import "../../components/diagram.ts";
import type { Subject } from "../../engine/subject.ts";
import type { Link } from "../../lib/link.ts";
import type { PictureOptions, Point, Which } from "../../lib/picture.ts";

/** Lighter than the explorer's, as these pictures are smaller. */
const WEIGHT = 0.85;

export function caption(content: unknown): TemplateResult {
  return html`<p class="caption">${content}</p>`;
}

/** Things side by side, for as long as they fit. */
export function row(...items: unknown[]): TemplateResult {
  return html`<div class="row">${items}</div>`;
}

export function captioned(content: unknown, words: unknown): TemplateResult {
  return html`<div>${content}${words ? caption(words) : nothing}</div>`;
}

/** Some lines, one under another. */
export function lines(...items: unknown[]): TemplateResult[] {
  return items.map((item) => html`<span class="line">${item}</span>`);
}

export function diagram(
  subject: Subject,
  options: PictureOptions = {},
  overlay?: (scale: number) => unknown,
  camera?: Camera,
): TemplateResult {
  return html`<pk-diagram
    .subject=${subject}
    .options=${{ weight: WEIGHT, ...options }}
    .overlay=${overlay}
    .camera=${camera}
  ></pk-diagram>`;
}

export function picture(subject: Subject, words?: unknown, options: PictureOptions = {}): unknown {
  return captioned(diagram(subject, options), words);
}

/** A spin, or any small number, on a disc of its own colour. */
export function numbered([x, y]: Point, value: number, radius: number): SVGTemplateResult {
  return svg`
    <circle class="f-strand${value % 6}" cx=${x} cy=${y} r=${radius}></circle>
    <text class="centred f-paper" x=${x} y=${y} font-size=${1.35 * radius}>${value}</text>
  `;
}

/** A part of a drawing that acts as a button, for pointer and keyboard. */
export function pressable(label: string, act: () => void, content: unknown): SVGTemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    act();
  };
  return svg`<g role="button" tabindex="0" aria-label=${label} @click=${act} @keydown=${onKey}>
    ${content}
  </g>`;
}

/** The number in a data attribute of what was clicked. */
export function clicked(event: Event, kind: "face" | "crossing"): number | undefined {
  const text = (event.target as Element).closest<SVGElement>(`[data-${kind}]`)?.dataset[kind];
  return text === undefined ? undefined : Number(text);
}

/** The shading with fewer spins. */
export function smallerShading(link: Link): Which {
  return link.shading(1).spins < link.shading(0).spins ? 1 : 0;
}
