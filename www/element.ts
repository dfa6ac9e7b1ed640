// <potts-knot>: the explorer's workbench for other people's pages. This file is only the shell; the
// rest loads when the first element wakes.
import type { PottsKnotChange } from "./embedding/change.ts";
import type { Figure } from "./embedding/figure.ts";
import { loadFigure } from "./embedding/load.ts";
import { followTheme } from "./embedding/theme.ts";
import { wakeLater } from "./embedding/waking.ts";

export type { PottsKnotChange };

export interface PottsKnotEvents extends Omit<HTMLElementEventMap, "change"> {
  change: CustomEvent<PottsKnotChange>;
}

/** The attributes that hold text. Each has a property of the same name. */
const TEXT_ATTRIBUTES = [
  "link",
  "shading",
  "graph",
  "panels",
  "n",
  "plot",
  "surface",
  "figure",
  "theme",
] as const;

/** An element wakes this far before it is scrolled into view, so that it is ready by then. */
const WAKING_MARGIN = "200px";

/** The waits before a failed download is tried again, in ms. Each is twice the last. */
const FIRST_RETRY = 1000;
const LAST_RETRY = 60_000;

/** An empty element has a height, or it could never be seen to come into view. */
const SHELL_STYLES = `
  :host { display: block; min-height: 1px; break-inside: avoid }
  :host([hidden]) { display: none }`;

// A site generator may import this module in Node, where it does nothing.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/**
 * A live figure of one link. Its child content shows until the figure is ready.
 *
 * @example
 * ```html
 * <potts-knot link="3_1" panels="diagram plot">A trefoil.</potts-knot>
 * ```
 */
export class PottsKnot extends Base {
  static readonly observedAttributes: readonly string[] = [...TEXT_ATTRIBUTES, "editable"];

  // Each of these is its attribute, or null without one.
  /** A name, a code, a document or a share link. */
  declare link: string | null;
  /** `0`, `1` or `both`. */
  declare shading: string | null;
  /** `over`, `alone` or `off`. */
  declare graph: string | null;
  /** Any of `diagram space graph matrix formula plot conclusions colourings map`. */
  declare panels: string | null;
  /** The range of N, such as `1..24`. */
  declare n: string | null;
  /** `parts`, `polar`, `plane` or `table`. */
  declare plot: string | null;
  /** `none`, `shading` or `seifert`: what spans the link in the panel `space`. */
  declare surface: string | null;
  /** A figure of the lessons, by its name, to show in place of the panels. */
  declare figure: string | null;
  /** `auto`, `light` or `dark`. */
  declare theme: string | null;

  declare addEventListener: (<K extends keyof PottsKnotEvents>(
    type: K,
    listener: (this: PottsKnot, event: PottsKnotEvents[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement["addEventListener"];

  #root = this.attachShadow({ mode: "open" });
  #figure: Figure | undefined;
  /** Calls off whatever would wake it next. */
  #stopWaiting = (): void => {};
  #failures = 0;
  #stopFollowing: (() => void) | undefined;

  constructor() {
    super();
    this.#root.append(document.createElement("slot"));
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(SHELL_STYLES);
    this.#root.adoptedStyleSheets = [sheet];
  }

  get editable(): boolean {
    return this.hasAttribute("editable");
  }

  set editable(value: boolean) {
    this.toggleAttribute("editable", !!value);
  }

  connectedCallback(): void {
    this.#adoptEarlyProperties();
    const wakeIfSeen = (entries: IntersectionObserverEntry[]): void => {
      if (entries.some((entry) => entry.isIntersecting)) void this.#wake();
    };
    const observer = new IntersectionObserver(wakeIfSeen, { rootMargin: WAKING_MARGIN });
    observer.observe(this);
    const stayAsleep = wakeLater(() => this.#wake());
    this.#stopWaiting = () => {
      observer.disconnect();
      stayAsleep();
    };
  }

  disconnectedCallback(): void {
    this.#stopWaiting();
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (before !== after) this.#figure?.changed(name);
  }

  /** Properties set before the element was defined would hide its own. They are set afresh. */
  #adoptEarlyProperties(): void {
    for (const name of PottsKnot.observedAttributes) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  async #wake(): Promise<void> {
    this.#stopWaiting();
    try {
      const { Figure } = await loadFigure();
      if (!this.isConnected) return;
      this.#figure ??= new Figure(this, this.#root, () => this.#awaitRetry());
      this.#stopFollowing ??= followTheme(this, this.#figure.setHostDark);
      this.#figure.resume();
    } catch (error) {
      console.warn(error);
      this.#awaitRetry();
    }
  }

  /** Shows the author's fallback after a failed download, and tries again ever less often. */
  #awaitRetry(): void {
    this.#stopWaiting();
    const retry = (): Promise<void> => this.#wake();
    const button = Object.assign(document.createElement("button"), { onclick: retry });
    button.append("Try again");
    const note = Object.assign(document.createElement("p"), { role: "status", part: "message" });
    note.append("The live figure could not be loaded. ", button);
    this.#root.replaceChildren(document.createElement("slot"), note);
    if (!this.isConnected) return;

    const timer = setTimeout(retry, Math.min(FIRST_RETRY * 2 ** this.#failures++, LAST_RETRY));
    addEventListener("online", retry);
    this.#stopWaiting = () => {
      clearTimeout(timer);
      removeEventListener("online", retry);
    };
  }
}

for (const name of TEXT_ATTRIBUTES) {
  Object.defineProperty(PottsKnot.prototype, name, {
    get(this: HTMLElement): string | null {
      return this.getAttribute(name);
    },
    set(this: HTMLElement, value: unknown): void {
      if (value === null || value === undefined) this.removeAttribute(name);
      else this.setAttribute(name, String(value));
    },
  });
}

if (globalThis.customElements && !customElements.get("potts-knot"))
  customElements.define("potts-knot", PottsKnot);

declare global {
  interface HTMLElementTagNameMap {
    "potts-knot": PottsKnot;
  }
}
