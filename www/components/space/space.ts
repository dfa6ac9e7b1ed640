// <pk-space>: the session's link in space, beside its flat diagram.
//
// While the bare tube is turned, the diagram and the matrices are those seen from that side. A
// surface belongs to the drawing, so while one is shown they stay the drawing's.
import { html, nothing, type TemplateResult } from "lit";
import { Vector3 } from "three";
import type { Graph, Solid, Xyz } from "../../../pkg/full.js";
import { type Context, compute } from "../../engine/compute.ts";
import { Computed } from "../../engine/computed.ts";
import type { Subject } from "../../engine/subject.ts";
import { present } from "../../lib/assert.ts";
import type { Space } from "../../lib/document.ts";
import type { PictureOptions, Which } from "../../lib/picture.ts";
import { chooser, define, inputs, type Option, status } from "../base.ts";
import "../diagram.ts";
import { iconButton } from "../icons.ts";
import { menu } from "../menu.ts";
import { Panel } from "../panels/panel.ts";
import { download } from "../saving.ts";
import { coordinates, glb, stl } from "./files.ts";
import { Following } from "./following.ts";
import { coloursOf } from "./model.ts";
import { painter } from "./painter.ts";
import { paletteAt } from "./palette.ts";
import { FACE_ON, LEANING, Turntable } from "./turntable.ts";
import { ofSeifert, ofShading } from "./words.ts";

const SPACES: Option<Space>[] = [
  { value: "tube", text: "Tube", tip: "The link alone. The diagram follows as you turn it." },
  {
    value: "shading",
    text: "Shading",
    tip: "The shading as a surface: a disc for each shaded face, a twisted band at each crossing.",
  },
  {
    value: "seifert",
    text: "Seifert",
    tip: "A surface that always has two sides. Its discs are ringed by following the arrows.",
  },
];

const TUBE_HINT = "Drag to turn it. The diagram changes with the side you see; I(N) does not.";
const OWN_CURVE_HINT = "These are your coordinates. Drag to turn them; I(N) stays as it is.";

/** The flat diagram is small here, so it has thin lines. */
const FLAT_WEIGHT = 0.62;

/** What one view shows. */
interface Shown {
  solid: Solid;
  /** Whether the solid has coordinates that the user gave. */
  isGiven?: boolean;
  graph?: Graph;
  words?: string;
}

/** The curves of which a drawing is a view. To lift it afresh would give others. */
const viewed = new WeakMap<Subject, Shown>();

async function tubeOf(context: Context, subject: Subject, text?: string): Promise<Shown> {
  const given = text === undefined ? undefined : await compute(context, "given", text);
  if (given) return { solid: given, isGiven: true };
  return viewed.get(subject) ?? { solid: await compute(context, "lifted", subject) };
}

async function surfaceOf(context: Context, subject: Subject, which?: Which): Promise<Shown> {
  const solid = await compute(context, "spanned", subject, which);
  const surface = present(solid.surface, "a surface");
  if (which === undefined) return { solid, words: ofSeifert(surface) };
  const graph = await compute(context, "facts", subject, which);
  return { solid, graph, words: ofShading(`Shading ${"AB"[which]}`, surface) };
}

class SpaceView extends Panel {
  static override properties = inputs("editable", "embedded", "showsFlat", "isPlain");
  declare editable: boolean;
  declare embedded: boolean;
  declare showsFlat: boolean;
  /** Whether it is just the tube and its diagram, with no controls and no words. */
  declare isPlain: boolean;

  #task = new Computed<Shown[]>(this);
  #table = new Turntable(this, FACE_ON);
  #following: Following | undefined;

  get #space(): Space {
    return this.session.view.space ?? "tube";
  }

  get #shadings(): Which[] {
    const { shading } = this.session.view;
    return shading === "both" ? [0, 1] : [shading];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#following?.follow(undefined);
  }

  protected override willUpdate(): void {
    const { subject, curve } = this.session.state;
    const space = this.#space;
    const shading = space === "shading" ? this.session.view.shading : undefined;
    this.#task.of([subject, space, shading], (context) => {
      this.#table.turnBack(space === "tube" ? FACE_ON : LEANING);
      if (!subject) return [];
      if (space === "tube") return Promise.all([tubeOf(context, subject, curve)]);
      const wanted = space === "shading" ? this.#shadings : [undefined];
      return Promise.all(wanted.map((which) => surfaceOf(context, subject, which)));
    });
  }

  protected override updated(): void {
    const { subject } = this.session.state;
    const { turn } = this.#table;
    const [shown] = this.#task.value ?? [];
    const differs = shown?.isGiven || turn !== FACE_ON;
    const isTurnable = this.isConnected && this.#space === "tube" && painter();
    const isFollowed = subject && shown && differs && isTurnable;
    this.#following ??= new Following(this.session);
    this.#following.follow(isFollowed ? { subject, solid: shown.solid, turn } : undefined);
  }

  #useView(): void {
    const { session } = this;
    const { seen } = session;
    const sight = this.#following?.shown;
    if (!seen || !sight) return;

    const turned = (point: Xyz): Xyz => new Vector3(...point).applyQuaternion(sight.turn).toArray();
    const curves = sight.solid.curves.map((curve) => curve.map(turned));
    viewed.set(seen, { solid: { ...sight.solid, curves } });
    session.replace(seen, { view: { ...session.view, camera: null, space: undefined } });
  }

  #flat(which: Which | undefined): TemplateResult {
    const { subject, document, view } = this.session;
    const isShaded = which !== undefined;
    const options: PictureOptions = {
      shading: which,
      graph: isShaded && view.layers !== "diagram",
      diagram: !isShaded || view.layers !== "graph",
      colours: document.colours,
      targets: true,
      weight: FLAT_WEIGHT,
    };
    return html`<pk-diagram
      part="diagram"
      .subject=${subject}
      .options=${options}
      .label=${`Its diagram, with ${subject?.crossings} crossings`}
    ></pk-diagram>`;
  }

  #flats(): unknown {
    if (!this.showsFlat && !this.isPlain) return nothing;
    const shadings = this.#space === "seifert" ? [undefined] : this.#shadings;
    return html`<div class="flats">${shadings.map((which) => this.#flat(which))}</div>`;
  }

  #saveMenu({ solid }: Shown): TemplateResult {
    const { title, colours } = this.session.document;
    const saveText = (): void => download(coordinates(solid), "text/plain", title, ".xyz");
    const saveStl = (): void => download(stl(solid), "model/stl", title, ".stl");
    const saveGlb = async (): Promise<void> => {
      const file = await glb(solid, coloursOf(paletteAt(this), colours));
      download(file, "model/gltf-binary", title, ".glb");
    };
    return menu(
      { id: "space-menu", label: "Save in 3D", face: "Save" },
      html`
        <button @click=${saveText}>Coordinates</button>
        <button @click=${saveStl}>STL, for printing</button>
        <button @click=${saveGlb}>glTF</button>
      `,
    );
  }

  #controls(first: Shown | undefined): TemplateResult {
    const choose = (space: Space): void => this.session.setView({ space });
    const use = html`<button
      data-tip="Make the diagram that is seen from here the drawing."
      ?disabled=${!this.session.seen}
      @click=${this.#useView}
    >Use this view</button>`;
    return html`<div class="bar" part="tools">
      ${chooser("Shown in space", this.#space, SPACES, choose)}
      ${this.editable && this.#space === "tube" ? use : nothing}
      ${first ? this.#saveMenu(first) : nothing}
      ${iconButton("fit", "Turn it back", () => this.#table.turnBack())}
    </div>`;
  }

  #hint(shown: Shown[]): string {
    if (this.#space !== "tube") return shown.map(({ words }) => words).join(" ");
    return this.#following?.problem ?? (shown[0]?.isGiven ? OWN_CURVE_HINT : TUBE_HINT);
  }

  protected override render(): TemplateResult {
    const shown = this.#task.value ?? [];
    const { document, view } = this.session;
    const style = { colours: document.colours, showsGraph: view.layers !== "diagram" };
    const looks = shown.map(({ solid, graph }) => ({ solid, graph, ...style }));
    const pictures = html`<div class="pictures">
      <div class="solids">
        ${this.#table.views(looks, this.embedded)}
        <div class="veil">${status(this.#task, "Lifting")}</div>
      </div>
      ${this.#flats()}
    </div>`;
    if (this.isPlain) return pictures;
    return html`
      ${pictures}
      ${this.#controls(shown[0])}
      <p class="hint" aria-live="polite">
        <span class="pointed"></span>
        <span>${painter() || this.#space !== "tube" ? this.#hint(shown) : nothing}</span>
      </p>
    `;
  }
}

define("pk-space", SpaceView);
