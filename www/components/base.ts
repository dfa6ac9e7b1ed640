// What all components share. They render into the light DOM, so that one style sheet and one set of parts serve
// the explorer and the embedded element alike.
import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Computed } from "../engine/computed.ts";
import type { Session } from "../state/session.ts";

export class Component extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected emit<T>(type: string, detail?: T): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }
}

/** A component that is drawn again whenever its session changes. */
export class SessionView extends Component {
  static override properties = inputs("session");
  declare session: Session;
  #stop: (() => void) | undefined;

  /** What of the session it depends on; by default, everything. */
  protected relevant(): unknown[] {
    return [{}];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    let known = this.relevant();
    this.#stop = this.session.listen(() => {
      const now = this.relevant();
      if (now.some((value, k) => value !== known[k])) this.requestUpdate();
      known = now;
    });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }
}

/** Reactive properties with no attributes. */
export function inputs(...names: string[]): PropertyDeclarations {
  return Object.fromEntries(names.map((name) => [name, { attribute: false }]));
}

/** Defines an element, unless another copy of the package on this page has done so. */
export function define(name: string, component: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, component);
}

export function progressBar(label: string, progress: number, cancel: () => void): TemplateResult {
  const bar =
    progress > 0
      ? html`<progress aria-label=${label} .value=${progress}></progress>`
      : html`<progress aria-label=${label}></progress>`;
  return html`<span class="progress">${label}… ${bar}<button @click=${cancel}>Cancel</button></span>`;
}

/** The progress, refusal or cancellation of a computation; nothing once it has succeeded. */
export function status<T>(task: Computed<T>, label = "Computing"): TemplateResult | typeof nothing {
  if (task.pending) return progressBar(label, task.progress, task.cancel);
  if (task.cancelled)
    return html`<span class="muted">Cancelled. <button @click=${task.retry}>Compute</button></span>`;
  return task.error ? html`<span class="muted refusal">${task.error}</span>` : nothing;
}

/** A row of buttons of which one is on. */
export function choice<T>(
  label: string,
  current: T,
  options: [T, string, string?][],
  choose: (value: T) => void,
): TemplateResult {
  const button = ([value, text, tip]: [T, string, string?]): TemplateResult =>
    html`<button aria-pressed=${value === current} data-tip=${tip ?? nothing} @click=${() => choose(value)}>${text}</button>`;
  return html`<span class="choice" role="group" aria-label=${label}>${options.map(button)}</span>`;
}

export function textOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function reducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** Copies to the clipboard, and says on the button whether that worked. */
export async function copy(event: Event, text: string | Promise<string>): Promise<void> {
  const button = event.currentTarget as HTMLElement;
  try {
    await navigator.clipboard.writeText(await text);
    button.dataset.done = "Copied";
  } catch {
    prompt("Copy this text:", await text);
  }
  setTimeout(() => delete button.dataset.done, 1400);
}
