import { html, svg } from "lit";
import { math, signed, typesetName } from "../components/math.ts";
import { matrix } from "../components/matrix.ts";
import { closedFormPieces } from "../lib/latex.ts";
import { fundamentalDomain, gaussIdentity, sumTerms } from "../lib/model.ts";
import type { Point } from "../lib/picture.ts";
import { checks, decimal, equation, invariant, m, picture, plane, spirals } from "./figures.ts";
import { type Desk, type Lesson, smallerShading } from "./lesson.ts";

/** The paper's (26), each with its ζ. */
const WORKED: [number[][], number][] = [
  [
    [
      [-2, -1, 1, 0, 0],
      [-1, 2, 0, -1, 0],
      [1, 0, -2, 1, 0],
      [0, -1, 1, -1, 1],
      [0, 0, 0, 1, -2],
    ],
    -2,
  ],
  [
    [
      [1, 2, -2],
      [2, 0, -2],
      [-2, -2, 5],
    ],
    2,
  ],
];

function domain(a: number, b: number, c: number): unknown {
  const inside = fundamentalDomain([
    [a, b],
    [b, c],
  ]);
  const corners: Point[] = [
    [0, 0],
    [a, b],
    [a + b, b + c],
    [b, c],
  ];
  const lattice = Array.from(
    { length: 27 * 27 },
    (_, k): Point => [(k % 27) - 13, Math.floor(k / 27) - 13],
  );
  const drawn = plane(corners, "The fundamental domain", (place) => {
    const dots = (points: Point[], r: number, kind: string): unknown =>
      points
        .map(place)
        .map(([x, y]) => svg`<circle class=${kind} cx=${x} cy=${y} r=${r}></circle>`);
    return svg`
      <path class="f-shade s-text" d="M${corners.map(place).join(" ")}z"></path>
      ${dots(lattice, 1.5, "tick")}
      ${dots(inside, 6, "f-strand1")}
    `;
  });
  return html`
    <figure>
      ${drawn}
      <figcaption>${m`\Delta`} has <b data-fact="domain">${inside.length}</b> points</figcaption>
    </figure>
  `;
}

function singular(desk: Desk, name: string): unknown {
  const { link, subject } = desk.other(name);
  const which = smallerShading(link);
  return html`
    <div>
      ${picture(subject, {}, typesetName(name))}
      <p class="formula">${math(...closedFormPieces(link.closedForm(which)))}</p>
      ${checks([{ ...sumTerms(link, which, desk.n).totals, label: "25" }], { "25": "" })}
    </div>
  `;
}

export const lesson: Lesson = {
  title: "Gauss sums",
  summary: "How a sum that grows with N becomes a formula in N.",
  link: "4_1",
  n: [7, 10],
  tables: ["8^2_15"],
  task:
    "In the first figure, raise N and watch the solid walk grow while the dashed one keeps its " +
    "number of steps. Then make the 2×2 matrix singular.",
  sections(desk) {
    const { link, n } = desk;
    const [single, singleSlider] = desk.slider("M", m`M`, 2, [1, 9]);
    const [long, longSlider] = desk.slider("steps", m`N`, 25, [1, 200]);
    const [[a, aSlider], [b, bSlider], [c, cSlider]] = [
      desk.slider("a", m`M_{11}`, 3, [-5, 5]),
      desk.slider("b", m`M_{12}`, 1, [-5, 5]),
      desk.slider("c", m`M_{22}`, -2, [-5, 5]),
    ];
    return [
      [
        "One variable",
        () => {
          const { states, domain, totals } = gaussIdentity([[single]], long);
          return html`
            <p>
              Gauss found that a long sum of roots of unity with squares in the exponent equals a
              very short one.
            </p>
            ${equation(
              m`\frac{1}{\sqrt N} \sum_{n=0}^{N-1} e^{2\pi i n^2/N} \;
                {} = \frac{e^{\pi i/4}}{\sqrt 2} (1 + e^{-\pi i N/2})`,
              "A1",
            )}
            <p>
              That is the case ${m`M = 2`} of a law in which ${m`N`} and ${m`M`} change places. Here
              ${m`y = M/2`}.
            </p>
            ${equation(
              m`\frac{1}{\sqrt N} \sum_{n=0}^{N-1} e^{\pi i M n^2/N + 2\pi i ny} \;
                {} = \frac{e^{\pi i/4}}{\sqrt M} \sum_{m=0}^{M-1} e^{-\pi i N(m+y)^2/M}`,
              "A2",
            )}
            <div class="beside">
              <div>
                <div class="controls bar">${singleSlider} ${longSlider}</div>
                <p>
                  The solid spiral takes ${m`N`} steps and the dashed one ${m`M`}. They reach the
                  same point.
                </p>
                ${checks([{ ...totals, label: single === 2 ? "A1" : "A2" }], { A1: "", A2: "" })}
              </div>
              <figure>${spirals([states, domain])}</figure>
            </div>
          `;
        },
      ],
      [
        "Many variables",
        () => {
          const found = gaussIdentity(
            [
              [a, b],
              [b, c],
            ],
            n,
          );
          return html`
            <p>
              For a symmetric matrix with ${m`p`} rows, the short sum runs over ${m`\Delta`}: the
              whole points in the box spanned by the columns of ${m`M`}. There are
              ${m`D = |\text{det} \, M|`} of them. The signature ${m`\eta`} counts positive
              eigenvalues less negative ones.
            </p>
            ${equation(
              m`N^{-p/2} \sum_n e^{\pi i \, n \cdot Mn/N + 2\pi i \, n \cdot y} \;
                {} = \frac{e^{\pi i\eta/4}}{\sqrt D}
                \sum_{m \in \Delta} e^{-\pi i N (m+y) \cdot M^{-1}(m+y)}`,
              "A5",
            )}
            <div class="controls bar">${aSlider} ${bSlider} ${cSlider}</div>
            <div class="row">
              ${domain(a, b, c)}
              <figure>${spirals([found.states, found.domain])}</figure>
            </div>
            ${checks([found.totals], {
              A5: a * c === b * b ? "with the kernel split off first, as described below" : "",
            })}
          `;
        },
      ],
      [
        "The closed form",
        () => {
          desk.checkTerms(desk.smaller);
          const { totals } = desk.keep(`sum ${n}`, () => sumTerms(link, desk.smaller, n));
          return html`
            <p>
              The left side of (A5) is the state sum. So every link has a formula with ${m`D`}
              terms, in which ${m`N`} is only a parameter. For yours,
            </p>
            ${equation(math("I_K(N) = {}", ...closedFormPieces(link.closedForm(), 24)), "25")}
            ${checks([{ ...totals, label: "25" }], { "25": `state sum and formula at N = ${n}` })}
          `;
        },
      ],
      [
        "The paper’s example",
        () => {
          const example = desk.other("8^2_15").link;
          const worked = ([rows, zeta]: (typeof WORKED)[number]): unknown => {
            const { eta, domain, totals } = desk.keep(`worked ${zeta} ${n}`, () =>
              gaussIdentity(rows, n, zeta),
            );
            return html`
              <div class="centred">
                ${matrix(rows, "A matrix of (26)")}
                <p>
                  ${m`\zeta = ${zeta}`},
                  ${m`\eta =`} <b data-fact="eta">${signed(eta)}</b>,
                  ${m`D = ${domain.length}`}
                </p>
                <p>
                  (23): <b data-fact="worked">${decimal(totals.left)}</b><br>
                  (25): <b data-fact="worked">${decimal(totals.right)}</b>
                </p>
              </div>
            `;
          };
          return html`
            <p>
              The paper works out ${typesetName("8^2_15")} from the matrices (26) of its two
              shadings. (Its text gives the second the signature −3; computed, it is +1, and then
              the two agree.)
            </p>
            <div class="row">${WORKED.map(worked)}</div>
            <p>
              The table’s diagram of that link gives ${m`I_K(${n}) =`} ${invariant(example, n)} and
            </p>
            ${equation(math("I_K(N) = {}", ...closedFormPieces(example.closedForm())))}
          `;
        },
      ],
      [
        "Singular matrices",
        () => html`
          <p>
            If ${m`D = 0`}, change basis so that the last ${m`\ell`} spins drop out of the exponent.
            Each leaves a factor ${m`\sqrt N`}, and (A5) deals with the rest. Two of the paper’s
            links need this, and their values grow with ${m`N`}.
          </p>
          <div class="row">
            ${singular(desk, "8^3_10")}
            ${singular(desk, "8^4_3")}
          </div>
        `,
      ],
      [
        "Eighth roots of unity",
        () => html`
          <p>
            Since ${m`(-1)^n = (-1)^{n^2}`}, the exponent in the state sum is a pure quadratic form
            in the spins. Completing squares, one prime of ${m`N`} at a time, breaks it into sums in
            one or two variables. Each of those is 0, or a square root times an eighth root of
            unity, and so their product is too:
          </p>
          ${equation(m`I_K(N) = 0 \quad \text{or} \quad \sqrt r \, e^{\pi i k/4}`)}
          <p>
            The explorer computes the whole numbers ${m`r`} and ${m`k`} in just this way, which is
            why it is exact and quick even when ${m`D`} is enormous. For your link:
          </p>
          <ul class="columns">
            ${Array.from(
              { length: 12 },
              (_, k) => html`<li>${m`I_K(${k + 1}) =`} ${invariant(link, k + 1)}</li>`,
            )}
          </ul>
        `,
      ],
    ];
  },
};
