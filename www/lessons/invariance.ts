import { html } from "lit";
import { conditions, partition, weights } from "../lib/model.ts";
import { checks, decimal, dial, m, picture, WEIGHT_NAMES } from "./figures.ts";
import { type Lesson, shown } from "./lesson.ts";
import { braid, kink } from "./sketches.ts";

function move(before: unknown, after: unknown, statement: unknown): unknown {
  return html`<span class="move">${before} ↔ ${after}</span> ${statement}`;
}

const second = (leftShaded: boolean, down: number[], statement: unknown): unknown =>
  move(braid(2, [1, -1], leftShaded, down), braid(2, [], leftShaded, down), statement);

const STATEMENTS = {
  "2a": move(kink(true, false), kink(false, false), m`\bar u_\pm(0) = 1`),
  "2b": move(kink(true, true), kink(false, true), m`\frac{1}{\sqrt N} \sum_b u_\pm(a-b) = 1`),
  "2c": second(true, [], m`u_+(a-b) \, u_-(a-b) = 1`),
  "2d": second(false, [], m`\frac{1}{N} \sum_b \bar u_+(a-b) \, \bar u_-(b-c) = \delta_{ac}`),
  "2e": second(true, [1], m`\bar u_+(a-b) \, \bar u_-(b-a) = 1`),
  "2f": second(false, [1], m`\frac{1}{N} \sum_b u_+(a-b) \, u_-(c-b) = \delta_{ac}`),
  "2g": move(
    braid(3, [1, -2, -1], false),
    braid(3, [-2, -1, 2], false),
    m`\frac{1}{\sqrt N} \sum_d u_-(a-d) \, \bar u_-(b-d) \, \bar u_+(d-c) \;
      {} = \bar u_-(b-c) \, u_-(a-c) \, u_+(a-b)`,
  ),
};

export const lesson: Lesson = {
  title: "Why it is an invariant",
  summary: "Each Reidemeister move sets a condition on the weights.",
  link: "3_1",
  n: [3, 8],
  task:
    "Turn one weight a little and watch conditions fail. Can you find a weight whose change " +
    "breaks (2a)? One that the kink does not notice?",
  sections(desk) {
    const { link, n } = desk;
    const [which, chooser] = desk.choice(
      "Weight",
      0,
      ["u₊", "u₋", "ū₊", "ū₋"].map((name, k): [number, string] => [k, name]),
    );
    const [index, indexSlider] = desk.slider("difference", "at the difference", 1, [0, n - 1]);
    const [degrees, angleSlider] = desk.slider(
      "angle",
      "turned by",
      0,
      [-90, 90, 5],
      (value) => `${value}°`,
    );
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const proper = weights(n);
    const changed = proper.map((table, k) =>
      table.map((z, j) =>
        k === which && j === index
          ? { re: z.re * cos - z.im * sin, im: z.re * sin + z.im * cos }
          : z,
      ),
    );
    return [
      [
        "Three moves",
        () => html`
          <p>
            Two diagrams show the same link exactly when one can be turned into the other by
            <em>Reidemeister moves</em>: adding a kink, pushing one strand over another, and sliding
            a strand past a crossing. So the state sum is an invariant if no move changes it.
          </p>
          <p>
            A move touches only a few crossings. Fix the spins ${m`a, b, c`} of the faces that reach
            outside it, and sum over any face inside: the two sides must agree. Different shadings
            and arrows make seven conditions. The numbers are for the spins at which the sides
            differ most.
          </p>
          <div class="controls bar">${chooser} ${indexSlider} ${angleSlider}</div>
          ${checks(conditions(changed), STATEMENTS)}
        `,
      ],
      [
        "What goes wrong",
        () => {
          const kinked = desk.keep("kinked", () =>
            shown(link.withKink(link.curves()[0]?.[4] ?? [0, 0]).tidy()),
          );
          const sums = (own: typeof link): unknown =>
            ([0, 1] as const).map(
              (shading) => html`
                ${shading ? html`<br>` : ""}
                Shading ${"AB"[shading]}:
                <b data-fact="sum">${decimal(partition(own, shading, changed))}</b>
              `,
            );
          desk.checkTerms(0, 1);
          const caption = html`${WEIGHT_NAMES[which]}; rings mark the true weights`;
          return html`
            <p>
              Here is the state sum with your weights, for two diagrams of one link. With the
              paper’s weights all four numbers agree. Change one and they can drift apart, and the
              sum says something about the picture but not about the link.
            </p>
            <div class="row">
              ${dial(changed[which] ?? [], caption, proper[which])}
              ${picture(desk.subject, {}, sums(link))}
              ${picture(kinked.subject, {}, sums(kinked.link))}
            </div>
          `;
        },
      ],
    ];
  },
};
