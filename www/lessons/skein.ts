import { html } from "lit";
import { math } from "../components/math.ts";
import { marked } from "../components/tangle.ts";
import { linkError } from "../lib/error.ts";
import { polynomialPieces } from "../lib/latex.ts";
import { jonesValues, skeinRelations } from "../lib/model.ts";
import { checks, clicked, equation, invariant, m, picture } from "./figures.ts";
import { type Lesson, shown } from "./lesson.ts";

const VARIANTS: [number, unknown][] = [
  [-1, m`K_-`],
  [0, m`K_0`],
  [1, m`K_+`],
  [2, m`K_{2+}`],
];

export const lesson: Lesson = {
  title: "Skein relations",
  summary: "Links that differ at one crossing have related values, and two of them are Jones’s.",
  link: "6_2",
  n: [5, 12],
  task:
    "Pick other crossings. The four links change, and so do their values, but no relation ever " +
    "fails.",
  sections(desk) {
    const { link, subject, n } = desk;
    const [number, slider] = desk.slider("crossing", "Crossing", 1, [
      1,
      Math.max(1, link.crossings),
    ]);
    const crossing = number - 1;
    const relations = (): ReturnType<typeof skeinRelations> => {
      if (link.crossings === 0)
        throw linkError("This diagram has no crossing to change. Choose another link.");
      return skeinRelations(link, crossing, n);
    };
    const variant = ([twists, name]: (typeof VARIANTS)[number]): unknown => {
      const own = desk.keep(`twist ${crossing} ${twists}`, () =>
        shown(twists > 1 ? link.twist(crossing, twists).tidy() : link.twist(crossing, twists)),
      );
      return picture(
        own.subject,
        { weight: 0.6 },
        html`${name}<br>${m`I(${n}) =`} ${invariant(own.link, n)}`,
      );
    };
    const chooseCrossing = (event: Event): void =>
      desk.set("crossing", (clicked(event, "crossing") ?? crossing) + 1);
    return [
      [
        "Change one crossing",
        () => html`
          <div class="beside">
            <div>
              <p>
                Pick a crossing. Make it negative to get ${m`K_-`}, smooth it away to get ${m`K_0`},
                make it positive to get ${m`K_+`}, or put two positive crossings there to get
                ${m`K_{2+}`}.
              </p>
              <p>
                With the faces to its left and right shaded, the four state sums differ in one
                factor only: ${m`u_-`}, ${m`1`}, ${m`u_+`} or ${m`u_+^2`}. So any linear relation
                among those factors holds among the invariants too.
              </p>
              <p>${slider}</p>
            </div>
            <div class="clickable" @click=${chooseCrossing}>
              ${picture(
                subject,
                { targets: true },
                "Click a crossing",
                marked(subject.points, link.crossings ? [crossing] : []),
              )}
            </div>
          </div>
          ${link.crossings ? html`<div class="row">${VARIANTS.map(variant)}</div>` : ""}
        `,
      ],
      [
        "The relations",
        () => html`
          <p>
            Because ${m`u_+(n) = u_+(N-n)`}, the weight takes few values, and it is a root of the
            polynomial that has those values as its roots:
          </p>
          ${equation(m`u_-(n) \prod_{p=0}^{[N/2]} (u_+(n) - u_+(p)) = 0`, "32")}
          <p>
            Multiplied out, that ties together ${m`K_-`}, ${m`K_0`}, and the twists up to
            ${m`[N/2]`}, the whole part of ${m`N/2`}. Every link below is computed from its own
            diagram.
          </p>
          ${checks(relations(), {
            "29 N=2": m`I_+(2) + I_-(2) = \sqrt 2 \, I_0(2)`,
            "29 N=3": m`e^{-\pi i/6} I_+(3) + e^{\pi i/6} I_-(3) = I_0(3)`,
            "31": m`I_{2+}(4) - I_+(4) - i I_-(4) = -i I_0(4)`,
            "32": html`${m`I_{${Math.floor(n / 2)}+}(${n})`}, computed and predicted from the
              shorter twists`,
          })}
        `,
      ],
      [
        "The Jones polynomial",
        () => html`
          <p>
            Three-term relations like the first two are what defines the Jones polynomial. For your
            link it is
          </p>
          ${equation(
            math(
              "V_K(t) = {}",
              ...polynomialPieces(
                desk.keep("jones", () => link.jones()),
                "t",
              ),
            ),
          )}
          <p>
            So for a link of ${m`c`} components, two values of the invariant are values of
            ${m`V_K`}, taking ${m`\sqrt t = e^{-\pi i/4}`} and ${m`e^{-\pi i/6}`}.
          </p>
          ${checks(
            desk.keep("values", () => jonesValues(link)),
            {
              "30 N=2": m`I_K(2) = (-1)^{c+1} V_K(-i)`,
              "30 N=3": m`I_K(3) = (-1)^{c+1} V_K(e^{-\pi i/3})`,
            },
          )}
        `,
      ],
    ];
  },
};
