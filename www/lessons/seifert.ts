import { html } from "lit";
import { math, signed, typesetName } from "../components/math.ts";
import { matrix } from "../components/matrix.ts";
import { firstDifference } from "../lib/compare.ts";
import { polynomialPieces } from "../lib/latex.ts";
import { seifertRelations } from "../lib/model.ts";
import { checks, equation, invariant, m, picture } from "./figures.ts";
import { type Desk, type Lesson, shown } from "./lesson.ts";

function line(desk: Desk, names: string[]): unknown {
  const card = (name: string): unknown => {
    const { link, subject } = desk.other(name);
    return picture(
      subject,
      { weight: 0.65 },
      html`
        ${typesetName(name)}<br>
        ${math("\\Delta = {}", ...polynomialPieces(link.alexander(), "t"))}<br>
        signature ${signed(link.signature())}<br>
        ${m`I(${desk.n}) =`} ${invariant(link, desk.n)}
      `,
    );
  };
  const verdict = (a: string, b: string): unknown => {
    const n = desk.keep(`${a} ${b}`, () => firstDifference(desk.other(a).link, desk.other(b).link));
    return html`
      <li>
        ${typesetName(a)} and ${typesetName(b)}
        <b data-fact="apart">${n === null ? "agree for every N" : `first differ at N = ${n}`}</b>.
      </li>
    `;
  };
  return html`
    <div class="row">${names.map(card)}</div>
    <ul>${names.flatMap((a, k) => names.slice(k + 1).map((b) => verdict(a, b)))}</ul>
  `;
}

export const lesson: Lesson = {
  title: "Seifert’s view",
  summary:
    "The matrix as linking on a surface, and what the invariant knows that Alexander’s " +
    "polynomial does not.",
  link: "4_1",
  n: [3, 12],
  tables: ["6_1"],
  task:
    "Slide N. For which N do the three knots have different values? Compare your answer with " +
    "their determinant, which is 9.",
  sections(desk) {
    const { link, n } = desk;
    const relations = (): ReturnType<typeof seifertRelations> =>
      desk.keep(`relations ${n}`, () => seifertRelations(link, n));
    return [
      [
        "A special projection",
        () => {
          relations();
          const special = desk.keep("special", () => shown(link.specialProjection()));
          const which = special.link.shading(0).edges.every(({ type }) => type.startsWith("ubar"))
            ? 0
            : 1;
          const matrices = html`
            <span>${m`S =`} ${matrix(special.link.seifertMatrix(), "S")}</span>
            <span>${m`\quad M =`} ${matrix(special.link.shading(which).goeritz, "M")}</span>
          `;
          return html`
            <div class="beside">
              <div>
                <p>
                  Every link has a <em>special</em> diagram: one with a shading in which all
                  crossings have type ${m`\bar u`}. It may take extra crossings; yours goes from
                  ${link.crossings} to <b data-fact="special">${special.link.crossings}</b>.
                </p>
                <p>
                  The arrows then run right round each white face. Those faces, joined by a twisted
                  band at each crossing, make a two-sided surface whose edge is the link: a
                  <em>Seifert surface</em>.
                </p>
                <p>
                  Draw a loop on the surface round each numbered face but the hollow one. The
                  <em>Seifert matrix</em> ${m`S`} records how often each loop, lifted a little off
                  the surface, winds round each other loop.
                </p>
              </div>
              ${picture(special.subject, { shading: which, graph: true })}
            </div>
            ${equation(matrices)}
          `;
        },
      ],
      [
        "What follows",
        () => html`
          <p>
            Here ${m`\zeta = 0`} and the diagonal of ${m`M`} is even, so the closed form loses its
            trimmings:
          </p>
          ${equation(
            m`I_K(N) = \frac{e^{\pi i\eta/4}}{\sqrt D}
              \sum_{n \in \Delta} e^{-\pi i N \, n \cdot M^{-1} n}`,
            "27",
          )}
          <p>
            The same ${m`S`} gives the Alexander polynomial, which up to a sign and a power of
            ${m`t`} is ${m`\text{det}(S^T - tS)`}. For your link,
            ${math("\\Delta(t) = {}", ...polynomialPieces(link.alexander(), "t"))}. Each right side
            below comes from ${m`S`} alone.
          </p>
          ${checks(relations(), {
            M: html`${m`M = S + S^T`}, entry by entry`,
            "27": m`I_K(${n})`,
            D: m`D = |\Delta(-1)|`,
            signature: html`${m`\eta - \zeta`} is the signature of ${m`S + S^T`}`,
          })}
        `,
      ],
      [
        "It sees more",
        () => html`
          <p>
            These three knots have one Alexander polynomial and one signature. The invariant tells
            them all apart.
          </p>
          ${line(desk, ["6_1", "mirror(6_1)", "9_46"])}
        `,
      ],
      [
        "And less",
        () => html`
          <p>
            These two have different Alexander polynomials and the same invariant. Neither invariant
            contains the other.
          </p>
          ${line(desk, ["8_12", "8_13"])}
        `,
      ],
    ];
  },
};
