// The Potts model on a triangle.
import { html, type SVGTemplateResult, svg } from "lit";
import type { Point } from "../../lib/picture.ts";
import type { Complex } from "../../lib/value.ts";
import type { Desk, Figures } from "../desk.ts";
import { m } from "../parts/formula.ts";
import { below, decimal, fact, inDegrees, total } from "../parts/numbers.ts";
import { caption, captioned, numbered, pressable, row } from "../parts/pictures.ts";
import { walks } from "../parts/plane.ts";

const CORNERS: Point[] = [
  [60, 18],
  [18, 90],
  [102, 90],
];
/** Where the weight is written of the edge from each corner to the next. */
const SIDES: Point[] = [
  [28, 48],
  [60, 102],
  [92, 48],
];
const AGREEING_WEIGHT = 2;

type State = number[];

function states(n: number): State[] {
  return below(n ** 3).map((number) => [n * n, n, 1].map((unit) => Math.floor(number / unit) % n));
}

/** For each edge, whether its spins agree. */
function agreements(state: State): boolean[] {
  return state.map((spin, vertex) => spin === state[(vertex + 1) % 3]);
}

function edgeWeights(state: State): number[] {
  return agreements(state).map((agrees) => (agrees ? AGREEING_WEIGHT : 1));
}

function weightOf(state: State): number {
  return edgeWeights(state).reduce((product, weight) => product * weight);
}

function edges(state: State): SVGTemplateResult[] {
  return agreements(state).map(
    (agrees, edge) => svg`<path
      class="walk s-text ${agrees ? "bold" : "light"}"
      d="M${CORNERS[edge]}L${CORNERS[(edge + 1) % 3]}"
    ></path>`,
  );
}

function magnet(desk: Desk): unknown {
  const { n } = desk;
  const state = desk.get("state", [0, 0, 1]).map((spin) => spin % n);
  const weights = edgeWeights(state);
  const vertex = (at: Point, index: number): unknown => {
    const spin = state[index] ?? 0;
    const turn = (): void => desk.set("state", state.with(index, (spin + 1) % n));
    return pressable(`Vertex ${index + 1}, spin ${spin}`, turn, numbered(at, spin, 12));
  };
  const label = ([x, y]: Point, edge: number): SVGTemplateResult =>
    svg`<text class="centred f-text" font-size="12" x=${x} y=${y}>${weights[edge]}</text>`;
  const product = html`${m`${weights.join(" \\times ")} =`} ${fact("weight", weightOf(state))}`;
  return html`
    <svg class="drawing" role="group" aria-label="Three spins" viewBox="0 0 120 110">
      ${edges(state)}${SIDES.map(label)}${CORNERS.map(vertex)}
    </svg>
    ${caption(html`Click a vertex to turn its spin. This state weighs ${product}.`)}
  `;
}

function allStates(desk: Desk): unknown {
  const all = states(desk.n);
  const small = (state: State): unknown => html`<li>
    <svg aria-hidden="true" viewBox="-6 -6 132 120">
      ${edges(state)}${CORNERS.map((at, index) => numbered(at, state[index] ?? 0, 23))}
    </svg>
    ${weightOf(state)}
  </li>`;
  const sum = all.reduce((soFar, state) => soFar + weightOf(state), 0);
  return html`
    <ul class="states">${all.map(small)}</ul>
    ${caption(html`All ${all.length} states. Their weights add up to ${m`Z =`} ${fact("Z", sum)}.`)}
  `;
}

function walkAt(n: number, degrees: number): unknown {
  const weight = (state: State): Complex =>
    inDegrees(degrees * agreements(state).filter((agrees) => !agrees).length);
  const terms = states(n).map(weight);
  return captioned(walks(terms), html`${m`Z =`} ${fact("Z", decimal(total(terms)))}`);
}

function angle(desk: Desk, usual: number): number {
  const show = (degrees: number): string => `${degrees}°`;
  return desk.slider("angle", { label: m`\theta`, usual, least: 0, most: 180, step: 5, show });
}

function mirrored(desk: Desk): unknown {
  const degrees = angle(desk, 120);
  return row(walkAt(desk.n, degrees), walkAt(desk.n, -degrees));
}

export const figures: Figures = {
  magnet: { title: "One state of three spins", draw: magnet },
  states: { title: "Every state of three spins", draw: allStates },
  arrows: { title: "A state sum as a walk", draw: (desk) => walkAt(desk.n, angle(desk, 25)) },
  "arrows-mirrored": { title: "The walks for opposite angles", draw: mirrored },
};
