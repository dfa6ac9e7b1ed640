// Pointing at things inside a component, by pointer or by focus. An element with a `data-tip` gets
// a tooltip. A face, a crossing or an entry of a matrix is highlighted with its counterparts, by
// the class `lit`, and is explained in every element of the class `pointed`.
//
// The elements are changed directly and nothing is rendered again, so pointing costs little.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { captionOf } from "./captions.ts";
import {
  type Counterparts,
  counterpartsOf,
  type EntryTest,
  findPointed,
  type Graphs,
  type Pointed,
  parseEntry,
} from "./counterparts.ts";
import type { SolidView } from "./space/solid.ts";
import type { Sparsity } from "./sparsity.ts";
import { Tooltip } from "./tooltip.ts";

/** What can be highlighted. The numbers in a moving picture are out of date, so it is left out. */
const NUMBERED = ":is([data-face], [data-crossing], [data-entry]):not([data-moving] *)";
const POINTABLE = `${NUMBERED}, [data-pointed]`;

function showsEntry({ dataset }: HTMLElement, hasEntry: EntryTest): boolean {
  if (!dataset.entry) return false;

  const { rowFace, columnFace } = parseEntry(dataset.entry);
  return hasEntry(rowFace, columnFace);
}

/** Highlights the counterparts within `scope`, and returns them. */
function light(pointed: Pointed, scope: Element): Counterparts {
  const counterparts = counterpartsOf(pointed);
  const { faces, crossings, hasEntry } = counterparts;
  for (const element of scope.querySelectorAll<HTMLElement>(NUMBERED)) {
    // Lighting the four faces round a crossing would hide it, so only their vertices are lit.
    const hidesCrossing = pointed.kind === "crossing" && element.matches(".face");
    const asFace = faces.includes(Number(element.dataset.face)) && !hidesCrossing;
    const asCrossing = crossings.includes(Number(element.dataset.crossing));
    if (asFace || asCrossing || showsEntry(element, hasEntry)) element.classList.add("lit");
  }
  return counterparts;
}

export class Pointing implements ReactiveController {
  #host: HTMLElement;
  #graphs: () => Graphs;
  #tooltip: Tooltip;
  /** The data attributes of what is highlighted, as text; empty if nothing is. */
  #litKey = "";

  /** `graphs` gives the signed graphs of the link that the host shows at the time. */
  constructor(host: ReactiveControllerHost & HTMLElement, graphs: () => Graphs) {
    this.#host = host;
    this.#graphs = graphs;
    this.#tooltip = new Tooltip(host);
    host.addController(this);

    // The keyboard's cursor sends `pk-point` from the crossing that it visits.
    for (const type of ["pointerdown", "focusin", "pk-point"]) {
      host.addEventListener(type, (event) => this.#pointAt(event.target as Element));
    }
    // After `pk-painted`, what was pointed at may be gone or have another number.
    for (const type of ["focusout", "pk-painted"]) {
      host.addEventListener(type, () => this.#clear());
    }
    host.addEventListener("pointermove", (event) => this.#onMove(event));
    host.addEventListener("pointerleave", (event) => this.#onLeave(event));
    host.addEventListener("keydown", (event) => this.#onKey(event));
  }

  hostDisconnected(): void {
    this.#clear();
  }

  #onMove(event: PointerEvent): void {
    // With a button held the pointer is dragging, and what it passes over is not meant.
    if (event.buttons) this.#clear();
    else this.#pointAt(event.target as Element);
  }

  #onLeave(event: PointerEvent): void {
    // A finger leaves as soon as it is lifted, and what it pointed at should stay lit.
    if (event.pointerType !== "touch") this.#clear();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key === "Escape") this.#clear();
  }

  #clear(): void {
    this.#pointAt(undefined);
  }

  #pointAt(target: Element | undefined): void {
    this.#tooltip.explain(target?.closest<HTMLElement>("[data-tip]") ?? undefined);

    const data = target?.closest<HTMLElement>(POINTABLE)?.dataset;
    const key = data ? JSON.stringify(data) : "";
    if (key === this.#litKey) return;
    this.#litKey = key;

    // The numbers mean something only within one diagram, so each other one has a `data-scope`.
    const scope = target?.closest("[data-scope]") ?? this.#host;
    this.#highlight(data && findPointed(data, this.#graphs()), scope);
  }

  #highlight(pointed: Pointed | undefined, scope: Element): void {
    const host = this.#host;
    for (const element of host.querySelectorAll(".lit")) element.classList.remove("lit");

    // Canvases have no elements to light, and are told what to.
    const lit = pointed && light(pointed, scope);
    for (const matrix of host.querySelectorAll<Sparsity>("pk-sparsity")) matrix.lit = lit?.hasEntry;
    for (const view of host.querySelectorAll<SolidView>("pk-solid")) view.lit = lit;

    const caption = pointed ? captionOf(pointed) : "";
    for (const element of host.querySelectorAll(".pointed")) element.textContent = caption;
  }
}
