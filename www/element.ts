// <potts-knot>: the explorer's workbench for other people's pages. This file is only the shell; the
// rest loads when the first element comes into view.
import type { PottsKnotChange } from "./embedding/change.ts";
import type { Figure } from "./embedding/figure.ts";
import { followTheme } from "./embedding/theme.ts";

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

/** An empty element has a height, or it could never be seen to come into view. */
const SHELL_STYLES = `
  :host { display: block; min-height: 1px }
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
  #observer: IntersectionObserver | undefined;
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
    this.#observer = new IntersectionObserver(wakeIfSeen, { rootMargin: WAKING_MARGIN });
    this.#observer.observe(this);
  }

  disconnectedCallback(): void {
    this.#observer?.disconnect();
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
    this.#observer?.disconnect();
    // The wasm is asked for beside the figure's own code. If that fails, so does the import below.
    import("./lib/warm.ts").then(({ warmUp }) => warmUp()).catch(() => {});
    try {
      const { Figure } = await import("./embedding/figure.ts");
      if (!this.isConnected) return;
      this.#figure ??= new Figure(this, this.#root);
      this.#stopFollowing ??= followTheme(this, this.#figure.setHostDark);
    } catch (error) {
      const message = document.createElement("p");
      message.role = "alert";
      message.textContent = `The knot figure could not be loaded: ${error}`;
      this.#root.append(message);
    }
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
