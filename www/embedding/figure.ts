// What is inside a <potts-knot> once it has woken: a session and the workbench.
import { html, render } from "lit";
import { typesetName } from "../components/math.ts";
import "../components/workbench.ts";
import type { PottsKnotChange } from "../element.ts";
import { blankDocument, type View } from "../lib/document.ts";
import { messageOf } from "../lib/error.ts";
import { warmUp } from "../lib/warm.ts";
import { Session } from "../state/session.ts";
import { sharedSheet } from "../styles/sheet.ts";
import { readAttributes, type Settings } from "./attributes.ts";

const VIEW_FIELDS: Record<string, (keyof View)[]> = {
  shading: ["shading"],
  graph: ["layers"],
  plot: ["plot"],
  n: ["from", "to"],
};

export class Figure {
  #host: HTMLElement;
  #root: ShadowRoot;
  #box = Object.assign(document.createElement("div"), { className: "pottsknot embedded" });
  #session = new Session();
  #settings: Settings | undefined;
  #problem: string | undefined;
  #changed = new Set<string>();
  #hostDark = false;
  /** The picture and shading that the host knows of. None while the host itself is setting them. */
  #announced: [unknown, unknown] | undefined;
  #loading = 0;

  constructor(host: HTMLElement, root: ShadowRoot) {
    [this.#host, this.#root] = [host, root];
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sharedSheet];
    this.#box.part.add("figure");
    // Keys that the figure has used are not also the host's shortcuts.
    this.#box.addEventListener(
      "keydown",
      (event) =>
        (event.defaultPrevented || event.target instanceof HTMLInputElement) &&
        event.stopPropagation(),
    );
    this.#session.listen((change) => change !== "passing" && this.#announce());
    warmUp();
    this.changed("link");
  }

  setHostDark = (dark: boolean): void => {
    this.#hostDark = dark;
    const theme = this.#settings?.theme ?? "auto";
    this.#box.style.colorScheme = theme === "auto" ? (dark ? "dark" : "light") : theme;
  };

  /** Attributes set together are applied together. */
  changed(attribute: string): void {
    if (this.#changed.size === 0) queueMicrotask(() => void this.#apply());
    this.#changed.add(attribute);
  }

  async #apply(): Promise<void> {
    const [session, changed, link] = [
      this.#session,
      [...this.#changed],
      this.#host.getAttribute("link"),
    ];
    const reload = changed.includes("link") || this.#problem !== undefined;
    const ticket = reload ? ++this.#loading : this.#loading;
    this.#changed.clear();
    this.#announced = undefined;
    try {
      this.#settings = readAttributes(this.#host);
      const wanted = { ...blankDocument().view, ...this.#settings.view };
      session.setView(
        Object.fromEntries(
          changed.flatMap((name) => VIEW_FIELDS[name] ?? []).map((field) => [field, wanted[field]]),
        ),
      );
      if (link === null && !this.#host.hasAttribute("editable"))
        throw new Error('Say which link to show, as in link="3_1".');
      if (reload && link === null) session.clear();
      else if (reload && link !== null && !(await session.open(link, this.#settings.view)))
        throw new Error(session.notice?.text);
      if (ticket === this.#loading) this.#problem = undefined;
    } catch (error) {
      if (ticket === this.#loading) this.#problem = messageOf(error);
    }
    if (ticket !== this.#loading) return;
    this.#announced = [session.document.picture, session.view.shading];
    this.#render();
  }

  #announce(): void {
    const { document, subject } = this.#session.state;
    const [known, { shading }] = [this.#announced, document.view];
    if (!known) return;
    this.#render();
    this.#announced = [document.picture, shading];
    if (known[0] === document.picture && known[1] === shading) return;
    const { crossings = 0, components = 0, writhe = 0 } = subject ?? {};
    const link = subject?.key.replace(/( \d+:\d+)+$/, "") ?? null;
    const detail: PottsKnotChange = {
      link,
      crossings,
      components,
      writhe,
      shading,
      document: structuredClone(document),
    };
    this.#host.dispatchEvent(new CustomEvent("change", { detail, bubbles: true }));
  }

  #render(): void {
    const session = this.#session;
    const heading = html`<span class="title" part="title">${typesetName(session.document.title)}</span>`;
    const workbench = html`<pk-workbench .session=${session} .panels=${this.#settings?.panels} .editable=${this.#host.hasAttribute("editable")}
      .embedded=${true} .heading=${heading} .weight=${0.8}></pk-workbench>`;
    render(
      this.#problem === undefined
        ? workbench
        : html`<p class="notice error" part="message" role="alert">${this.#problem}</p>`,
      this.#box,
    );
    this.setHostDark(this.#hostDark);
    if (!this.#box.parentNode) this.#root.replaceChildren(this.#box);
  }
}
