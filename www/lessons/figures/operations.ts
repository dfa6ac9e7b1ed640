import { html, svg } from "lit";
import { signed, typesetName } from "../../components/math.ts";
import { present } from "../../lib/assert.ts";
import type { Link } from "../../lib/link.ts";
import type { Desk, Figures } from "../desk.ts";
import { encircled } from "../parts/enclosure.ts";
import { m } from "../parts/formula.ts";
import { below, invariant } from "../parts/numbers.ts";
import { caption, captioned, diagram, lines, picture, row } from "../parts/pictures.ts";
import { braid, spinLabel } from "../parts/sketch.ts";
import { type Shown, shown } from "../reader.ts";

const WEIGHT = 0.7;

function made(desk: Desk, key: string, make: () => Link): Shown {
  return desk.keep(key, () => shown(make()));
}

function card(desk: Desk, { link, subject }: Shown, ...words: unknown[]): unknown {
  return picture(subject, lines(...words, invariant(link, desk.n)), { weight: WEIGHT });
}

/** A card with a loop round some crossings. They have the link's numbers, and not its picture's. */
function encircledCard(
  desk: Desk,
  key: string,
  link: Link,
  crossings: number[],
  name: unknown,
): unknown {
  const { subject } = made(desk, key, () => link);
  const { overlay, camera } = desk.keep(`loop in ${key}`, () => encircled(link, crossings));
  return captioned(
    diagram(subject, { weight: WEIGHT }, overlay, camera),
    lines(name, invariant(link, desk.n)),
  );
}

function mirrored(desk: Desk): unknown {
  const image = made(desk, "mirror", () => desk.link.mirror());
  return row(card(desk, desk, "The link"), card(desk, image, "Its mirror image"));
}

function reversed(desk: Desk): unknown {
  const { link } = desk;
  const slider = { label: "Component", usual: 1, least: 1, most: link.components };
  const component = link.components > 1 ? desk.slider("component", slider) - 1 : 0;
  const other = made(desk, `reverse ${component}`, () => link.reverse(component));
  const zeta = (own: Link): string => signed(own.shading(0).zeta);
  return row(
    card(desk, desk, html`${m`\zeta =`} ${zeta(link)}`),
    card(desk, other, html`${m`\zeta' =`} ${zeta(other.link)}`),
  );
}

function secondLink(desk: Desk): { text: string; other: Shown } {
  const text = desk.choice("Second link", "3_1", [
    ["3_1", "Trefoil"],
    ["4_1", "Figure-eight"],
    ["hopf", "Hopf link"],
  ]);
  return { text, other: desk.example(text) };
}

function union(desk: Desk): unknown {
  const { text, other } = secondLink(desk);
  const whole = made(desk, `union ${text}`, () => desk.link.union(other.link));
  return row(card(desk, desk, m`K`), card(desk, other, m`L`), card(desk, whole, m`K \sqcup L`));
}

function sum(desk: Desk): unknown {
  const { link } = desk;
  const { text, other } = secondLink(desk);
  const whole = desk.keep(`sum ${text}`, () => link.sum(other.link));
  // A sum has the crossings of its first link, and then those of its second.
  const ofOther = below(other.link.crossings).map((crossing) => link.crossings + crossing);
  return row(
    card(desk, desk, m`K`),
    card(desk, other, m`L`),
    encircledCard(desk, `picture of sum ${text}`, whole, ofOther, m`K \# L`),
  );
}

/** A twist of two strands, with the faces between them white. */
function twist(word: number[], left: number): unknown {
  const strands = braid(2, word);
  const sides = strands.map(({ path }) => `${path}H-40V122Z`).join("");
  return svg`<g transform="translate(${left} 0)">
    <path class="f-paper" fill-rule="evenodd" d=${sides}></path>
    ${strands.map(({ strokes }) => strokes)}
  </g>`;
}

/** Twists of two and three crossings side by side, with their inner ends joined. */
const TANGLE = svg`
  <circle class="f-shade" r="90"></circle>
  <g transform="translate(-73 -61)">
    <path class="f-paper" d="M23-14A90 90 0 0 1 123-14L118 1H88C88-14 58-14 58 1H28Z"></path>
    <path class="f-paper" d="M23 136A90 90 0 0 0 123 136L118 121H88C88 136 58 136 58 121H28Z">
    </path>
    ${twist([1, 0, 1], 0)}${twist([1, 1, 1], 60)}
    <path class="walk s-strand0" d="M58 0C58-14 88-14 88 0M58 122C58 136 88 136 88 122"></path>
    <path class="walk s-strand0" d="M28 0L23-14M118 0L123-14M28 122L23 136M118 122L123 136"></path>
  </g>
`;

function turning(desk: Desk): unknown {
  const show = (value: number): string => `${value}°`;
  const degrees = desk.slider("turn", { label: "Turned", usual: 0, least: 0, most: 180, show });
  const words = degrees === 180 ? "The twists have changed places." : "Slide on to 180°.";
  return html`
    <svg class="drawing" role="img" aria-label="A tangle in a circle" viewBox="-135 -110 270 220">
      <path class="f-shade"
        d="M-135-108H-72L-50-75V75L-72 108H-135ZM135-108H72L50-75V75L72 108H135Z">
      </path>
      <path class="walk s-strand0" d="M-72-108L-50-75M72-108L50-75M-72 108L-50 75M72 108L50 75">
      </path>
      <g transform="rotate(${degrees})">${TANGLE}</g>
      <circle class="ring s-text" r="90"></circle>
      ${spinLabel("a", [-112, 0], 12)}${spinLabel("b", [112, 0], 12)}
    </svg>
    ${caption(words)}
  `;
}

/** The Conway knot's tangle of this many crossings is the one that gives another knot. */
const CONWAY_TANGLE = 5;

function mutants(desk: Desk): unknown {
  const conway = desk.example("11n_34").link;
  const tangles = conway.tangles();
  const index = tangles.findIndex(({ length }) => length === CONWAY_TANGLE);
  const tangle = present(tangles[index], "the Conway knot to have its tangle");
  const mutant = desk.keep("mutant", () => conway.mutate(index));
  // A mutant keeps the numbers of its crossings.
  const drawn = (link: Link, name: string, table: string): unknown =>
    encircledCard(desk, name, link, tangle, html`${name}, ${typesetName(table)}`);
  return row(drawn(conway, "Conway", "11n_34"), drawn(mutant, "Kinoshita–Terasaka", "11n_42"));
}

export const figures: Figures = {
  mirrored: { title: "A link and its mirror image", draw: mirrored },
  reversed: { title: "A link with one component reversed", draw: reversed },
  union: { title: "Two links side by side", isWide: true, draw: union },
  sum: { title: "The sum of two links", isWide: true, draw: sum },
  "tangle-turning": { title: "A tangle turns in its circle", draw: turning },
  mutants: { title: "The Conway knot and its mutant", draw: mutants },
};
