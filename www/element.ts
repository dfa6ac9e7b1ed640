// <potts-knot>: the explorer's workbench for other people's pages. This file is only the shell; the rest loads when
// the first element comes into view.
import type { Figure } from "./embedding/figure.ts";
import { followTheme } from "./embedding/theme.ts";
import type { KnotDocument } from "./lib/document.ts";

export interface PottsKnotChange {
  /** The oriented Gauss code of the link as it is now, which `parseLink` reads; null if the drawing is empty. */
  link: string | null;
  crossings: number;
  components: number;
  writhe: number;
  shading: 0 | 1 | "both";
  /** The picture and the view. As JSON, it can be given back as the `link` attribute. */
  document: KnotDocument;
}

export interface PottsKnotEvents extends Omit<HTMLElementEventMap, "change"> {
  change: CustomEvent<PottsKnotChange>;
}

const TEXTS = ["link", "shading", "graph", "panels", "n", "plot", "theme"] as const;

// A site generator may import this module in Node, where it does nothing.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

export class PottsKnot extends Base {
  static readonly observedAttributes: readonly string[] = [...TEXTS, "editable"];

  // Each of these is its attribute, or null without one.
  /** A name, a code, a document or a share link. */
  declare link: string | null;
  /** `0`, `1` or `both`. */
  declare shading: string | null;
  /** `over`, `alone` or `off`. */
  declare graph: string | null;
  /** Any of `diagram graph matrix formula plot`. */
  declare panels: string | null;
  /** The range of N, such as `1..24`. */
  declare n: string | null;
  /** `parts`, `polar`, `plane` or `table`. */
  declare plot: string | null;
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
    sheet.replaceSync(":host{display:block;min-height:1px}:host([hidden]){display:none}");
    this.#root.adoptedStyleSheets = [sheet];
  }

  get editable(): boolean {
    return this.hasAttribute("editable");
  }

  set editable(value: boolean) {
    this.toggleAttribute("editable", !!value);
  }

  connectedCallback(): void {
    // Properties set before the element was defined would hide its own.
    for (const name of PottsKnot.observedAttributes.filter((name) => Object.hasOwn(this, name))) {
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && void this.#wake(),
      { rootMargin: "200px" },
    );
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

  async #wake(): Promise<void> {
    this.#observer?.disconnect();
    try {
      const { Figure } = await import("./embedding/figure.ts");
      if (!this.isConnected) return;
      this.#figure ??= new Figure(this, this.#root);
      this.#stopFollowing ??= followTheme(this, this.#figure.setHostDark);
    } catch (error) {
      this.#root.append(
        Object.assign(document.createElement("p"), {
          role: "alert",
          textContent: `The knot figure could not be loaded: ${error}`,
        }),
      );
    }
  }
}

for (const name of TEXTS) {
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
