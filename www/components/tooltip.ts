// The tooltip that shows an element's `data-tip`. It is a popover, so that no box can clip it.
import { present } from "../lib/assert.ts";
import { clamp } from "./numbers.ts";

/** The room between the tooltip and its element, and the window's edge, in pixels. */
const GAP = 6;

export class Tooltip {
  #host: HTMLElement;
  #tip = document.createElement("div");
  #explained: HTMLElement | undefined;

  /** The tooltip is put inside `host`, where the style sheet reaches it. */
  constructor(host: HTMLElement) {
    this.#host = host;
    this.#tip.className = "tip";
    this.#tip.popover = "manual";
    this.#tip.id = "pk-tip";
    this.#tip.role = "tooltip";
  }

  /** Shows the tip of an element in place of any other, or hides it if there is no element. */
  explain(element: HTMLElement | undefined): void {
    if (element === this.#explained) return;

    this.#explained?.removeAttribute("aria-describedby");
    this.#tip.remove();
    this.#explained = element;
    if (element) this.#show(element);
  }

  #show(element: HTMLElement): void {
    this.#tip.textContent = present(element.dataset.tip, "an element that has a tip");
    // All that lies outside a modal dialog is hidden from screen readers.
    const parent = element.closest("dialog") ?? this.#host;
    parent.append(this.#tip);
    element.setAttribute("aria-describedby", this.#tip.id);

    // It has no size until it is shown.
    this.#tip.showPopover();
    this.#placeBy(element.getBoundingClientRect());
  }

  /** Centres the tooltip below a box, or above it if there is no room, and within the window. */
  #placeBy(box: DOMRect): void {
    const { width, height } = this.#tip.getBoundingClientRect();

    const centred = box.x + (box.width - width) / 2;
    const left = clamp(centred, GAP, document.documentElement.clientWidth - width - GAP);
    this.#tip.style.left = `${left}px`;

    const fitsBelow = box.bottom + height + 2 * GAP <= innerHeight;
    const top = fitsBelow ? box.bottom + GAP : box.top - height - GAP;
    this.#tip.style.top = `${top}px`;
  }
}
