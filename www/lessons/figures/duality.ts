import { html, type SVGTemplateResult, svg } from "lit";
import { signed } from "../../components/math.ts";
import { duality, dualWeights, type Weights, weights } from "../../lib/model.ts";
import type { Point, Which } from "../../lib/picture.ts";
import type { Desk, Figures } from "../desk.ts";
import { compared } from "../parts/checks.ts";
import { equation, m, TYPES } from "../parts/formula.ts";
import { fact } from "../parts/numbers.ts";
import { caption, diagram, numbered, pressable, row } from "../parts/pictures.ts";
import { dial } from "../parts/plane.ts";
import { spinLabel } from "../parts/sketch.ts";
import type { Shown } from "../reader.ts";

/** How far a weight is moved from the paper's, at most, in each part. */
const DISORDER = 0.5;

/** With targets, all three pictures have one frame, and so lie exactly on each other. */
function overlaid({ subject }: Pick<Shown, "subject">, hasStrands: boolean): unknown {
  const graph = (shading: Which): unknown => html`<div class="graph${shading}">
    ${diagram(subject, { shading, diagram: false, labels: false, targets: true, weight: 1.2 })}
  </div>`;
  const strands = diagram(subject, { shading: 0, targets: true, arrows: false, weight: 0.7 });
  return html`<div class="overlaid">
    <div class=${hasStrands ? "strands" : "unseen"}>${strands}</div>
    ${graph(0)}${graph(1)}
  </div>`;
}

function dualGraphs(desk: Desk): unknown {
  const hasStrands = desk.choice("Strands", true, [
    [true, "With the diagram"],
    [false, "Graphs alone"],
  ]);
  return overlaid(desk, hasStrands);
}

function euler(desk: Desk): unknown {
  const chosen: Shown = { link: desk.link, subject: desk.subject };
  const isSplit = desk.choice("Diagram", false, [
    [false, "This link"],
    [true, "One in two pieces"],
  ]);
  const { link, subject } = isSplit ? desk.example("3_1 ⊔ unknot") : chosen;
  const [own, dual] = [link.shading(0), link.shading(1)];
  const pieces = `${dual.dualComponents} + ${own.dualComponents}`;
  return [
    overlaid({ subject }, false),
    equation(html`<span class="tint1">${m`${own.spins}`}</span> ${m`+`}
      <span class="tint2">${m`${dual.spins}`}</span> ${m`= ${pieces} + ${link.crossings}`}`),
  ];
}

/** The paper's weights, or others that look random and are the same each time. */
function chosenWeights(desk: Desk): Weights {
  const { n } = desk;
  const seed = desk.get("seed", 0);
  desk.button("Other weights", () => desk.set("seed", seed + 1));
  if (seed === 0) return weights(n);

  desk.button("Our weights", () => desk.set("seed", 0));
  const noise = (index: number): number => DISORDER * Math.sin(seed * 91.7 + index * index * 12.9);
  return weights(n).map((table, type) =>
    table.map(({ re, im }, difference) => {
      const index = 2 * (type * n + difference);
      return { re: re + noise(index), im: im + noise(index + 1) };
    }),
  );
}

function fourier(desk: Desk): unknown {
  const own = chosenWeights(desk);
  const [plain, barred] = [TYPES.indexOf("u+"), TYPES.indexOf("ubar+")];
  const words = html`Its dual. The rings are at ${m`\bar u_+`}.`;
  return row(
    dial(own[plain] ?? [], html`The table ${m`u_+`}`),
    dial(dualWeights(own)[plain] ?? [], words, own[barred]),
  );
}

/** A place at an angle in eighths of a turn, anticlockwise from the right. */
function around(eighths: number, radius: number): Point {
  const angle = (eighths * Math.PI) / 4;
  return [radius * Math.cos(angle), -radius * Math.sin(angle)];
}

/** Edge k leaves the vertex to the right, turned by k quarters. Dual spin k is on its left. */
function flows(desk: Desk): unknown {
  const { n } = desk;
  const spins = desk.get("spins", [3, 1, 0, 4]).map((spin) => spin % n);
  const outflows = spins.map((spin, edge) => spin - (spins.at(edge - 1) ?? 0));
  const edge = (flow: number, index: number): SVGTemplateResult => {
    const [x, y] = around(2 * index, 62);
    return svg`
      <path class="walk s-strand1" transform="rotate(${-90 * index})" d="M0 0H50M43-4l7 4-7 4"/>
      <text class="centred f-strand1" font-size="13" x=${x} y=${y}>${signed(flow)}</text>
    `;
  };
  const dualSpin = (spin: number, index: number): unknown => {
    const turn = (): void => desk.set("spins", spins.with(index, (spin + 1) % n));
    const disc = numbered(around(2 * index + 1, 42), spin, 10);
    return pressable(`Dual spin ${index + 1}, value ${spin}`, turn, disc);
  };
  const written = outflows.map((flow) => (flow < 0 ? `(${flow})` : flow)).join(" + ");
  const sum = outflows.reduce((soFar, flow) => soFar + flow);
  return html`
    <svg class="drawing" role="group" aria-label="Flows at a vertex" viewBox="-72 -72 144 144">
      <path class="tie s-strand2" d="M-30-30H30V30H-30Z"></path>
      ${outflows.map(edge)}${spinLabel("a", [0, 0], 9)}${spins.map(dualSpin)}
    </svg>
    ${caption(html`Click a dual spin. The flows out of ${m`a`} add up to
      ${m`${written} =`} ${fact("flow", sum)}.`)}
  `;
}

function twoSums(desk: Desk): unknown {
  const { link } = desk;
  const own = chosenWeights(desk);
  desk.checkTerms(link, 0, 1);
  const relations = duality(link, own);
  return [
    compared(relations, "8", "Graph A", "Graph B, with the dual weights"),
    compared(relations, "9", "Shading A", "Shading B"),
  ];
}

export const figures: Figures = {
  "dual-graphs": { title: "The two dual graphs, overlaid", draw: dualGraphs },
  euler: { title: "Euler’s formula for the two graphs", draw: euler },
  fourier: { title: "A table of weights and its dual", draw: fourier },
  flows: { title: "Dual spins give balanced flows", draw: flows },
  "two-sums": { title: "The sums over both graphs", draw: twoSums },
};
