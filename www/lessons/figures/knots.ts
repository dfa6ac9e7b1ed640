import { html, nothing } from "lit";
import { whenLoaded } from "../../components/lazy.ts";
import { typesetName } from "../../components/math.ts";
import "../../components/stage.ts";
import type { Point } from "../../lib/picture.ts";
import type { Desk, Figures } from "../desk.ts";
import { fact } from "../parts/numbers.ts";
import { caption, captioned, picture, row } from "../parts/pictures.ts";
import { kink, move, sketch } from "../parts/sketch.ts";

const loadSpace = (): Promise<unknown> => import("../../components/space/space.ts");

function trefoils(desk: Desk): unknown {
  return row(
    picture(desk.example("3_1").subject, "The trefoil", { arrows: false }),
    picture(desk.example("mirror(3_1)").subject, "Its mirror image", { arrows: false }),
  );
}

function shadow(desk: Desk): unknown {
  const session = desk.session("3_1", { layers: "diagram" });
  const space = html`<pk-space .session=${session} .embedded=${true} .isPlain=${true}></pk-space>`;
  const count = fact("crossings", session.subject?.crossings);
  return [
    session.subject ? whenLoaded(desk.host, loadSpace, space) : nothing,
    caption(html`Drag the tube to turn it. From here its diagram has ${count} crossings.`),
  ];
}

function named({ link, subject }: Desk): unknown {
  const parts = link.components === 1 ? "a knot" : `a link of ${link.components} components`;
  return picture(subject, `A diagram of ${parts}, with ${link.crossings} crossings`);
}

function moves(): unknown {
  const pair = (word: number[]): unknown => sketch({ strands: 2, word, moving: 0 });
  const three = (word: number[], marked: Point): unknown =>
    sketch({ strands: 3, word, moving: 0, marked });
  const cards = [
    captioned(move(kink(false), kink(true)), "I. Add or remove a kink"),
    captioned(move(pair([0, 0]), pair([1, -1])), "II. Push one strand over another"),
    captioned(
      move(three([1, 2, 1], [0.5, 0.5]), three([2, 1, 2], [1.5, 2.5])),
      "III. Slide past the marked crossing",
    ),
  ];
  return html`<div class="row roomy">${cards}</div>`;
}

function rope(desk: Desk): unknown {
  const session = desk.session("3_1", { layers: "diagram" });
  desk.button("Start again", () => void session.open("3_1"));
  const { subject, document } = session;
  const words = document.title
    ? html`This is still the trefoil, ${typesetName(document.title)}.`
    : "A click has flipped a crossing. That is no move, and may change the knot.";
  return [
    html`<pk-stage .session=${session} .editable=${true} .embedded=${true}></pk-stage>`,
    subject && caption(html`${fact("crossings", subject.crossings)} crossings. ${words}`),
  ];
}

export const figures: Figures = {
  trefoils: { title: "The trefoil and its mirror image", draw: trefoils },
  shadow: { title: "A trefoil in space, and its diagram", draw: shadow },
  named: { title: "A link from the tables", draw: named },
  moves: { title: "The three Reidemeister moves", isWide: true, draw: moves },
  rope: { title: "A trefoil whose strands can be dragged", draw: rope },
};
