import { html } from "lit";
import { math, signed, typesetName } from "../../components/math.ts";
import "../../components/plot.ts";
import { polynomialPieces } from "../../lib/latex.ts";
import type { Link } from "../../lib/link.ts";
import type { Desk, Figures } from "../desk.ts";
import { fact } from "../parts/numbers.ts";
import { lines, picture, row } from "../parts/pictures.ts";

/** The first N at which 10_71 differs from its mirror image. */
const WITNESS = 7;

const OLDER: Record<string, (link: Link) => unknown> = {
  Signature: (link) => link.signature(),
  Jones: (link) => link.jones(),
  "HOMFLY-PT": (link) => link.homfly(),
};

function verdicts(desk: Desk, name: string): unknown {
  const [own, image] = [desk.example(name), desk.example(`mirror(${name})`)];
  const card = ({ link, subject }: typeof own, title: unknown): unknown => {
    const jones = math("V = {}", ...polynomialPieces(link.jones(), "t"));
    return picture(subject, lines(title, `signature ${signed(link.signature())}`, jones));
  };
  const verdict = ([invariant, compute]: [string, (link: Link) => unknown]): unknown => {
    const differs = String(compute(own.link)) !== String(compute(image.link));
    return html`<li data-holds=${differs}>
      ${invariant}: ${fact("verdict", differs ? "differs" : "the same")}
    </li>`;
  };
  return [
    row(card(own, typesetName(name)), card(image, "Its mirror image")),
    html`<ul class="verdicts">${Object.entries(OLDER).map(verdict)}</ul>`,
  ];
}

function plot(desk: Desk): unknown {
  const session = desk.session("10_71", { to: 12, compare: ["mirror image"] });
  desk.keep("witness", () => Object.assign(session, { n: WITNESS }));
  return html`<pk-plot .session=${session}></pk-plot>`;
}

export const figures: Figures = {
  "trefoil-verdicts": {
    title: "Older invariants of the trefoil and its mirror image",
    draw: (desk) => verdicts(desk, "3_1"),
  },
  "hard-verdicts": {
    title: "Older invariants of 10_71 and its mirror image",
    draw: (desk) => verdicts(desk, "10_71"),
  },
  "hard-plot": { title: "The values of 10_71 and its mirror image", draw: plot },
};
