import { html } from "lit";
import { signed } from "../components/math.ts";
import { matrix } from "../components/matrix.ts";
import { equation, m, picture, TYPES, WEIGHT_NAMES } from "./figures.ts";
import type { Lesson } from "./lesson.ts";
import { braid } from "./sketches.ts";

export const lesson: Lesson = {
  title: "From diagram to matrix",
  summary: "Shading, the four crossing types, the signed graph, Q and M.",
  link: "5_2",
  task:
    "Switch to the other shading. Every u becomes a ū and every ū a u, so every edge changes " +
    "sign. How large is M now?",
  sections(desk) {
    const [which, switcher] = desk.shading();
    const { spins, edges, faces, q, goeritz, zeta, determinant } = desk.link.shading(which);
    const show = (options: object): unknown =>
      picture(desk.subject, { shading: which, targets: true, ...options });
    const count = (type: string): number => edges.filter((edge) => edge.type === type).length;
    const kind = (type: string, k: number): unknown => html`
      <figure>
        ${braid(2, [k % 2 ? -1 : 1], k < 2)}
        <figcaption>
          ${WEIGHT_NAMES[k]}<br>
          ${m`\epsilon = ${k === 1 || k === 2 ? "+1" : "-1"}`}<br>
          <span data-fact=${type}>${count(type)}</span> here
        </figcaption>
      </figure>
    `;
    return [
      [
        "Shade",
        () => html`
          <div class="beside">
            <div>
              <p>
                A diagram cuts the plane into <em>faces</em>. They can always be shaded like a
                chessboard, so that every strand has a shaded face on one side and a white one on
                the other. There are two ways to do it, and either will serve.
              </p>
              <p>${switcher}</p>
              <p>This one has ${m`S =`} <b data-fact="spins">${spins}</b> shaded faces.</p>
            </div>
            ${show({})}
          </div>
        `,
      ],
      [
        "Sort the crossings",
        () => html`
          <div class="beside">
            <div>
              <p>
                Turn a crossing until both arrows point up. It is positive if the upper strand runs
                from left to right. Its type is ${m`u`} if the shaded corners are left and right,
                and ${m`\bar u`} if they are above and below. Each type carries a sign
                ${m`\epsilon`}.
              </p>
              <div class="row small">${TYPES.map(kind)}</div>
              <p>
                The number of ${m`u_+`} less the number of ${m`u_-`} is ${m`\zeta =`}
                <b data-fact="zeta">${signed(zeta)}</b>.
              </p>
            </div>
            ${show({ types: true })}
          </div>
        `,
      ],
      [
        "Draw the graph",
        () => html`
          <div class="beside" data-scope>
            <div>
              <p>
                Put a vertex in each shaded face, and an edge through each crossing with that
                crossing’s ${m`\epsilon`}. Solid edges are positive and dashed ones negative.
              </p>
              <p>
                Now write the graph as a table. Off the diagonal, add the signs of the edges between
                two vertices. On it, put whatever makes the row add up to zero.
              </p>
              ${equation(html`${m`Q =`} ${matrix(q, "Q", faces, 1)}`, "21")}
              <p class="muted">Point at an entry to see its edges.</p>
            </div>
            <figure>
              <pk-diagram
                .subject=${desk.subject}
                .options=${{ shading: which, graph: true, targets: true, weight: 0.85 }}
              ></pk-diagram>
            </figure>
          </div>
        `,
      ],
      [
        "Drop a row",
        () => html`
          <p>
            Since its rows add up to zero, the last row and column of ${m`Q`} say nothing new.
            Without them it is the <em>Goeritz matrix</em>.
          </p>
          ${equation(html`${m`M =`} ${matrix(goeritz, "M")}`)}
          <p>
            ${m`M`} depends on the diagram and on the shading, but for a diagram in one piece the
            size of its determinant does not: ${m`D =`} <b data-fact="D">${determinant}</b>. The
            lessons that follow draw much more than that from ${m`M`} and ${m`\zeta`}.
          </p>
        `,
      ],
    ];
  },
};
