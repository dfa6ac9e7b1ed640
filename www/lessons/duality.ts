import { html } from "lit";
import { duality, dualWeights, selfDuality, weights } from "../lib/model.ts";
import { checks, dial, equation, m, picture, WEIGHT_NAMES } from "./figures.ts";
import type { Lesson } from "./lesson.ts";

export const lesson: Lesson = {
  title: "Duality",
  summary: "Why the two shadings agree: the Fourier transform exchanges them.",
  link: "5_2",
  n: [3, 8],
  task:
    "Slide towards arbitrary weights. Which equations survive? Those are facts about any planar " +
    "graph; the others are what is special about this model.",
  sections(desk) {
    const { link, n } = desk;
    const [mix, slider] = desk.slider(
      "disorder",
      "From the paper’s weights to arbitrary ones",
      0,
      [0, 1, 0.05],
    );
    const seed = desk.get("seed", 1);
    const arbitrary = (k: number): number => Math.sin(seed * 91.7 + k * k * 12.9);
    const own = weights(n).map((table, t) =>
      table.map(({ re, im }, k) => ({
        re: re + mix * arbitrary(2 * (t * n + k)),
        im: im + mix * arbitrary(2 * (t * n + k) + 1),
      })),
    );
    const [shuffle, dual] = [
      html`<button @click=${() => desk.set("seed", seed + 1)}>Other weights</button>`,
      dualWeights(own),
    ];
    const relations = (): ReturnType<typeof duality> => {
      desk.checkTerms(0, 1);
      return duality(link, own);
    };
    const graph = (shading: 0 | 1): unknown =>
      picture(desk.subject, { shading, graph: true, targets: true }, `Shading ${"AB"[shading]}`);
    return [
      [
        "Two graphs",
        () => html`
          <p>
            The graphs of the two shadings are <em>dual</em>: each has a vertex in every face of the
            other, and their edges cross in pairs. Call their numbers of vertices ${m`S`} and
            ${m`S_D`}, and of connected pieces ${m`c`} and ${m`c_D`}. Both have ${m`E`} edges.
          </p>
          <div class="row" data-scope>${([0, 1] as const).map(graph)}</div>
        `,
      ],
      [
        "The Fourier transform",
        () => html`
          <p>Any table of weights has a dual table, and can be had back from it.</p>
          ${equation(m`u^{(D)}(n) = \frac{1}{\sqrt N} \sum_m \omega^{mn} u(m)`, "4")}
          <div class="controls bar">${slider} ${shuffle}</div>
          <div class="row">
            ${dial(own[2] ?? [], WEIGHT_NAMES[2])}
            ${dial(dual[2] ?? [], html`Its dual, with rings at ${WEIGHT_NAMES[0]}`, own[0])}
          </div>
          ${checks(selfDuality(own), {
            "5": m`u(n) = \frac{1}{\sqrt N} \sum_m \omega^{-mn} u^{(D)}(m)`,
            "19 u": m`u_\pm^{(D)}(n) = \bar u_\pm(-n)`,
            "19 ubar": m`\bar u_\pm^{(D)}(n) = u_\pm(n)`,
          })}
        `,
      ],
      [
        "Two sums",
        () => html`
          <p>
            Let ${m`Z`} be the sum over all states of the product of the weights on one graph, and
            ${m`Z^{(D)}`} the same on the other graph with the dual weights. Each is added up here
            term by term. Whatever the weights, they agree but for a power of ${m`N`}.
          </p>
          ${checks(relations(), {
            "6": m`Z = N^{c - S_D + E/2} Z^{(D)}`,
            "7": m`S + S_D = c + c_D + E`,
            "8": m`N^{(c_D - S - 2)/2} Z = N^{(c - S_D - 2)/2} Z^{(D)}`,
            "9": html`the two shadings give one value, each with the <em>same</em> weights`,
          })}
          <p>
            Changing the shading exchanges ${m`u`} and ${m`\bar u`}, and by (19) so does the Fourier
            transform. That turns (8) into (9).
          </p>
        `,
      ],
    ];
  },
};
