// <pk-stage>: the picture with its tools.
import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { CROSSINGS_DRAWN } from "../engine/jobs.ts";
import { type Subject, sizeOf } from "../engine/subject.ts";
import type { Which } from "../lib/picture.ts";
import type { Tool } from "../state/session.ts";
import { define, inputs, progressBar, reducedMotion, SessionView } from "./base.ts";
import type { Diagram } from "./diagram.ts";
import "./diagram.ts";
import { Gestures } from "./gestures.ts";
import { icon, iconButton } from "./icons.ts";
import { splined } from "./pen.ts";
import { SHADING_NAMES } from "./shading.ts";

const TOOLS: Record<Tool, [label: string, hint: string]> = {
  move: [
    "Move",
    "Drag a strand and watch M change while the plot stands still. Click a crossing to flip it.",
  ],
  draw: [
    "Draw",
    "Draw a loop in one stroke or several, or click to place points. End where you began.",
  ],
  flip: ["Flip", "Click a crossing to exchange over and under."],
  smooth: ["Smooth", "Click a crossing to cut it and rejoin the strands along their arrows."],
  twist: ["Twist", "Click a crossing to add a full twist to it."],
  kink: ["Kink", "Click beside a strand to curl it that way. Hold Shift for a negative crossing."],
  reverse: ["Reverse", "Click a component to reverse its arrow."],
  colour: ["Colour", "Click a component to change its colour."],
  delete: ["Delete", "Click a component to delete it."],
};
const KEYS =
  "Arrow keys move the cursor and Space acts there. [ and ] visit the crossings; Enter closes a loop.";
const TIDY_MS = 600;

export class Stage extends SessionView {
  static override properties = inputs("editable", "embedded", "weight", "blend");
  declare editable: boolean;
  /** In another's page the wheel scrolls, unless Ctrl is held. */
  declare embedded: boolean;
  declare weight: number | undefined;
  declare blend: [Subject, number] | undefined;
  #gestures: Gestures | undefined;
  #animating: Subject | undefined;

  get gestures(): Gestures {
    this.#gestures ??= new Gestures(this.session);
    return this.#gestures;
  }

  protected override willUpdate(): void {
    const from = this.session.tidying;
    if (from === this.#animating) return;
    this.#animating = from;
    this.blend = from && from.crossings <= 300 && !reducedMotion() ? [from, 0] : undefined;
    const start = performance.now();
    const frame = (): void => {
      if (!from || this.#animating !== from) return;
      const t = (performance.now() - start) / TIDY_MS;
      if (t >= 1 || !this.blend) this.session.set({ tidying: undefined });
      else {
        this.blend = [from, t * t * (3 - 2 * t)];
        requestAnimationFrame(frame);
      }
    };
    requestAnimationFrame(frame);
  }

  #overlay(scale: number): unknown {
    const { editor, cursor } = this.gestures;
    const stroke = editor.stroke ?? this.session.document.unfinished;
    const [first, last] = [stroke[0], stroke.at(-1)];
    const path = `M${splined(stroke, false, 8 * scale).join(" ")}`;
    return svg`<g stroke-width=${3 * scale}>
      ${
        first &&
        last &&
        svg`<path class="unfinished" stroke-dasharray=${editor.stroke ? nothing : 8 * scale} d=${path}></path>
        <circle class="end" ?data-snapping=${editor.wouldShut} cx=${first[0]} cy=${first[1]} r=${(editor.wouldShut ? 16 : 10) * scale}></circle>
        <circle class="tip-point" cx=${last[0]} cy=${last[1]} r=${4 * scale}></circle>`
      }
      ${cursor && svg`<circle class="end keyboard" ?data-snapping=${editor.active} cx=${cursor[0]} cy=${cursor[1]} r=${9 * scale}></circle>`}
    </g>`;
  }

  #wheel = (event: WheelEvent): void => {
    if (this.embedded && !event.ctrlKey) return;
    event.preventDefault();
    const diagram = event.currentTarget as Diagram;
    this.gestures.look(
      diagram,
      Math.exp(Math.max(-60, Math.min(60, event.deltaY)) / (event.ctrlKey ? 120 : 400)),
      diagram.pointAt(event),
    );
  };

  #diagram(which: Which): TemplateResult {
    const { subject, document, view } = this.session;
    const options = {
      shading: which,
      graph: view.layers !== "diagram",
      diagram: view.layers !== "graph",
      colours: document.colours,
      targets: !this.session.dragged,
      weight: this.weight,
    };
    const label = subject
      ? `${document.title || "A link"} with ${subject.crossings} crossings, in ${SHADING_NAMES[which]}`
      : "An empty drawing";
    const on = this.editable ? this.gestures : undefined;
    return html`<pk-diagram part="diagram" .subject=${document.picture ? subject : undefined} .options=${options} .camera=${view.camera} .label=${label}
      .blend=${this.session.dragged ? undefined : this.blend} .live=${!!this.session.dragged} .overlay=${(scale: number) => this.#overlay(scale)}
      tabindex=${on ? 0 : nothing} role=${on ? "application" : nothing} aria-label=${on ? `Drawing area. ${KEYS}` : nothing}
      @pointerdown=${on} @pointermove=${on} @pointerup=${on} @pointercancel=${on} @keydown=${on} @wheel=${on && this.#wheel}></pk-diagram>`;
  }

  #undrawn(): TemplateResult | typeof nothing {
    const { subject, document, busy } = this.session;
    if (busy) return progressBar(busy.label, busy.progress, busy.cancel);
    if (!subject || document.picture) return nothing;
    if (sizeOf(subject) > CROSSINGS_DRAWN)
      return html`<p class="muted">This diagram is too large to draw: the limit is 2,000 crossings. Its numbers are all computed.</p>`;
    return html`<button @click=${() => this.session.layOut()}>Draw this diagram</button>`;
  }

  #hint(): TemplateResult {
    const [{ session }, { editor, cursor }] = [this, this.gestures];
    if (session.document.unfinished.length > 0 && !editor.active) {
      const close = (): void => editor.close(this.querySelector<Diagram>("pk-diagram")?.scale ?? 1);
      return html`This stroke is unfinished. Go on to its ringed start, or <button @click=${close}>Close it</button>
        <button @click=${() => session.amend({ unfinished: [] })}>Discard</button>`;
    }
    if (editor.blocked) return html`The strand stops here: it would have to pass through another.`;
    return html`${cursor ? KEYS : session.free && session.tool === "move" ? "Free mode: strands pass through each other, so the link can change." : TOOLS[session.tool][1]}`;
  }

  #tools(): TemplateResult {
    const { session } = this;
    const tool = ([name, [label, hint]]: [string, [string, string]]): TemplateResult =>
      html`<button aria-pressed=${session.tool === name} data-tip=${hint} @click=${() => session.set({ tool: name as Tool })}>${icon(name as Tool)}<span>${label}</span></button>`;
    return html`<div class="tools" part="tools" role="group" aria-label="Tools">${Object.entries(TOOLS).map(tool)}</div>`;
  }

  #actions(): TemplateResult {
    const { session } = this;
    const [none, undrawn] = [!session.subject, !session.document.picture];
    const act = (label: string, tip: string, off: boolean, run: () => unknown): TemplateResult =>
      html`<button data-tip=${tip} ?disabled=${off} @click=${run}>${label}</button>`;
    const zoom = (factor: number): void =>
      this.gestures.look(this.querySelector("pk-diagram") as Diagram, factor);
    return html`<div class="bar actions" part="tools">
      <span>${iconButton("undo", "Undo", session.undo, !session.canUndo)}${iconButton("redo", "Redo", session.redo, !session.canRedo)}</span>
      ${act("Tidy", "Redraw the same diagram evenly.", undrawn, () => session.edit("tidy", []))}
      ${act("Simplify", "Remove crossings by Reidemeister moves.", none, () => session.simplify())}
      ${act("Mirror", "Flip every crossing. The invariant becomes its complex conjugate.", none, () => session.edit("mirror", []))}
      ${act("Alternate", "Flip crossings so that every strand goes over and under in turn.", undrawn, () => session.edit("alternate", []))}
      <button class="free" aria-pressed=${session.free} data-tip="Let a dragged strand pass through others. This can change the link."
        @click=${() => session.set({ free: !session.free, tool: "move" })}>Free mode</button>
      <span class="last">${iconButton("out", "Zoom out", () => zoom(1.25))}${iconButton("in", "Zoom in", () => zoom(0.8))}${iconButton("fit", "Fit the picture", () => session.setView({ camera: null }))}</span>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { session, editable } = this;
    const shadings: Which[] = session.view.shading === "both" ? [0, 1] : [session.view.shading];
    const { events, active } = this.gestures.editor;
    return html`<div class="board">
        ${editable ? guard([session, session.tool], () => this.#tools()) : nothing}
        <div class="pictures" data-tool=${editable ? session.tool : nothing} ?data-free=${session.free}>
          ${shadings.map((which) => this.#diagram(which))}
          <div class="veil">${this.#undrawn()}</div>
          <ol class="moves" aria-live="polite" aria-label="Moves made" ?data-over=${!active}>${events.map((text) => html`<li>${text}</li>`)}</ol>
        </div>
      </div>
      <p class="hint"><span class="pointed"></span><span>${editable ? this.#hint() : nothing}</span></p>
      ${editable ? guard([session, session.state, session.free], () => this.#actions()) : nothing}`;
  }
}

define("pk-stage", Stage);
