// What is inside a <potts-knot> once it has woken: a session and the workbench.
//
// Changes come from two sides. The host page sets attributes, which are applied to the session and
// must send no event. The reader edits the picture or the shading, which is announced to the host.
import { html, render, type TemplateResult } from "lit";
import { typesetName } from "../components/math.ts";
import "../components/workbench.ts";
import { blankDocument, type KnotDocument, type View } from "../lib/document.ts";
import { isLinkError, linkError, messageOf } from "../lib/error.ts";
import { Session } from "../state/session.ts";
import { sharedSheet } from "../styles/sheet.ts";
import { readAttributes, type Settings } from "./attributes.ts";
import type { PottsKnotChange } from "./change.ts";

/** The fields of the view that each attribute decides. */
const VIEW_FIELDS: Record<string, (keyof View)[]> = {
  shading: ["shading"],
  graph: ["layers"],
  plot: ["plot"],
  n: ["from", "to"],
  panels: ["space"],
  surface: ["space"],
};

/** Lines are a little lighter than in the explorer, to sit well beside running text. */
const LINE_WEIGHT = 0.8;

/** The things whose change is an event. */
interface Announced {
  picture: KnotDocument["picture"];
  shading: View["shading"];
}

/** Keys that the figure has used are not also the host's shortcuts. */
function keepUsedKeys(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.target instanceof HTMLInputElement) event.stopPropagation();
}

export class Figure {
  #host: HTMLElement;
  #root: ShadowRoot;
  #box = document.createElement("div");
  #session = new Session();
  #settings: Settings | undefined;
  /** Why the attributes give no figure, if they do not. */
  #problem: string | undefined;
  /** A figure of the lessons, if that is shown in place of the workbench. */
  #lesson: TemplateResult | undefined;
  /** The attributes that have changed and are not applied yet. */
  #changed = new Set<string>();
  #isHostDark = false;
  /** What the host knows of. None while the host itself is setting it. */
  #announced: Announced | undefined;
  /** Counts the links asked for, so that a slow one cannot overwrite a later one. */
  #loads = 0;

  /** Whether a download has failed, so that the shell shows the author's fallback. */
  #isStalled = false;
  #onStall: () => void;

  /** A cached shell of an earlier version may call this, and the other public members. */
  constructor(host: HTMLElement, root: ShadowRoot, onStall: () => void) {
    this.#onStall = onStall;
    this.#host = host;
    this.#root = root;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sharedSheet];
    this.#box.className = "pottsknot embedded";
    this.#box.part.add("figure");
    this.#box.addEventListener("keydown", keepUsedKeys);
    this.#session.listen((change) => {
      if (change !== "passing") this.#announce();
    });
    this.changed("link");
  }

  setHostDark = (isDark: boolean): void => {
    this.#isHostDark = isDark;
    this.#applyTheme();
  };

  /** Tries again, if a download has failed. */
  resume(): void {
    if (this.#isStalled) this.changed("link");
  }

  /** Attributes set together are applied together. */
  changed(attribute: string): void {
    if (this.#changed.size === 0) queueMicrotask(() => void this.#apply());
    this.#changed.add(attribute);
  }

  #applyTheme(): void {
    const hostTheme = this.#isHostDark ? "dark" : "light";
    const theme = this.#settings?.theme ?? "auto";
    this.#box.style.colorScheme = theme === "auto" ? hostTheme : theme;
  }

  async #apply(): Promise<void> {
    const changed = [...this.#changed];
    this.#changed.clear();
    this.#announced = undefined;
    // After a problem, any change is a reason to try the link again.
    const isLesson = this.#host.hasAttribute("figure");
    const causes = isLesson ? ["link", "figure", "n"] : ["link", "figure"];
    const mustLoad = changed.some((name) => causes.includes(name)) || this.#problem !== undefined;
    if (mustLoad) this.#loads++;
    const load = this.#loads;

    let problem: string | undefined;
    let isStalled = false;
    let lesson = isLesson ? this.#lesson : undefined;
    try {
      this.#settings = readAttributes(this.#host);
      this.#applyView(changed, this.#settings);
      if (!isLesson) {
        const link = this.#linkAttribute();
        if (mustLoad) await this.#load(link, this.#settings);
      } else if (mustLoad) {
        const { lessonFigure } = await import("../lessons/embedded.ts");
        lesson = await lessonFigure(this.#host, this.#root);
      }
    } catch (error) {
      problem = messageOf(error);
      isStalled = !isLinkError(error);
    }
    if (load !== this.#loads) return;
    this.#isStalled = isStalled;
    this.#problem = problem;
    this.#lesson = lesson;
    this.#announced = this.#present();
    if (isStalled) this.#onStall();
    else this.#render();
  }

  /** Sets the fields of the changed attributes alone, so that the reader's other choices stay. */
  #applyView(changed: string[], settings: Settings): void {
    const wanted = { ...blankDocument().view, ...settings.view };
    const fields = changed.flatMap((name) => VIEW_FIELDS[name] ?? []);
    this.#session.setView(Object.fromEntries(fields.map((field) => [field, wanted[field]])));
  }

  /** Null for an editable figure that starts empty. */
  #linkAttribute(): string | null {
    const link = this.#host.getAttribute("link");
    if (link === null && !this.#host.hasAttribute("editable")) {
      throw linkError('Say which link to show, as in link="3_1".');
    }
    return link;
  }

  async #load(link: string | null, settings: Settings): Promise<void> {
    if (link === null) return this.#session.clear();
    const isOpen = await this.#session.open(link, settings.view);
    const { text = "", mayPass = false } = this.#session.notice ?? {};
    if (!isOpen) throw mayPass ? new Error(text) : linkError(text);
  }

  #present(): Announced {
    return { picture: this.#session.document.picture, shading: this.#session.view.shading };
  }

  #announce(): void {
    const known = this.#announced;
    if (!known) return;
    this.#render();
    const now = this.#present();
    this.#announced = now;
    if (known.picture === now.picture && known.shading === now.shading) return;
    this.#host.dispatchEvent(new CustomEvent("change", { detail: this.#change(), bubbles: true }));
  }

  #change(): PottsKnotChange {
    const { document, subject } = this.#session.state;
    const view = { shading: document.view.shading, document: structuredClone(document) };
    if (!subject) return { link: null, crossings: 0, components: 0, writhe: 0, ...view };
    const { gauss, crossings, components, writhe } = subject;
    return { link: gauss, crossings, components, writhe, ...view };
  }

  #workbench(): TemplateResult {
    const title = typesetName(this.#session.document.title);
    return html`<pk-workbench
      .session=${this.#session}
      .panels=${this.#settings?.panels}
      .editable=${this.#host.hasAttribute("editable")}
      .embedded=${true}
      .heading=${html`<span class="title" part="title">${title}</span>`}
      .weight=${LINE_WEIGHT}
    ></pk-workbench>`;
  }

  #message(): TemplateResult {
    return html`<p class="notice error" part="message" role="alert">${this.#problem}</p>`;
  }

  #render(): void {
    const content = this.#problem === undefined ? this.#lesson : this.#message();
    render(content ?? this.#workbench(), this.#box);
    this.#applyTheme();
    // Until now the shadow root has held a slot, which shows the author's fallback.
    if (!this.#box.parentNode) this.#root.replaceChildren(this.#box);
  }
}
