import { html, type SVGTemplateResult, svg } from "lit";
import "../../components/panels/colourings.ts";
import type { Point } from "../../lib/picture.ts";
import type { Desk, Figures } from "../desk.ts";
import { m } from "../parts/formula.ts";
import { fact, modulo } from "../parts/numbers.ts";
import { caption, lines, numbered, picture, row } from "../parts/pictures.ts";
import { move } from "../parts/sketch.ts";

function arc(path: string, colour: number, label: Point): SVGTemplateResult {
  return svg`<path class="walk bold s-strand${colour}" d=${path}></path>
    ${numbered(label, colour, 8)}`;
}

function drawn(...arcs: SVGTemplateResult[]): unknown {
  return html`<svg class="sketch" aria-hidden="true" viewBox="0 0 100 120">${arcs}</svg>`;
}

function colourSlider(desk: Desk, name: string, usual: number): number {
  return desk.slider(name, { label: m`${name}`, usual, least: 0, most: desk.n - 1 });
}

function rule(desk: Desk): unknown {
  const { n } = desk;
  const x = colourSlider(desk, "x", 0);
  const y = colourSlider(desk, "y", 1);
  const z = colourSlider(desk, "z", 2);
  const excess = 2 * x - y - z;
  const verdict = excess % n === 0 ? `a multiple of ${n}: the rule holds` : "so the rule fails";
  return [
    drawn(
      arc("M10 110L90 10", x, [76, 28]),
      arc("M90 110L57 69", y, [76, 92]),
      arc("M43 51L10 10", z, [24, 28]),
    ),
    caption(html`${m`2 \cdot ${x} - ${y} - ${z} = ${excess}`}, ${fact("rule", verdict)}.`),
  ];
}

function game(desk: Desk): unknown {
  const { subject } = desk;
  return html`<pk-colourings .session=${desk.session(subject.gauss)}></pk-colourings>`;
}

function underMove(desk: Desk): unknown {
  const [x, y] = [colourSlider(desk, "x", 0), colourSlider(desk, "y", 1)];
  const middle = modulo(2 * x - y, desk.n);
  const before = drawn(arc("M25 118V2", x, [25, 60]), arc("M75 118V2", y, [75, 60]));
  const after = drawn(
    arc("M25 118C25 90 75 90 75 60S25 30 25 2", x, [75, 60]),
    arc("M75 118Q75 103 57 93", y, [73, 109]),
    arc("M43 85Q25 75 25 60T43 35", middle, [25, 60]),
    arc("M57 27Q75 17 75 2", y, [73, 11]),
  );
  return [move(before, after), caption(html`The new arc must have colour ${fact("new", middle)}.`)];
}

const COUNTED = [
  ["unknot", "Unknot"],
  ["3_1", "Trefoil"],
  ["mirror(3_1)", "Its mirror image"],
  ["4_1", "Figure-eight"],
] as const;

function counts(desk: Desk): unknown {
  const card = ([text, name]: (typeof COUNTED)[number]): unknown => {
    const { link, subject } = desk.example(text);
    const count = html`${fact("count", link.colourings(desk.n))} colourings`;
    return picture(subject, lines(name, count), { arrows: false, weight: 0.7 });
  };
  return row(...COUNTED.map(card));
}

export const figures: Figures = {
  "colouring-rule": { title: "The rule at one crossing", draw: rule },
  colouring: { title: "A diagram to colour", isWide: true, draw: game },
  "colouring-move": { title: "A colouring before and after move II", draw: underMove },
  "colouring-counts": { title: "The colourings of four knots", isWide: true, draw: counts },
};
