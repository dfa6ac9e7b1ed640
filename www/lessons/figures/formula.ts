import { html, type SVGTemplateResult, svg } from "lit";
import { math, signed, typesetName } from "../../components/math.ts";
import { matrix } from "../../components/matrix.ts";
import { linkError } from "../../lib/error.ts";
import { closedFormPieces } from "../../lib/latex.ts";
import { fundamentalDomain, gaussIdentity, sumTerms } from "../../lib/model.ts";
import type { Point } from "../../lib/picture.ts";
import type { Desk, Figures } from "../desk.ts";
import { comparison } from "../parts/checks.ts";
import { equation, m } from "../parts/formula.ts";
import { below, fact, invariant, toComplex } from "../parts/numbers.ts";
import { captioned, lines, picture, row, smallerShading } from "../parts/pictures.ts";
import { bothWalks, type Place, plane } from "../parts/plane.ts";

const LARGEST_ENTRY = 5;
/** The whole points that are drawn reach this far from 0, which is past any box. */
const LATTICE_REACH = 13;
const TERMS_SHOWN = 12;

/** The paper's (26), each with its ζ. */
const WORKED = [
  {
    rows: [
      [-2, -1, 1, 0, 0],
      [-1, 2, 0, -1, 0],
      [1, 0, -2, 1, 0],
      [0, -1, 1, -1, 1],
      [0, 0, 0, 1, -2],
    ],
    zeta: -2,
  },
  {
    rows: [
      [1, 2, -2],
      [2, 0, -2],
      [-2, -2, 5],
    ],
    zeta: 2,
  },
];

/** A symmetric matrix with two rows, which are also its columns. */
function chosenMatrix(desk: Desk): [Point, Point] {
  const entry = (index: string, usual: number): number =>
    desk.slider(`M${index}`, {
      label: m`M_{${index}}`,
      usual,
      least: -LARGEST_ENTRY,
      most: LARGEST_ENTRY,
    });
  const [first, shared, last] = [entry("11", 3), entry("12", 1), entry("22", -2)];
  if (first * last === shared * shared) {
    throw linkError("This matrix has determinant 0, so its box is flat. Move a slider.");
  }
  return [
    [first, shared],
    [shared, last],
  ];
}

function box(desk: Desk): unknown {
  const [first, second] = chosenMatrix(desk);
  const inside = fundamentalDomain([first, second]);
  const far: Point = [first[0] + second[0], first[1] + second[1]];
  const zero: Point = [0, 0];
  const steps = below(2 * LATTICE_REACH + 1).map((step) => step - LATTICE_REACH);
  const lattice = steps.flatMap((x) => steps.map((y): Point => [x, y]));

  const draw = (place: Place): SVGTemplateResult => {
    const path = (kind: string, ...points: Point[]): SVGTemplateResult =>
      svg`<path class=${kind} d="M${points.map((own) => place(toComplex(own)))}"></path>`;
    const dots = (kind: string, radius: number, points: Point[]): unknown =>
      points
        .map((own) => place(toComplex(own)))
        .map(([x, y]) => svg`<circle class=${kind} cx=${x} cy=${y} r=${radius}></circle>`);
    return svg`
      ${path("f-shade", zero, first, far, second)}
      ${path("walk s-text", first, zero, second)}
      ${path("walk dashed s-text", first, far, second)}
      ${dots("f-text", 2, lattice)}
      ${dots("f-strand1", 7, inside)}
    `;
  };
  const drawn = plane([first, second, far].map(toComplex), "The box of a matrix", draw);
  return row(
    equation(html`${m`M =`} ${matrix([first, second], "M")}`),
    captioned(drawn, html`The box has ${fact("domain", inside.length)} whole points.`),
  );
}

function matrixWalks(desk: Desk): unknown {
  const { n } = desk;
  const found = gaussIdentity(chosenMatrix(desk), n);
  const [long, short] = [found.states, found.domain].map(({ length }) => `${length} terms`);
  return [bothWalks(found), comparison(found.totals, long, short)];
}

function closedForm(desk: Desk): unknown {
  const { link, n } = desk;
  const which = smallerShading(link);
  const pieces = closedFormPieces(link.closedForm(), TERMS_SHOWN);
  desk.checkTerms(link, which);
  const { totals } = desk.keep(`sum ${n}`, () => sumTerms(link, which, n));
  return [
    html`<p class="caption">For this link, with equal terms gathered:</p>`,
    equation(math("I(N) = {}", ...pieces)),
    comparison(totals, `The state sum at N = ${n}`, "The formula"),
  ];
}

function workedExample(desk: Desk): unknown {
  const { n } = desk;
  const worked = ({ rows, zeta }: (typeof WORKED)[number]): unknown => {
    const found = desk.keep(`worked ${zeta} ${n}`, () => gaussIdentity(rows, n, zeta));
    const eta = fact("eta", signed(found.eta));
    const numbers = html`${m`\zeta = ${zeta}`}, ${m`\eta =`} ${eta},
      ${m`D = ${found.domain.length}`}`;
    return html`<div>
      ${captioned(equation(matrix(rows, "A matrix of (26)")), numbers)}
      ${comparison(found.totals, "(23)", "(25)")}
    </div>`;
  };
  return row(...WORKED.map(worked));
}

function singular(desk: Desk): unknown {
  const card = (name: string): unknown => {
    const { link, subject } = desk.example(name);
    const form = math(...closedFormPieces(link.closedForm()));
    return picture(subject, lines(typesetName(name), form, invariant(link, desk.n)));
  };
  return row(card("8^3_10"), card("8^4_3"));
}

function values({ link }: Desk): unknown {
  const value = (index: number): unknown => html`<li>${invariant(link, index + 1)}</li>`;
  return html`<ul class="columns">${below(12).map(value)}</ul>`;
}

export const figures: Figures = {
  box: { title: "The half-open box of a matrix", draw: box },
  "matrix-walks": { title: "Both sides of the law for a matrix", draw: matrixWalks },
  "closed-form": { title: "A link’s closed form", draw: closedForm },
  "worked-example": { title: "The paper’s worked example", isWide: true, draw: workedExample },
  singular: { title: "Two links whose determinant is 0", draw: singular },
  values: { title: "A link’s first twelve values", draw: values },
};
