import { html, svg } from "lit";
import { math } from "../../components/math.ts";
import { linkError } from "../../lib/error.ts";
import { polynomialPieces } from "../../lib/latex.ts";
import type { Link } from "../../lib/link.ts";
import { jonesValues, skeinRelations } from "../../lib/model.ts";
import type { Desk, Figures } from "../desk.ts";
import { compared } from "../parts/checks.ts";
import { equation, m } from "../parts/formula.ts";
import { below, invariant } from "../parts/numbers.ts";
import { captioned, diagram, lines } from "../parts/pictures.ts";
import { sketch } from "../parts/sketch.ts";
import { type Shown, shown } from "../reader.ts";

/** The circle round the crossing, in the picture's pixels. */
const RADIUS = 52;

/** What may be put in the circle. */
interface Variant {
  twists: number;
  subscript: string;
  word: number[];
  /** Its weight, in LaTeX. */
  factor: string;
}

const NEGATIVE: Variant = { twists: -1, subscript: "-", word: [-1], factor: "u_-(n)" };
const NONE: Variant = { twists: 0, subscript: "0", word: [0], factor: "1" };
const POSITIVE: Variant = { twists: 1, subscript: "+", word: [1], factor: "u_+(n)" };
const DOUBLE: Variant = { twists: 2, subscript: "2+", word: [1, 1], factor: "u_+(n)^2" };
const VARIANTS = [NEGATIVE, NONE, POSITIVE, DOUBLE];

/** A crossing at which neither (29) nor (31) reads 0 = 0, if there is one. */
function tellingCrossing(link: Link): number {
  const isTelling = (crossing: number): boolean => {
    const smoothed = link.twist(crossing, 0);
    return [2, 4].every((n) => smoothed.invariant(n).norm !== 0n);
  };
  return below(link.crossings).find(isTelling) ?? 0;
}

function chosenCrossing(desk: Desk): number {
  const { link } = desk;
  if (link.crossings === 0) {
    throw linkError("This diagram has no crossing to change. Choose another link.");
  }
  const usual = desk.keep("telling", () => tellingCrossing(link)) + 1;
  return desk.slider("crossing", { label: "Crossing", usual, least: 1, most: link.crossings }) - 1;
}

/** The pictures of some variants, with the changed place circled and their values at `ns`. */
function family(desk: Desk, variants: Variant[], ns: number[]): unknown {
  const crossing = chosenCrossing(desk);
  const [x, y] = desk.subject.points[crossing] ?? [0, 0];
  const circle = (): unknown =>
    svg`<circle class="ring s-minus" cx=${x} cy=${y} r=${RADIUS}></circle>`;
  const card = ({ twists, subscript, word }: Variant): unknown => {
    const make = (): Shown => shown(desk.link.twist(crossing, twists));
    const { link, subject } = desk.keep(`twist ${crossing} ${twists}`, make);
    const values = ns.map((n) => invariant(link, n, subscript));
    return captioned(
      diagram(subject, { weight: 0.55 }, circle),
      lines(
        html`<span class="inset">${sketch({ strands: 2, word, down: [] })}
          ${m`K_{${subscript}}`}</span>`,
        ...values,
      ),
    );
  };
  return html`<div class="row small">${variants.map(card)}</div>`;
}

function factors(): unknown {
  const card = ({ word, subscript, factor }: Variant): unknown => {
    const middle = word.length / 2;
    const drawn = sketch({
      strands: 2,
      word,
      shaded: "first",
      down: [],
      spins: { a: [-0.55, middle], b: [1.55, middle] },
    });
    return captioned(drawn, lines(m`K_{${subscript}}`, m`${factor}`));
  };
  return html`<div class="row small">${VARIANTS.map(card)}</div>`;
}

function threeTerms(desk: Desk): unknown {
  const relations = skeinRelations(desk.link, chosenCrossing(desk), 2);
  const [left, right] = [m`e^{-\pi i/6} I_+(3) + e^{\pi i/6} I_-(3)`, m`I_0(3)`];
  return [
    family(desk, [POSITIVE, NEGATIVE, NONE], [2, 3]),
    compared(relations, "29 N=2", m`I_+(2) + I_-(2)`, m`\sqrt 2 \, I_0(2)`),
    compared(relations, "29 N=3", left, right),
  ];
}

function fourTerms(desk: Desk): unknown {
  const relations = skeinRelations(desk.link, chosenCrossing(desk), 4);
  return [
    family(desk, [DOUBLE, POSITIVE, NEGATIVE, NONE], [4]),
    compared(relations, "31", m`I_{2+} - I_+ - i \, I_-`, m`-i \, I_0`),
  ];
}

function jones(desk: Desk): unknown {
  const { link } = desk;
  const values = desk.keep("values", () => jonesValues(link));
  const polynomial = desk.keep("jones", () => link.jones());
  return [
    equation(math("V(t) = {}", ...polynomialPieces(polynomial, "t"))),
    compared(values, "30 N=2", m`I(2)`, m`(-1)^{\mu+1} V(-i)`),
    compared(values, "30 N=3", m`I(3)`, m`(-1)^{\mu+1} V(e^{-\pi i/3})`),
  ];
}

export const figures: Figures = {
  "skein-family": {
    title: "Four links that differ in one place",
    isWide: true,
    draw: (desk) => family(desk, VARIANTS, [desk.n]),
  },
  "skein-factors": { title: "The four factors in the circle", draw: factors },
  "skein-three": { title: "The skein relations for N = 2 and 3", draw: threeTerms },
  "skein-four": { title: "The skein relation for N = 4", isWide: true, draw: fourTerms },
  jones: { title: "Two values of the Jones polynomial", draw: jones },
};
