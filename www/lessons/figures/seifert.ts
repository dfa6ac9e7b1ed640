import { html } from "lit";
import { whenLoaded } from "../../components/lazy.ts";
import { math, signed, typesetName } from "../../components/math.ts";
import { matrix } from "../../components/matrix.ts";
import { firstDifference } from "../../lib/compare.ts";
import { linkError } from "../../lib/error.ts";
import { polynomialPieces } from "../../lib/latex.ts";
import { seifertRelations } from "../../lib/model.ts";
import type { Which } from "../../lib/picture.ts";
import type { Desk, Figures } from "../desk.ts";
import { compared } from "../parts/checks.ts";
import { equation, m } from "../parts/formula.ts";
import { linkingCount } from "../parts/linking.ts";
import { fact, invariant } from "../parts/numbers.ts";
import { caption, lines, picture, row } from "../parts/pictures.ts";
import { type Shown, shown } from "../reader.ts";

const loadSurface = (): Promise<unknown> => import("./seifert-surface.ts");

/** A special diagram, with the shading in which all its crossings have type ū. */
interface Special extends Shown {
  holes: Which;
}

function specialOf(desk: Desk): Special {
  const { link } = desk;
  return desk.keep("special", () => {
    // This refuses a diagram in several pieces.
    seifertRelations(link, 1);
    const special = shown(link.specialProjection());
    const isBarred = special.link.shading(1).edges.every(({ type }) => type.startsWith("ubar"));
    return { ...special, holes: isBarred ? 1 : 0 };
  });
}

function special(desk: Desk): unknown {
  const { link, subject, holes } = specialOf(desk);
  const outside = holes === 1 ? "shaded, so it is a hole" : "white, and closes up round the back";
  const words = html`${fact("special", link.crossings)} crossings. Here the outside is ${outside}.`;
  const surface = html`<pk-seifert-surface .subject=${subject} .holes=${holes}>
  </pk-seifert-surface>`;
  return row(
    picture(subject, words, { shading: holes, graph: true }),
    html`<div>${whenLoaded(desk.host, loadSurface, surface)}</div>`,
  );
}

const LINKED: [text: string, name: string][] = [
  ["T(2,2)", "Once"],
  ["T(2,4)", "Twice"],
  ["T(2,-2)", "Mirrored"],
  ["braid: 1 -1", "Not at all"],
];

function linking(desk: Desk): unknown {
  return linkingCount(desk.example(desk.choice("Linked", "T(2,2)", LINKED)));
}

function pushOffs(desk: Desk): unknown {
  const { link, subject, holes } = specialOf(desk);
  const rows = link.seifertMatrix();
  if (rows.length === 0) throw linkError("This surface is a disc, with no hole to go round.");

  const loop = (name: string, usual: number): number =>
    desk.slider(name, { label: m`${name}`, usual, least: 1, most: rows.length }) - 1;
  const [pushed, kept] = [loop("j", 1), loop("k", 1)];
  const view = html`<pk-seifert-surface
    .subject=${subject}
    .holes=${holes}
    .pushed=${pushed}
    .kept=${kept}
  ></pk-seifert-surface>`;
  const entry = fact("entry", signed(rows[pushed]?.[kept] ?? 0));
  return [
    whenLoaded(desk.host, loadSurface, view),
    caption(html`In the matrix, ${m`A_{${pushed + 1},${kept + 1}} =`} ${entry}.`),
  ];
}

function matrices(desk: Desk): unknown {
  const { link, holes } = specialOf(desk);
  return [
    row(
      equation(html`${m`A =`} ${matrix(link.seifertMatrix(), "A")}`),
      equation(html`${m`M =`} ${matrix(link.shading(holes).goeritz, "M")}`),
    ),
    equation(math("\\Delta(t) = {}", ...polynomialPieces(link.alexander(), "t"))),
    compared(seifertRelations(desk.link, 1), "D", m`D`, m`|\Delta(-1)|`),
  ];
}

function specialFormula(desk: Desk): unknown {
  const { link, n } = desk;
  if (link.determinant() === 0n) {
    throw linkError("This link has D = 0, so its matrix has no inverse, and (27) does not apply.");
  }
  const relations = desk.keep(`relations ${n}`, () => seifertRelations(link, n));
  return compared(relations, "27", m`I(${n})`, "The right side of (27)");
}

function lineUp(desk: Desk, names: string[]): unknown {
  const card = (name: string): unknown => {
    const { link, subject } = desk.example(name);
    const words = lines(
      typesetName(name),
      math("\\Delta = {}", ...polynomialPieces(link.alexander(), "t")),
      `signature ${signed(link.signature())}`,
      invariant(link, desk.n),
    );
    return picture(subject, words, { weight: 0.65 });
  };
  return row(...names.map(card));
}

function seesLess(desk: Desk): unknown {
  const [first, second] = ["8_12", "8_13"] as const;
  const apart = (): unknown => firstDifference(desk.example(first).link, desk.example(second).link);
  const n = desk.keep("apart", apart);
  const verdict = n === null ? "agree for every N" : `first differ at N = ${n}`;
  return [
    lineUp(desk, [first, second]),
    caption(html`Compared over a whole period, they ${fact("apart", verdict)}.`),
  ];
}

export const figures: Figures = {
  special: { title: "A special diagram", draw: special },
  linking: { title: "The linking number of two loops", draw: linking },
  "push-offs": {
    title: "A Seifert surface, with a loop and a push-off",
    isWide: true,
    draw: pushOffs,
  },
  "seifert-matrix": { title: "The Seifert matrix and the Goeritz matrix", draw: matrices },
  "special-formula": { title: "The formula for a special diagram", draw: specialFormula },
  "sees-more": {
    title: "Three knots with one Alexander polynomial",
    isWide: true,
    draw: (desk) => lineUp(desk, ["6_1", "mirror(6_1)", "9_46"]),
  },
  "sees-less": { title: "Two knots with one invariant", isWide: true, draw: seesLess },
};
