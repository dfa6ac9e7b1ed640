// <pk-explorer>: the page round the workbench.
import { html, nothing, type TemplateResult } from "lit";
import { Component, define, inputs } from "../components/base.ts";
import { iconButton } from "../components/icons.ts";
import { PANELS } from "../components/workbench.ts";
import { blankDocument } from "../lib/document.ts";
import { Address } from "../state/address.ts";
import { autosave, lastDocument } from "../state/autosave.ts";
import { parameters } from "../state/parameters.ts";
import { Session } from "../state/session.ts";
import { DIALOGS, type Dialog, header } from "./header.ts";
import "./heading.ts";
import "./tour.ts";

/** What is fetched only when it is asked for. */
const PARTS = {
  gallery: () => import("./gallery.ts"),
  map: () => import("../components/panels/map.ts"),
  help: () => import("./help.ts"),
  files: () => import("./files.ts"),
  share: () => import("./share.ts"),
  embed: () => import("./snippet.ts"),
  details: () => import("./details.ts"),
  lessons: () => import("../lessons/course.ts"),
  presenter: () => import("./presenter.ts"),
  arrivals: () => import("./arrivals.ts"),
};
type Parts = typeof PARTS;
type Part<K extends keyof Parts> = Awaited<ReturnType<Parts[K]>>;

/** The one-file copy has their text at its foot instead. */
const NOTICES = html`<a href="THIRD-PARTY-NOTICES.txt">Third-party notices</a>`;

const LEAD =
  "I(N) is a knot’s fingerprint: a number for each N that no pulling of the string can change.";

/** Lines are heavier on a screen that is wider than this, in pixels, and in a presentation. */
const USUAL_WIDTH = 1750;
const PRESENTING_WEIGHT = 1.35;

class Explorer extends Component {
  static override properties = inputs("dialog", "lesson", "presenting", "detailed", "touring");
  declare dialog: Dialog | undefined;
  declare lesson: string | null;
  declare presenting: boolean;
  declare detailed: boolean;
  declare touring: boolean;
  readonly session = new Session();

  constructor() {
    super();
    const { session } = this;
    const address = new Address(session);
    const follow = (): void => {
      this.lesson = parameters().get("lesson");
      void (this.lesson === null ? address.follow() : this.#load("lessons"));
    };
    // Whoever comes by a link, or has been here, is not shown round.
    this.touring = location.hash.length <= 1 && lastDocument() === null;
    autosave(session);
    let shown = session.state;
    session.listen(() => {
      if (shown !== session.state) this.requestUpdate();
      shown = session.state;
    });
    addEventListener("popstate", follow);
    addEventListener("resize", () => this.requestUpdate());
    addEventListener("keydown", (event) => this.#shortcut(event));
    addEventListener(
      "dragover",
      (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
    );
    addEventListener("drop", (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      void this.#openFile(file);
    });
    addEventListener("paste", (event) => this.#onPaste(event));
    follow();
  }

  /** Takes a pasted picture. A spreadsheet offers a picture of its text too, which is not meant. */
  #onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isSvg = /^\s*(<\?xml[^>]*>\s*)?<svg\s/.test(text);
    const isTyping = text !== "" && (event.target as Element).matches?.("input, textarea");
    const file = isSvg ? new File([text], "SVG") : event.clipboardData?.files[0];
    if (!file || (isTyping && !isSvg)) return;
    event.preventDefault();
    void this.#openFile(file);
  }

  /** A part, or undefined if it could not be fetched, which the notice then says. */
  async #load<K extends keyof Parts>(part: K): Promise<Part<K> | undefined> {
    try {
      const [loaded] = await Promise.all([PARTS[part](), import("../styles/extras.ts")]);
      return loaded as Part<K>;
    } catch {
      this.lesson = null;
      this.session.set({
        notice: {
          text: "That part of pottsknot could not be loaded. Are you offline?",
          isError: true,
        },
      });
      return undefined;
    }
  }

  async #openFile(file: File): Promise<void> {
    this.dialog = undefined;
    const arrivals = await this.#load("arrivals");
    await arrivals?.openFile(this.session, file);
    this.lesson = null;
  }

  #shortcut(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    const typing = (event.target as Element).matches?.("input, textarea");
    if (
      typing ||
      this.lesson !== null ||
      !(event.ctrlKey || event.metaKey) ||
      (key !== "z" && key !== "y")
    )
      return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? this.session.redo : this.session.undo)();
  }

  #header(): TemplateResult {
    const open = async (dialog: Dialog): Promise<void> => {
      this.dialog = (await this.#load(dialog)) ? dialog : undefined;
    };
    const present = async (): Promise<void> => {
      document.documentElement.requestFullscreen?.().catch(() => {});
      this.presenting = Boolean(await this.#load("presenter"));
      this.touring = false;
      this.session.set({ tab: "shadings" });
    };
    const openFile = (file: File): Promise<void> => this.#openFile(file);
    return header(this.lesson === null ? this.session : undefined, { open, openFile, present });
  }

  async #startTour(): Promise<void> {
    this.dialog = undefined;
    await this.session.open("3_1", { ...blankDocument().view, space: undefined });
    this.session.set({ tool: "move", tab: "conclusions" });
    this.touring = true;
  }

  #dialog(dialog: Dialog): TemplateResult {
    const { session } = this;
    const close = (): void => this.querySelector("dialog")?.close();
    const openFile = ({ detail }: CustomEvent<File>): Promise<void> => this.#openFile(detail);
    const content = {
      gallery: html`<pk-gallery .session=${session}></pk-gallery>`,
      map: html`<pk-map .session=${session}></pk-map>`,
      help: html`<pk-help @pk-tour=${this.#startTour}></pk-help>`,
      files: html`<pk-files .session=${session} @pk-file=${openFile}></pk-files>`,
      share: html`<pk-share .session=${session}></pk-share>`,
      embed: html`<pk-embed .session=${session}></pk-embed>`,
    }[dialog];
    return html`
      <dialog
        class=${dialog}
        aria-labelledby="dialog-title"
        closedby="any"
        @close=${() => (this.dialog = undefined)}
        @pk-done=${close}
      >
        <div class="bar">
          <h2 id="dialog-title">${DIALOGS[dialog]}</h2>
          <span class="last">${iconButton("close", "Close", close)}</span>
        </div>
        ${content}
      </dialog>
    `;
  }

  #workspace(): TemplateResult {
    const { session } = this;
    const unfold = async (event: Event): Promise<void> => {
      const isOpen = (event.target as HTMLDetailsElement).open;
      this.detailed = isOpen && Boolean(await this.#load("details"));
    };
    const tour = html`<pk-tour
      .session=${session}
      @pk-toured=${() => (this.touring = false)}
    ></pk-tour>`;
    const weight = Math.max(innerWidth / USUAL_WIDTH, this.presenting ? PRESENTING_WEIGHT : 1);
    return html`
      <p class="lead">${LEAD}</p>
      <pk-workbench
        .session=${session}
        .panels=${PANELS}
        .editable=${true}
        .weight=${weight}
        .coach=${this.touring ? tour : undefined}
        .heading=${html`<pk-heading .session=${session}></pk-heading>`}
        .account=${html`<pk-account .session=${session}></pk-account>`}
      ></pk-workbench>
      <details class="more" @toggle=${unfold}>
        <summary>
          More: other invariants, codes, sums and mutants
        </summary>
        ${this.detailed ? html`<pk-details .session=${session}></pk-details>` : nothing}
      </details>
    `;
  }

  protected override render(): TemplateResult {
    const course = html`<pk-course .lesson=${this.lesson}></pk-course>`;
    const presenter = html`
      <pk-presenter
        .scene=${this.lesson}
        @pk-done=${() => (this.presenting = false)}
      ></pk-presenter>
    `;
    return html`
      ${this.#header()}
      <main ?data-presenting=${this.presenting}>
        ${this.lesson === null ? this.#workspace() : course}
      </main>
      <footer class="muted">
        The invariant is that of F. Y. Wu, P. Pant and C. King,
        <cite>The Chiral Potts Model and Its Associated Link Invariant</cite>. Table diagrams are
        from KnotInfo and LinkInfo, by C. Livingston and A. H. Moore. Every number is computed in
        your browser.
        ${import.meta.env.MODE === "one-file" ? nothing : NOTICES}
      </footer>
      ${this.presenting ? presenter : nothing}
      ${this.dialog ? this.#dialog(this.dialog) : nothing}
    `;
  }

  protected override updated(): void {
    const dialog = this.querySelector("dialog");
    if (dialog && !dialog.open) dialog.showModal();
    document.documentElement.toggleAttribute("data-large", !!this.presenting);
    if (this.lesson === null)
      document.title = [this.session.document.title, "pottsknot"].filter(Boolean).join(" · ");
  }
}

define("pk-explorer", Explorer);
