// A button that opens a small panel of further controls. The panel is a popover, so no box clips
// it, and Escape or a press elsewhere closes it.
import { html, nothing, type TemplateResult } from "lit";
import { clamp } from "./numbers.ts";

/** The room between the panel and its button, and the window's edge, in pixels. */
const GAP = 6;

export interface Menu {
  /** Different for each menu of a page or an element. */
  id: string;
  /** The button's accessible name, and what it shows if that is something else. */
  label: string;
  face?: unknown;
  /** Whether something in it is in effect. */
  isOn?: boolean;
  /** Whether it stays open when one of its buttons is pressed. */
  stays?: boolean;
}

/** Puts the panel under its button's right end, or above it if there is no room. */
function place(panel: HTMLElement): void {
  const button = panel.previousElementSibling?.getBoundingClientRect();
  if (!button) return;
  const { width, height } = panel.getBoundingClientRect();
  const mostLeft = document.documentElement.clientWidth - width - GAP;
  const fitsBelow = button.bottom + height + 2 * GAP <= innerHeight;
  const top = fitsBelow ? button.bottom + GAP : button.top - height - GAP;
  panel.style.left = `${clamp(button.right - width, GAP, mostLeft)}px`;
  // The button may have been scrolled out of sight since the panel opened.
  panel.style.top = `${clamp(top, GAP, innerHeight - height - GAP)}px`;
}

/** Places a panel as it opens, and whenever its size changes: its content may come later. */
function keepPlaced({ currentTarget, newState }: ToggleEvent): void {
  if (newState !== "open") return;
  const panel = currentTarget as HTMLElement;
  const observer = new ResizeObserver(() => place(panel));
  observer.observe(panel);
  panel.addEventListener("beforetoggle", () => observer.disconnect(), { once: true });
}

function closeOnChoice({ target, currentTarget }: Event): void {
  if ((target as Element).closest("button, a")) (currentTarget as HTMLElement).hidePopover();
}

export function menu({ id, label, face, isOn, stays }: Menu, content: unknown): TemplateResult {
  return html`
    <button class="opener" popovertarget=${id} aria-label=${label} ?data-on=${isOn}>
      ${face ?? label}
    </button>
    <div
      class="menu"
      id=${id}
      popover
      role="group"
      aria-label=${label}
      @beforetoggle=${keepPlaced}
      @click=${stays ? nothing : closeOnChoice}
    >${content}</div>
  `;
}
