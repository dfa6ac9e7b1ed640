import { html, svg } from "lit";
import type { Link } from "../lib/link.ts";
import { stateWeights, sumTerms, weights } from "../lib/model.ts";
import type { Point, Which } from "../lib/picture.ts";
import {
  clicked,
  decimal,
  equation,
  invariant,
  m,
  partialSums,
  spirals,
  TYPES,
  WEIGHT_NAMES,
} from "./figures.ts";
import type { Lesson } from "./lesson.ts";

/** Where the picture has the vertex of each spin. */
function verticesOf(link: Link, shading: Which): Point[] {
  const drawn = new DOMParser().parseFromString(
    link.toSvg({ shading, graph: true }),
    "image/svg+xml",
  );
  return Array.from(drawn.querySelectorAll(".vertex"), (vertex) => [
    Number(vertex.getAttribute("cx")),
    Number(vertex.getAttribute("cy")),
  ]);
}

export const lesson: Lesson = {
  title: "The state sum",
  summary: "Spins in the faces, a weight at each crossing, and a sum over all states.",
  link: "3_1",
  n: [3, 12],
  task:
    "Add the terms again for the other shading. There are not even as many of them, yet they " +
    "arrive at the same point.",
  sections(desk) {
    const { link, n } = desk;
    const [which, switcher] = desk.shading();
    const { spins, edges, faces } = link.shading(which);
    const total = n ** (spins - 1);
    const [count, slider] = desk.slider("terms", "Terms added", Math.min(2, total), [
      1,
      Math.min(total, 100_000),
    ]);
    // The state of the last term added: its number in base N, the first spin counting fastest.
    const state = faces.map((_, k) => Math.floor((count - 1) / n ** k) % n);
    const turn = (spin: number): void => {
      if (spin >= 0 && spin < spins - 1)
        desk.set("terms", count + (state[spin] === n - 1 ? 1 - n : 1) * n ** spin);
    };
    return [
      [
        "Spins and weights",
        () => {
          desk.checkTerms(which);
          const found = stateWeights(link, which, weights(n), state);
          const vertices = desk.keep(`vertices ${which}`, () => verticesOf(link, which));
          const spinLabels = (scale: number): unknown =>
            vertices.map(
              ([x, y], k) => svg`
                <text
                  class="spin f-strand1 s-paper"
                  text-anchor="middle"
                  stroke-width=${4 * scale}
                  font-size=${16 * scale}
                  x=${x}
                  y=${y + 26 * scale}
                >spin ${state[k]}</text>
              `,
            );
          const row = ({ from, to, type }: (typeof edges)[number], k: number): unknown => html`
            <li data-crossing=${k}>
              ${WEIGHT_NAMES[TYPES.indexOf(type)]}${m`(${state[from]} - ${state[to]}) =`}
              <span data-fact="weight">${decimal(found[k] ?? [0, 0])}</span>
            </li>
          `;
          const spinButton = (spin: number, k: number): unknown => html`
            <button data-face=${faces[k] ?? 0} ?disabled=${k === spins - 1} @click=${() => turn(k)}>
              Face ${k + 1}: spin <b>${spin}</b>
            </button>
          `;
          return html`
            <p>
              Give each shaded face a <em>spin</em>, a whole number from 0 to ${m`N - 1`}. A
              crossing between spins ${m`a`} and ${m`b`} then has a weight that depends on its type
              and on ${m`n = a - b`}. With ${m`\omega = e^{2\pi i/N}`},
            </p>
            ${equation(
              m`u_\pm(n) = (-1)^n e^{\pm \pi i(N-1)/4} \omega^{\pm n^2/2}, \quad \;
                \bar u_\pm(n) = (-1)^n \omega^{\mp n^2/2}`,
              "20",
            )}
            <div class="beside" data-scope>
              <div>
                <p>${switcher}</p>
                <p>
                  Click a shaded face to turn its spin. Only differences matter, so the hollow one
                  stays at 0.
                </p>
                <p class="bar">${state.map(spinButton)}</p>
                <ul class="columns">${edges.map(row)}</ul>
              </div>
              <figure>
                <pk-diagram
                  class="clickable"
                  .subject=${desk.subject}
                  .options=${{ shading: which, graph: true, targets: true, weight: 0.85 }}
                  .overlay=${spinLabels}
                  @click=${(event: Event) => turn(faces.indexOf(clicked(event, "face") ?? -1))}
                ></pk-diagram>
              </figure>
            </div>
          `;
        },
      ],
      [
        "Add them up",
        () => {
          desk.checkTerms(which);
          const { states } = desk.keep(`terms ${which} ${n}`, () => sumTerms(link, which, n));
          return html`
            <p>
              Multiply the weights of a state together, add over all states, and scale. The
              exponents gather into the Goeritz matrix, with ${m`y_i = M_{ii}/2`} and ${m`c_D = 1`}
              for a diagram in one piece:
            </p>
            ${equation(
              m`I_K(N) = N^{(c_D - S)/2} e^{\pi i(N-1)\zeta/4} \;
                \sum_n e^{\pi i \, n \cdot Mn/N + 2\pi i \, n \cdot y}`,
              "23",
            )}
            <div class="beside">
              <div>
                <p>
                  Every term has the same length, so the sum is a walk in the complex plane. The
                  thick step is the state that you set above.
                </p>
                <p class="bar">
                  ${slider} of ${total}
                  <button @click=${() => desk.set("terms", total)}>Add them all</button>
                </p>
                <p>
                  This term is <b data-fact="term">${decimal(states[count - 1] ?? [0, 0])}</b>, and
                  the sum so far is
                  <b data-fact="sum">${decimal(partialSums(states)[count] ?? [0, 0])}</b>.
                </p>
                <p>
                  The walk ends at ${m`I_K(${n}) =`} ${invariant(link, n)}, which is
                  ${decimal(link.invariant(n))}.
                </p>
              </div>
              <figure>${spirals([states], count)}</figure>
            </div>
          `;
        },
      ],
    ];
  },
};
