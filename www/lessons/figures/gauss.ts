import { html } from "lit";
import { gaussIdentity } from "../../lib/model.ts";
import type { Desk, Figures } from "../desk.ts";
import { comparison } from "../parts/checks.ts";
import { m } from "../parts/formula.ts";
import { below, decimal, fact, invariant, toComplex, total } from "../parts/numbers.ts";
import { captioned, row } from "../parts/pictures.ts";
import { bothWalks, walks } from "../parts/plane.ts";

function spiral(desk: Desk): unknown {
  const { n } = desk;
  const terms = gaussIdentity([[2]], n).states.map(toComplex);
  const count = desk.slider("terms", { label: "Terms added", usual: Infinity, least: 1, most: n });
  const soFar = fact("sum", decimal(total(terms.slice(0, count))));
  return captioned(walks(terms, undefined, count), html`After ${count} terms the sum is ${soFar}.`);
}

function ends({ n }: Desk): unknown {
  const card = (own: number): unknown => {
    const found = gaussIdentity([[2]], own);
    const end = fact("end", decimal(toComplex(found.totals.left)));
    return captioned(bothWalks(found), html`${m`N = ${own}`}: ${end}`);
  };
  return row(...below(4).map((step) => card(n + step)));
}

function reciprocity(desk: Desk): unknown {
  const { n } = desk;
  const entry = desk.slider("M", { label: m`M`, usual: 3, least: 1, most: 9 });
  const found = gaussIdentity([[entry]], n);
  return [bothWalks(found), comparison(found.totals, `${n} terms`, `${entry} terms`)];
}

function trefoilValues(desk: Desk): unknown {
  const { link } = desk.example("3_1");
  const value = (step: number): unknown => html`<li>${invariant(link, desk.n + step)}</li>`;
  return html`<ul class="columns">${below(6).map(value)}</ul>`;
}

export const figures: Figures = {
  spiral: { title: "A Gauss sum curls into spirals", draw: spiral },
  "gauss-ends": { title: "Gauss sums for four values of N", isWide: true, draw: ends },
  reciprocity: { title: "A long sum and a short one meet", draw: reciprocity },
  "trefoil-values": { title: "The trefoil’s values for large N", draw: trefoilValues },
};
