// <pk-push-offs>: a Seifert surface in space, with one loop on it and the push-off of another.
import { html, nothing, type TemplateResult } from "lit";
import type { Solid, Xyz } from "../../../pkg/full.js";
import { Component, define, inputs, status } from "../../components/base.ts";
import { signed } from "../../components/math.ts";
import { LEANING, Turntable } from "../../components/space/turntable.ts";
import { type Context, compute } from "../../engine/compute.ts";
import { Computed } from "../../engine/computed.ts";
import type { Subject } from "../../engine/subject.ts";
import { present } from "../../lib/assert.ts";
import { parseLink } from "../../lib/parse.ts";
import type { Which } from "../../lib/picture.ts";
import { fact } from "../parts/numbers.ts";
import { loopRound, pushedOff } from "./loops.ts";

/** How far a push-off is from the surface, in radii of the link's tube. */
const HEIGHT = -1.1;
/** The palette entries of the push-off and the loop, as the lesson's text has them. */
const COLOURS = [1, 2];

interface Loops {
  curves: Xyz[][];
  linking: number | undefined;
}

/** Measured on the two curves themselves, as they would be if they were pasted. */
async function linkingOf(curves: Xyz[][]): Promise<number | undefined> {
  const link = await parseLink(JSON.stringify(curves)).catch(() => undefined);
  const linking = link?.linkingNumbers()[0]?.[1];
  link?.free();
  return linking;
}

class PushOffs extends Component {
  static override properties = inputs("subject", "holes", "pushed", "kept");
  /** A special diagram, and the shading whose faces are the holes. */
  declare subject: Subject;
  declare holes: Which;
  /** The holes of the two loops. */
  declare pushed: number;
  declare kept: number;

  #table = new Turntable(this, LEANING);
  #surface = new Computed<Solid>(this);
  #loops = new Computed<Loops>(this);

  async #loopsOn(context: Context, solid: Solid): Promise<Loops> {
    const surface = present(solid.surface, "a surface");
    const graph = await compute(context, "facts", this.subject, this.holes);
    const curves = [
      pushedOff(surface, loopRound(surface, graph, this.pushed), HEIGHT * solid.radius),
      pushedOff(surface, loopRound(surface, graph, this.kept), 0),
    ];
    return { curves, linking: await linkingOf(curves) };
  }

  protected override render(): TemplateResult {
    const { subject, pushed, kept } = this;
    const solid = this.#surface.of([subject], (context) =>
      compute(context, "spanned", subject, undefined),
    ).value;
    const loops =
      solid && this.#loops.of([solid, pushed, kept], (own) => this.#loopsOn(own, solid)).value;
    const view = solid && { solid, loops: loops?.curves, loopColours: COLOURS };
    const linking = loops?.linking;
    const measured = html`As curves in space, these two have the linking number
      ${fact("linking", signed(linking ?? 0))}.`;
    return html`
      <div class="solids">
        ${this.#table.views(view ? [view] : [], true)}
        <div class="veil">${status(this.#surface, "Lifting")}</div>
      </div>
      <p class="caption">Drag to turn it. ${linking === undefined ? nothing : measured}</p>
    `;
  }
}

define("pk-push-offs", PushOffs);
