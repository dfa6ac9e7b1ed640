import { html } from "lit";
import { chiralPotts, conditions, partition, weights } from "../lib/model.ts";
import { checks, decimal, dial, equation, invariant, m, WEIGHT_NAMES } from "./figures.ts";
import type { Lesson } from "./lesson.ts";

const RELATIONS = {
  "10": html`both rapidities lie on one curve`,
  "11": html`the weights repeat: ${m`g_{pq}(N) = g_{pq}(0)`}, and likewise ${m`\bar g`}`,
  "12a": m`g_{pp}(n) = 1, \quad \bar g_{pp}(n) = \delta_{n0}`,
  "12b": m`g_{pq}(0) = \bar g_{pq}(0) = 1`,
  "12c": m`g_{pq}(n) \, g_{qp}(n) = 1`,
  "12d": m`\sum_d g_{pr}(a-d) \, \bar g_{qr}(b-d) \, \bar g_{pq}(d-c) \;
    {} = R \, \bar g_{pr}(b-c) \, g_{qr}(a-c) \, g_{pq}(a-b)`,
  "13": m`R^N = (f_{pq} f_{qr} / f_{pr})^N`,
  "14": html`self-dual: the Fourier transform of ${m`\bar g`} is a multiple of ${m`g`}`,
};

export const lesson: Lesson = {
  title: "The chiral Potts model",
  summary: "Where the weights come from: a solvable model of magnetism, taken to a limit.",
  link: "4_1",
  n: [5, 8],
  task:
    "Bring k down to 0 and watch (14) begin to hold. Then push the limit all the way and move ℓ: " +
    "the weights jump about, and the invariant stays.",
  sections(desk) {
    const { link, n } = desk;
    const [modulus, modulusSlider] = desk.slider("k", m`k`, 0.4, [0, 0.9, 0.05]);
    const [size, sizeSlider] = desk.slider("rapidity", m`|b_p|`, 2.5, [1.2, 4, 0.05]);
    const [power, limitSlider] = desk.slider(
      "limit",
      "Ratio of the rapidities",
      0.5,
      [0.25, 10, 0.25],
      (value) =>
        Number(value) < 4
          ? (10 ** Number(value)).toFixed(1)
          : (10 ** Number(value)).toExponential(0),
    );
    const [ell, ellSlider] = desk.slider("ell", m`\ell`, 0, [0, n - 1]);
    const polar = (r: number, angle: number): { re: number; im: number } => ({
      re: r * Math.cos(angle / n),
      im: r * Math.sin(angle / n),
    });
    const model = chiralPotts(n, modulus, [polar(size, 0.4), polar(1, 1.5), polar(0.8, -0.9)]);
    const [near, limit] = [weights(n, ell, 10 ** power), weights(n, ell)];
    return [
      [
        "Rapidities",
        () => html`
          <p>
            Weights that meet all seven conditions are hard to guess. These were borrowed from
            physics. In the <em>chiral Potts model</em> each strand carries a <em>rapidity</em>
            ${m`p`}: four complex numbers for which these two ratios are the same on every strand.
            One number ${m`k`} fixes both.
          </p>
          ${equation(m`\frac{a_p^N \pm b_p^N}{c_p^N \pm d_p^N} = \lambda_\pm`, "10")}
          <p>
            Where strands ${m`p`} and ${m`q`} cross, the weights are products. “Chiral” means that
            ${m`g(n)`} and ${m`g(-n)`} differ.
          </p>
          ${equation(
            m`g_{pq}(n) = \prod_{j=1}^n
                \frac{d_p b_q - a_p c_q \omega^j}{b_p d_q - c_p a_q \omega^j}, \quad \;
              \bar g_{pq}(n) = \prod_{j=1}^n
                \frac{\omega a_p d_q - d_p a_q \omega^j}{c_p b_q - b_p c_q \omega^j}`,
            "11",
          )}
          <div class="controls bar">${modulusSlider} ${sizeSlider}</div>
          <div class="row">
            ${dial(model.weights[0] ?? [], m`g_{pq}(n)`)}
            ${dial(model.weights[1] ?? [], m`\bar g_{pq}(n)`)}
          </div>
        `,
      ],
      [
        "Star and triangle",
        () => html`
          <p>
            These weights obey relations that look much like the Reidemeister conditions. The great
            one is the <em>star–triangle equation</em> (12d), which is the third move up to a factor
            ${m`R`}. That factor is made of
            ${m`f_{pq}^N = \prod_m \sum_j \omega^{jm} \bar g_{pq}(j) / g_{pq}(m)`}, which fixes it
            up to an ${m`N`}th root of unity.
          </p>
          ${checks(model.relations, RELATIONS)}
          <p>
            Only the last is choosy. It needs ${m`k = 0`}, where ${m`c_p = d_p = 1`} and
            ${m`a_p^N + b_p^N`} is constant: the <em>self-dual</em> case.
          </p>
        `,
      ],
      [
        "The limit",
        () => {
          const which = desk.smaller;
          desk.checkTerms(which);
          const holding = conditions(near).filter(({ holds }) => holds).length;
          return html`
            <p>
              A knot has no rapidities, so they must go. Take the self-dual case with
              ${m`a_p = \omega^{\ell - 1/2} b_p`} for a whole number ${m`\ell`}, and send the
              rapidity of the upper strand to infinity (15). The products collapse:
            </p>
            ${equation(
              m`u_\pm(n) = A_\pm (-1)^n \omega^{\pm(n\ell + n^2/2)}, \quad \;
                \bar u_\pm(n) = (-1)^n \omega^{n\ell \mp n^2/2}`,
              "17",
            )}
            ${equation(m`A_\pm = (-1)^\ell \omega^{\pm \ell^2/2} e^{\pm \pi i(N-1)/4}`, "18")}
            <div class="controls bar">${limitSlider} ${ellSlider}</div>
            <div class="row">${near.map((table, k) => dial(table, WEIGHT_NAMES[k], limit[k]))}</div>
            <p>
              The dots are the model’s weights and the rings their limits. To eight places,
              <b data-fact="holding">${holding}</b> of the 7 conditions hold. The state sum of your
              link is <b data-fact="near">${decimal(partition(link, which, near))}</b> with the
              dots, and <b data-fact="limit">${decimal(partition(link, which, limit))}</b> with the
              rings. The exact ${m`I_K(${n})`} is ${invariant(link, n)}.
            </p>
          `;
        },
      ],
    ];
  },
};
