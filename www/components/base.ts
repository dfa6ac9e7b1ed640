// What all components share: their base classes, and a few small controls. Components render into
// the light DOM, so that one style sheet and one set of parts serve the explorer and the embedded
// element alike.
import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Computed } from "../engine/computed.ts";
import type { Session } from "../state/session.ts";

/** How long a button says "Copied": enough to be read, before its own label is missed. */
const COPIED_MS = 1400;

export class Component extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Sends an event up to the components that hold this one. */
  protected emit<T>(type: string, detail?: T): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }
}

/** A component that is drawn again when its session changes. */
export class SessionView extends Component {
  static override properties = inputs("session");
  /** It must be set before the component is connected. */
  declare session: Session;

  #stopListening: (() => void) | undefined;

  /** What of the session it depends on. A change that leaves all these identical is ignored. */
  protected relevant(): unknown[] {
    // A new object is identical to no earlier one, so by default every change counts.
    return [{}];
  }

  override connectedCallback(): void {
    super.connectedCallback();

    let known = this.relevant();
    this.#stopListening = this.session.listen(() => {
      const current = this.relevant();
      if (current.some((value, index) => value !== known[index])) this.requestUpdate();
      known = current;
    });

    // The session may have changed while this was not listening.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
  }
}

/** Declares reactive properties that have no attributes. */
export function inputs(...names: string[]): PropertyDeclarations {
  return Object.fromEntries(names.map((name) => [name, { attribute: false }]));
}

/** Defines an element, unless another copy of the package on this page has done so. */
export function define(name: string, component: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, component);
}

/** `progress` runs from 0 to 1. At 0 the bar shows only that work is going on. */
export function progressBar(label: string, progress: number, cancel: () => void): TemplateResult {
  const bar =
    progress > 0
      ? html`<progress aria-label=${label} .value=${progress}></progress>`
      : html`<progress aria-label=${label}></progress>`;
  const button = html`<button @click=${cancel}>Cancel</button>`;
  return html`<span class="progress">${label}… ${bar}${button}</span>`;
}

/** The progress, refusal or cancellation of a computation; nothing once it has succeeded. */
export function status<T>(task: Computed<T>, label = "Computing"): TemplateResult | typeof nothing {
  if (task.pending) return progressBar(label, task.progress, task.cancel);
  if (task.cancelled) {
    const button = html`<button @click=${task.retry}>Compute</button>`;
    return html`<span class="muted">Cancelled. ${button}</span>`;
  }
  if (!task.error) return nothing;
  const retry = task.mayPass ? html`<button @click=${task.retry}>Try again</button>` : nothing;
  return html`<span class="muted refusal">${task.error} ${retry}</span>`;
}

/** One button of a `chooser`. */
export interface Option<T> {
  value: T;
  text: string;
  /** What it says on hover or focus. */
  tip?: string;
}

/** A row of buttons, of which the one with the `current` value is on. */
export function chooser<T>(
  label: string,
  current: T,
  options: Option<T>[],
  choose: (value: T) => void,
): TemplateResult {
  const button = ({ value, text, tip }: Option<T>): TemplateResult => {
    const chooseThis = (): void => choose(value);
    return html`<button
      aria-pressed=${value === current}
      data-tip=${tip ?? nothing}
      @click=${chooseThis}
    >${text}</button>`;
  };
  return html`<span class="choice" role="group" aria-label=${label}>${options.map(button)}</span>`;
}

/** A `chooser` whose options are given as tuples. */
export function choice<T>(
  label: string,
  current: T,
  options: [value: T, text: string, tip?: string][],
  choose: (value: T) => void,
): TemplateResult {
  const named = options.map(([value, text, tip]): Option<T> => ({ value, text, tip }));
  return chooser(label, current, named, choose);
}

/** The text of the field that an event came from. */
export function textOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

/** Whether the user has asked for no animation. */
export function reducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** Copies to the clipboard, and says so on the button. If that is refused, it shows the text. */
export async function copy(event: Event, text: string | Promise<string>): Promise<void> {
  // An event forgets its current target as soon as anything is awaited.
  const button = event.currentTarget as HTMLElement;
  try {
    await navigator.clipboard.writeText(await text);
    button.dataset.done = "Copied";
  } catch {
    prompt("Copy this text:", await text);
  }
  setTimeout(() => delete button.dataset.done, COPIED_MS);
}
