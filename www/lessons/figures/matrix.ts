import { html, svg } from "lit";
import { signed } from "../../components/math.ts";
import { matrix } from "../../components/matrix.ts";
import { distance } from "../../components/spline.ts";
import type { Link } from "../../lib/link.ts";
import type { Point, Which } from "../../lib/picture.ts";
import type { Desk, Figures } from "../desk.ts";
import { type CrossingType, equation, m, TYPE_LATEX, TYPES } from "../parts/formula.ts";
import { fact } from "../parts/numbers.ts";
import { caption, captioned, diagram, lines, picture, row } from "../parts/pictures.ts";
import { sketch } from "../parts/sketch.ts";

const BOTH: Which[] = [0, 1];

function shadings({ link, subject }: Desk): unknown {
  const shaded = (shading: Which): unknown => {
    const spins = fact("spins", link.shading(shading).spins);
    return picture(subject, html`Shading ${"AB"[shading]}: ${m`S =`} ${spins}`, { shading });
  };
  return row(...BOTH.map(shaded));
}

function graph(desk: Desk): unknown {
  const { subject } = desk;
  const shading = desk.shading();
  const hasStrands = desk.choice("Strands", true, [
    [true, "With the diagram"],
    [false, "Graph alone"],
  ]);
  return picture(subject, undefined, {
    shading,
    graph: true,
    diagram: hasStrands,
    weight: 1.1,
    targets: true,
  });
}

/** How far from a crossing the arrowheads that lead out of it are, in the picture's pixels. */
const HEAD_DISTANCE = 42;

/** An arrowhead on both strands that leave each crossing. */
function arrowheads(link: Link): unknown {
  const crossings = link.crossingPoints();
  const isClear = (point: Point): boolean =>
    crossings.every((crossing) => distance(crossing, point) > HEAD_DISTANCE);
  return link.curves().flatMap((curve) =>
    curve.flatMap((point, index) => {
      const before = curve.at(index - 1) ?? point;
      if (!isClear(point) || isClear(before)) return [];
      const degrees = (Math.atan2(point[1] - before[1], point[0] - before[0]) * 180) / Math.PI;
      const transform = `translate(${point}) rotate(${degrees})`;
      return svg`<path class="f-text" transform=${transform} d="M-10-9L12 0-10 9z"></path>`;
    }),
  );
}

function types(desk: Desk): unknown {
  const { link, subject } = desk;
  const shading = desk.shading();
  const { edges, zeta } = link.shading(shading);
  const card = (type: CrossingType): unknown => {
    const [isPositive, isBarred] = [type.endsWith("+"), type.startsWith("ubar")];
    const shaded = isBarred ? "second" : "first";
    return captioned(
      sketch({ strands: 2, word: [isPositive ? 1 : -1], shaded, down: [] }),
      lines(
        m`${TYPE_LATEX[type]}`,
        m`\epsilon = ${isPositive === isBarred ? "+1" : "-1"}`,
        html`${fact(type, edges.filter((edge) => edge.type === type).length)} of these`,
      ),
    );
  };
  const words = html`${m`\zeta =`} ${fact("zeta", signed(zeta))}`;
  return [
    html`<div class="row small">${TYPES.map(card)}</div>`,
    captioned(
      diagram(subject, { shading, types: true, arrows: false }, () => arrowheads(link)),
      words,
    ),
  ];
}

function table(desk: Desk): unknown {
  const { link, subject } = desk;
  const shading = desk.shading();
  const { q, faces } = link.shading(shading);
  return [
    row(
      picture(subject, undefined, { shading, graph: true, targets: true }),
      equation(html`${m`Q =`} ${matrix(q, "Q", faces, 1)}`),
    ),
    caption(html`<span class="pointed"></span>`),
  ];
}

function goeritz({ link }: Desk): unknown {
  const card = (which: Which): unknown => {
    const { goeritz, determinant } = link.shading(which);
    const words = html`Shading ${"AB"[which]}: ${m`D =`} ${fact("D", determinant)}`;
    return captioned(equation(html`${m`M =`} ${matrix(goeritz, "M")}`), words);
  };
  return row(...BOTH.map(card));
}

export const figures: Figures = {
  shadings: { title: "The two shadings", draw: shadings },
  graph: { title: "The signed graph", draw: graph },
  "crossing-types": { title: "The four types of crossing", draw: types },
  "q-matrix": { title: "The graph and its table Q", draw: table },
  goeritz: { title: "The Goeritz matrices of both shadings", draw: goeritz },
};
