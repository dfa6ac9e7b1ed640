import { html, nothing, type SVGTemplateResult, svg } from "lit";
import { chiralPotts, partition, weights } from "../../lib/model.ts";
import type { Point } from "../../lib/picture.ts";
import type { Desk, Figures } from "../desk.ts";
import { compared } from "../parts/checks.ts";
import { m, TYPE_LATEX, TYPES } from "../parts/formula.ts";
import { below, decimal, fact, invariant, polar } from "../parts/numbers.ts";
import { caption, lines, pressable, row, smallerShading } from "../parts/pictures.ts";
import { dial } from "../parts/plane.ts";
import { move } from "../parts/sketch.ts";
import { CONDITIONS } from "./conditions.ts";

/** The lattice's spins across and down, and the distance between two. */
const COLUMNS = 4;
const ROWS = 3;
const PITCH = 60;

function lattice(desk: Desk): unknown {
  const hasLines = desk.choice("Shown", true, [
    [false, "The grid"],
    [true, "With its lines"],
  ]);
  const [height, half] = [ROWS * PITCH, PITCH / 2];
  const spins = below(COLUMNS * ROWS).map(
    (index): Point => [
      half + PITCH * (index % COLUMNS),
      half + PITCH * Math.floor(index / COLUMNS),
    ],
  );
  const atEach = (path: string): string => spins.map((at) => `M${at}${path}`).join("");
  const diamonds = atEach(`m${-half} 0l${half} ${-half} ${half} ${half} ${-half} ${half}z`);
  const name = (letter: "p" | "q", x: number): SVGTemplateResult =>
    svg`<text class="centred letter f-strand${letter === "p" ? 0 : 3}"
      font-size="13" x=${x} y=${height + 10}>
      ${letter}
    </text>`;
  const strands = svg`
    <path class="f-shade" d=${diamonds}></path>
    <path class="walk s-strand0" d=${atEach(`m-34 4l38-38m-8 68l38-38`)}></path>
    <path class="walk dashed s-strand3" d=${atEach(`m34 4l-38-38m8 68l-38-38`)}></path>
    ${below(COLUMNS).map((k) => [
      name("p", half + k * PITCH - 10),
      name("q", half + k * PITCH + 10),
    ])}
  `;
  return html`
    <svg class="drawing" role="img" aria-label="A grid of spins" viewBox="-4 -4 248 206">
      ${hasLines ? strands : nothing}
      <path class="walk s-strand1" d=${atEach(`m${-half} 0h${PITCH}`)}></path>
      <path class="walk s-strand2" d=${atEach(`m0 ${-half}v${PITCH}`)}></path>
      ${spins.map(([x, y]) => svg`<circle class="f-text" cx=${x} cy=${y} r="6"></circle>`)}
    </svg>
    ${caption(html`Lines ${m`p`} run up to the right, and lines ${m`q`}, dashed,
      up to the left.`)}
  `;
}

/** The model for three rapidities, of which the reader moves the first. */
function model(desk: Desk): ReturnType<typeof chiralPotts> {
  const { n } = desk;
  const kappa = { label: m`\kappa`, usual: 0.3, least: 0, most: 0.9, step: 0.05 };
  const beta = { label: m`|\beta_p|`, usual: 4, least: 1.2, most: 8, step: 0.1 };
  const modulus = desk.slider("kappa", kappa);
  const size = desk.slider("beta", beta);
  return chiralPotts(n, modulus, [polar(size, 0.4 / n), polar(1, 1.5 / n), polar(0.8, -0.9 / n)]);
}

function chiralWeights(desk: Desk): unknown {
  const [plain = [], barred = []] = model(desk).weights;
  return row(dial(plain, m`g_{pq}(n)`), dial(barred, m`\bar g_{pq}(n)`));
}

function starTriangle(desk: Desk): unknown {
  const { left, right } = CONDITIONS["2g"];
  const names = ["r", "q", "p"];
  return [
    move(left.draw({ names }), right.draw({ names })),
    compared(model(desk).relations, "12d", "The star", html`${m`R`} times the triangle`),
    caption("Of all choices of the three spins, these numbers are for the one that fits worst."),
  ];
}

function limit(desk: Desk): unknown {
  const { link, n } = desk;
  const show = (power: number): string => Number((10 ** power).toPrecision(2)).toLocaleString("en");
  const ratio = {
    label: "Larger β ÷ smaller",
    usual: 0.75,
    least: 0.25,
    most: 6,
    step: 0.25,
    show,
  };
  const far = 10 ** desk.slider("ratio", ratio);
  const ell = desk.slider("ell", { label: m`\ell`, usual: 0, least: 0, most: n - 1 });
  const [near, final] = [weights(n, ell, far), weights(n, ell)];
  const which = smallerShading(link);
  desk.checkTerms(link, which);

  const dials = (["u+", "ubar+"] as const).map((type) => {
    const index = TYPES.indexOf(type);
    return dial(near[index] ?? [], m`${TYPE_LATEX[type]}`, final[index]);
  });
  const [dots, rings] = [near, final].map((own) => decimal(partition(link, which, own)));
  return [
    row(...dials),
    caption(
      lines(
        html`With the model’s weights, the dots, the scaled sum is ${fact("near", dots)}.`,
        html`With their limits, the rings, it is ${fact("limit", rings)}: ${invariant(link, n)}.`,
      ),
    ),
  ];
}

const SIDES = 6;

function onHexagon(sixths: number, radius: number): Point {
  const angle = (2 * Math.PI * sixths) / SIDES;
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

/** Side k runs from corner k to the next, if it is forward. */
function corners(desk: Desk): unknown {
  const forward = desk.get("forward", [true, false, false, true, true, false]);
  const powers = forward.map((own, side) => Number(own) - Number(forward.at(side - 1)));
  const arrow = (isForward: boolean, side: number): unknown => {
    const reverse = (): void => desk.set("forward", forward.with(side, !isForward));
    const turn = 60 * side + (isForward ? 120 : -60);
    const shape = svg`<g transform="translate(${onHexagon(side + 0.5, 45)}) rotate(${turn})">
      <circle r="14" fill="transparent"></circle>
      <path class="f-strand0" d="M-6-6L8 0-6 6z"></path>
    </g>`;
    return pressable(`Reverse side ${side + 1}`, reverse, shape);
  };
  const label = (power: number, corner: number): unknown => {
    const [x, y] = onHexagon(corner, 64);
    return svg`<text class="centred f-${power > 0 ? "plus" : "minus"}" font-size="12" x=${x} y=${y}>
      ${["−ℓ", "", "+ℓ"][power + 1]}
    </text>`;
  };
  const count = (power: number): number => powers.filter((own) => own === power).length;
  const outline = `M${below(SIDES).map((corner) => onHexagon(corner, 52))}Z`;
  return html`
    <svg class="drawing" role="group" aria-label="A shaded face" viewBox="-78 -68 156 136">
      <path class="walk f-shade s-strand0 filled" d=${outline}></path>
      ${forward.map(arrow)}${powers.map(label)}
    </svg>
    ${caption(html`Click an arrowhead to reverse it. Sources: ${fact("corners", count(1))}.
      Sinks: ${fact("corners", count(-1))}.`)}
  `;
}

export const figures: Figures = {
  lattice: { title: "The lattice and its rapidity lines", draw: lattice },
  "chiral-weights": { title: "The weights of the chiral Potts model", draw: chiralWeights },
  "star-triangle": { title: "Star and triangle", draw: starTriangle },
  limit: { title: "The weights on the way to their limit", draw: limit },
  corners: { title: "The corners of a face cancel", draw: corners },
};
