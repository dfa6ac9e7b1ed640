import { html } from "lit";
import { typesetName } from "../components/math.ts";
import { marked, tangleAt } from "../components/tangle.ts";
import { operationRelations } from "../lib/model.ts";
import { checks, m, picture } from "./figures.ts";
import { type Lesson, type Shown, shown } from "./lesson.ts";

export const lesson: Lesson = {
  title: "Operations",
  summary: "Mirror, reversal, union, sum and mutation, and what each does to the invariant.",
  link: "L7a2",
  n: [3, 12],
  tables: ["3_1", "11n_34"],
  task:
    "Choose 4_1, which is its own mirror image. What does that force on its values? Then mutate " +
    "the Conway knot at each of its tangles.",
  sections(desk) {
    const { link, subject, n } = desk;
    const [name, chooser] = desk.choice("Second link", "3_1", [
      ["3_1", "Trefoil"],
      ["4_1", "Figure eight"],
      ["hopf", "Hopf link"],
    ]);
    const [number, slider] = desk.slider("component", "Component", 1, [1, link.components]);
    const other = desk.other(name).link;
    const relations = operationRelations(link, other, n, number - 1);
    const made = (key: string, make: () => typeof link, caption: unknown): unknown =>
      picture(desk.keep(key, () => shown(make())).subject, { weight: 0.7 }, caption);
    const mutation = (key: string, own: Shown): unknown => {
      const tangles = desk.keep(`${key} tangles`, () => own.link.tangles());
      if (tangles.length === 0)
        return html`<p class="muted">This diagram has no tangle of two crossings or more.</p>`;
      const tangle = desk.get(key, 0) % tangles.length;
      const chooseTangle = (event: Event): void => desk.set(key, tangleAt(event, tangles, tangle));
      return html`
        <div class="row">
          <div class="clickable" @click=${chooseTangle}>
            ${picture(
              own.subject,
              { targets: true, weight: 0.7 },
              "Click a crossing to choose a tangle",
              marked(own.subject.points, tangles[tangle]),
            )}
          </div>
          ${made(`${key} ${tangle}`, () => own.link.mutate(tangle), "The mutant")}
        </div>
        <p>
          <button @click=${() => desk.set(key, tangle + 1)}>
            Next tangle (${tangle + 1} of ${tangles.length})
          </button>
        </p>
        ${checks(operationRelations(own.link, other, n, 0, tangle), {
          mutation: m`I_{\text{mutant}}(${n}) = I_K(${n})`,
        })}
      `;
    };
    return [
      [
        "Mirror and reversal",
        () => html`
          <p>
            A mirror exchanges the weights with their complex conjugates, so a link with any value
            that is not real differs from its mirror image. Reversing a component leaves ${m`M`}
            alone and changes only ${m`\zeta`}; for a knot it changes nothing.
          </p>
          <div class="row">
            ${picture(subject, { weight: 0.7 }, m`K`)}
            ${made("mirror", () => link.mirror(), "Mirrored")}
            ${made(`reverse ${number}`, () => link.reverse(number - 1), "Reversed")}
          </div>
          ${link.components > 1 ? html`<p>${slider}</p>` : ""}
          ${checks(relations, {
            mirror: html`${m`I_{\text{mirror}}(${n})`} is the conjugate of ${m`I_K(${n})`}`,
            reversal: m`I_{\text{reversed}}(N) = e^{\pi i(N-1)\Delta\zeta/4} I_K(N)`,
          })}
        `,
      ],
      [
        "Union and sum",
        () => html`
          <p>
            Set a second link ${m`L`} beside the first and their spins never meet, so the sums
            multiply, with a spare factor ${m`\sqrt N`}. Splice the two together and that factor
            goes.
          </p>
          <p>${chooser}</p>
          <div class="row">
            ${made(`union ${name}`, () => link.union(other), m`K \sqcup L`)}
            ${made(`sum ${name}`, () => link.sum(other), m`K \# L`)}
          </div>
          ${checks(relations, {
            "33": m`I_{K \sqcup L}(N) = \sqrt N \, I_K(N) \, I_L(N)`,
            "34": m`I_{K \# L}(N) = I_K(N) \, I_L(N)`,
          })}
        `,
      ],
      [
        "Mutation",
        () => html`
          <p>
            A <em>tangle</em> is the inside of a circle that the link crosses four times. Cut it
            out, turn it half round and sew it back: that is <em>mutation</em>. The tangle meets the
            rest of the graph in just two spins, and its sum is the same with those two exchanged.
            So the invariant cannot notice.
          </p>
          ${mutation("own", desk)}
        `,
      ],
      [
        "Conway and Kinoshita–Terasaka",
        () => html`
          <p>
            Turning the five-crossing tangle of the Conway knot ${typesetName("11n_34")} gives the
            Kinoshita–Terasaka knot ${typesetName("11n_42")}. They are different knots, but no spin
            model can show it. This one cannot even tell them from the unknot.
          </p>
          ${mutation("Conway", desk.other("11n_34"))}
        `,
      ],
    ];
  },
};
