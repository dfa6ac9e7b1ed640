import { html, svg } from "lit";
import type { GraphEdge } from "../../../pkg/full.js";
import { signed } from "../../components/math.ts";
import { matrix } from "../../components/matrix.ts";
import type { Link } from "../../lib/link.ts";
import { stateWeights, sumTerms, weights } from "../../lib/model.ts";
import type { Point, Which } from "../../lib/picture.ts";
import type { Complex } from "../../lib/value.ts";
import type { Desk, Figures } from "../desk.ts";
import { equation, formula, m, TYPE_LATEX, TYPES } from "../parts/formula.ts";
import {
  arrow,
  below,
  decimal,
  fact,
  invariant,
  ONE,
  times,
  toComplex,
  total,
} from "../parts/numbers.ts";
import { caption, captioned, clicked, diagram, lines, row } from "../parts/pictures.ts";
import { dial, walks } from "../parts/plane.ts";
import { kink } from "../parts/sketch.ts";

/** Where the picture has the vertex of each spin. */
function verticesOf(link: Link, shading: Which): Point[] {
  const text = link.toSvg({ shading, graph: true, targets: true });
  const drawn = new DOMParser().parseFromString(text, "image/svg+xml");
  return Array.from(drawn.querySelectorAll(".vertex"), (vertex) => [
    Number(vertex.getAttribute("cx")),
    Number(vertex.getAttribute("cy")),
  ]);
}

function tableOfW({ n }: Desk): unknown {
  const table = weights(n)[TYPES.indexOf("ubar-")] ?? [];
  const entry = (z: Complex, index: number): unknown =>
    html`<li>${m`w(${index}) =`} ${arrow(z)}</li>`;
  return row(
    dial(table, html`Each dot is the tip of ${m`w(n)`}, marked with its ${m`n`}.`),
    html`<ul class="columns">${table.map(entry)}</ul>`,
  );
}

function oneState(desk: Desk): unknown {
  const { link, subject, n } = desk;
  const shading = desk.shading();
  const { edges, faces } = link.shading(shading);
  const key = `state ${shading}`;
  const usual = faces.map((_, vertex) => (vertex === 0 ? 1 : 0));
  const state = desk.get(key, usual).map((spin) => spin % n);
  const turn = (vertex: number): void => {
    if (vertex >= 0) desk.set(key, state.with(vertex, ((state[vertex] ?? 0) + 1) % n));
  };

  const vertices = desk.keep(`vertices ${shading}`, () => verticesOf(link, shading));
  const labels = (scale: number): unknown =>
    vertices.map(
      ([x, y], vertex) => svg`<text class="spin centred f-strand1 s-paper"
        stroke-width=${4 * scale} font-size=${22 * scale} x=${x + 18 * scale} y=${y}
      >${state[vertex]}</text>`,
    );
  const button = (face: number, vertex: number): unknown =>
    html`<button data-face=${face} @click=${() => turn(vertex)}>Change spin ${vertex + 1}</button>`;
  const onClick = (event: Event): void => turn(faces.indexOf(clicked(event, "face") ?? -1));

  const found = stateWeights(link, shading, weights(n), state);
  const weight = ({ from, to, type }: GraphEdge, crossing: number): unknown => html`<li
    data-crossing=${crossing}
  >${m`${TYPE_LATEX[type]}(${state[from]} - ${state[to]}) =`}
    ${arrow(found[crossing] ?? ONE)}</li>`;
  return row(
    html`<div class="clickable" @click=${onClick}>
      ${diagram(subject, { shading, graph: true, targets: true }, labels)}
    </div>`,
    html`<div>
      <p class="bar">${faces.map(button)}</p>
      <p>Beside the numbered vertices are their
        <span class="tint1">spins: ${state.join(", ")}</span>.</p>
      <ul class="columns weights">${edges.map(weight)}</ul>
      <p>Their product is ${arrow(found.reduce(times, ONE))}</p>
    </div>`,
  );
}

function walk(desk: Desk): unknown {
  const { link, n } = desk;
  const shading = desk.shading();
  desk.checkTerms(link, shading);
  const terms = desk.keep(`terms ${shading} ${n}`, () => sumTerms(link, shading, n).states);
  const states = terms.map(toComplex);
  const most = states.length;
  const count = desk.slider("terms", { label: "States added", usual: Infinity, least: 1, most });
  const soFar = fact("sum", decimal(total(states.slice(0, count))));
  return captioned(
    walks(states, undefined, count),
    lines(
      html`A step for each state, already scaled. After ${count} of ${most}, the sum is ${soFar}.`,
      html`The walk ends at ${invariant(link, n)}.`,
    ),
  );
}

function kinkSum({ n }: Desk): unknown {
  const terms = weights(n)[TYPES.indexOf("u+")] ?? [];
  const sum = html`${fact("sum", decimal(total(terms)))}, which is ${m`\sqrt{${n}}`}`;
  return row(
    captioned(
      kink(true, { shaded: "first", down: [], spins: { a: [-0.5, 1], b: [0.95, 1] } }),
      html`The loop has a new spin, ${m`b`}.`,
    ),
    captioned(walks(terms), html`The ${n} weights add up to ${sum}.`),
  );
}

/** A term of a sum, such as "+ 2 s_1 s_2". */
function term(coefficient: number, product: string): string {
  const size = Math.abs(coefficient) === 1 ? "" : Math.abs(coefficient);
  return coefficient === 0 ? "" : `{} ${coefficient < 0 ? "-" : "+"} ${size} ${product} \\;`;
}

function squares(desk: Desk): unknown {
  const { link } = desk;
  const { edges, q, faces } = link.shading(desk.shading());
  const spin = (vertex: number): string => `s_{${vertex + 1}}`;
  const ofEdge = ({ from, to, sign }: GraphEdge, crossing: number): unknown => {
    const square = term(-sign, `(${spin(from)} - ${spin(to)})^2`);
    return html`<span data-crossing=${crossing}>${formula(square)}</span>`;
  };
  const gathered = below(q.length).flatMap((j) =>
    below(j + 1).map((k) => {
      const entry = q[j]?.[k] ?? 0;
      const written = j === k ? term(entry, `${spin(j)}^2`) : term(2 * entry, spin(k) + spin(j));
      return html`<span data-entry="${faces[j]} ${faces[k]}">${formula(written)}</span>`;
    }),
  );
  const isZero = q.flat().every((entry) => entry === 0);
  return html`
    <p class="terms"><small>One square for each edge:</small> ${edges.map(ofEdge)}</p>
    <p class="terms"><small>Multiplied out:</small> ${isZero ? signed(0) : gathered}</p>
    ${equation(html`${m`Q =`} ${matrix(q, "Q", faces)}`)}
    ${caption("Point at a term. One with two different spins is shared between two entries.")}
  `;
}

export const figures: Figures = {
  "w-table": { title: "The table of arrows w", draw: tableOfW },
  "one-state": { title: "One state of a diagram, and its weights", draw: oneState },
  walk: { title: "The state sum of a link as a walk", draw: walk },
  "kink-sum": { title: "The sum over the spin in a kink", draw: kinkSum },
  squares: { title: "The edges’ squares gather into Q", draw: squares },
};
