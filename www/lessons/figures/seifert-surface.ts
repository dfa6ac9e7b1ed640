// <pk-seifert-surface>: a special diagram's surface in space, with its holes numbered. It may have
// one loop on it and the push-off of another, and then shows those two alone as a diagram too.
import { html, nothing, type TemplateResult } from "lit";
import { Euler, Quaternion } from "three";
import type { Graph, Solid, Xyz } from "../../../pkg/full.js";
import { Component, define, inputs, status } from "../../components/base.ts";
import { Turntable } from "../../components/space/turntable.ts";
import { type Context, compute } from "../../engine/compute.ts";
import { Computed } from "../../engine/computed.ts";
import type { Subject } from "../../engine/subject.ts";
import { present } from "../../lib/assert.ts";
import { parseLink } from "../../lib/parse.ts";
import type { Which } from "../../lib/picture.ts";
import { linkingCount } from "../parts/linking.ts";
import { below } from "../parts/numbers.ts";
import { captioned } from "../parts/pictures.ts";
import { shown } from "../reader.ts";
import { loopRound, middleOf, pushedOff } from "./loops.ts";

/** Near enough to face on to be known as the diagram, while its twists show. */
const TILTED = new Quaternion().setFromEuler(new Euler(-0.25, 0, 0));
/** How far a push-off is from the surface, in radii of the link's tube. */
const HEIGHT = -1.1;
/** The palette entries of the push-off and the loop, as the lesson's text has them. */
const COLOURS = [1, 2];

interface Holed {
  solid: Solid;
  graph: Graph;
  /** The middle of each hole but the last, which gets no loop. */
  numbered: Xyz[];
}

interface Loops {
  curves: Xyz[][];
  flat: unknown;
}

/** The diagram is that of the two curves themselves, as if they were pasted and simplified. */
async function flattened(curves: Xyz[][]): Promise<unknown> {
  const link = await parseLink(JSON.stringify(curves)).catch(() => undefined);
  if (!link) return undefined;
  const simplest = link.simplify().link;
  const flat = shown(simplest);
  const figure = linkingCount(flat, { colours: COLOURS });
  // The figure holds only plain data, and a slider makes many of these.
  for (const own of [link, simplest, flat.link]) own.free();
  return figure;
}

async function loopsOn({ solid, graph }: Holed, pushed: number, kept: number): Promise<Loops> {
  const surface = present(solid.surface, "a surface");
  const curves = [
    pushedOff(surface, loopRound(surface, graph, pushed), HEIGHT * solid.radius),
    pushedOff(surface, loopRound(surface, graph, kept), 0),
  ];
  return { curves, flat: await flattened(curves) };
}

class SeifertSurface extends Component {
  static override properties = inputs("subject", "holes", "pushed", "kept");
  /** A special diagram, and the shading whose faces are the holes. */
  declare subject: Subject;
  declare holes: Which;
  /** The holes of the two loops, if any are drawn. */
  declare pushed: number | undefined;
  declare kept: number | undefined;

  #table = new Turntable(this, TILTED);
  #surface = new Computed<Holed>(this);
  #loops = new Computed<Loops>(this);

  async #holed(context: Context): Promise<Holed> {
    const { subject, holes } = this;
    const solid = await compute(context, "spanned", subject, undefined);
    const graph = await compute(context, "facts", subject, holes);
    const surface = present(solid.surface, "a surface");
    const numbered = below(graph.spins - 1).map((hole) =>
      middleOf(loopRound(surface, graph, hole)),
    );
    return { solid, graph, numbered };
  }

  protected override render(): TemplateResult {
    const { subject, pushed, kept } = this;
    const holed = this.#surface.of([subject], (context) => this.#holed(context)).value;
    const hasLoops = pushed !== undefined && kept !== undefined;
    const loops =
      holed && hasLoops
        ? this.#loops.of([holed, pushed, kept], () => loopsOn(holed, pushed, kept)).value
        : undefined;

    const look = holed && {
      solid: holed.solid,
      numbered: holed.numbered,
      loops: loops?.curves,
      loopColours: COLOURS,
    };
    const view = html`<div class="solids">
      ${this.#table.views(look ? [look] : [], true)}
      <div class="veil">${status(this.#surface, "Lifting")}</div>
    </div>`;
    if (!hasLoops) return captioned(view, "The surface. Drag to turn it, and see the twists.");
    return html`<div class="row roomy">
      ${captioned(view, "Drag to turn it.")}
      <div>${loops?.flat ?? nothing}</div>
    </div>`;
  }
}

define("pk-seifert-surface", SeifertSurface);
