import { html, nothing } from "lit";
import type { Identity } from "../../../pkg/full.js";
import type { Link } from "../../lib/link.ts";
import { conditions, partition, type Weights, weights } from "../../lib/model.ts";
import type { Complex } from "../../lib/value.ts";
import type { Desk, Figures } from "../desk.ts";
import { m, type Spin, TYPE_LATEX, TYPES } from "../parts/formula.ts";
import {
  arrow,
  below,
  decimal,
  fact,
  inDegrees,
  invariant,
  ONE,
  scaled,
  times,
  total,
  weightAt,
} from "../parts/numbers.ts";
import { caption, lines, picture, row } from "../parts/pictures.ts";
import { walks } from "../parts/plane.ts";
import { move } from "../parts/sketch.ts";
import { type Shown, shown } from "../reader.ts";
import { CONDITIONS, type Condition, type Factor } from "./conditions.ts";

type Spins = Partial<Record<Spin, number>>;

/** All different, so that no weight is 1 by accident. */
const USUAL_SPINS: Record<Spin, number> = { a: 1, b: 2, c: 0, d: 0 };

function weightsOf(factors: Factor[], spins: Spins, tables: Weights): Complex[] {
  return factors.map(({ type, from, to }) =>
    weightAt(tables[TYPES.indexOf(type)], (spins[from] ?? 0) - (spins[to] ?? 0)),
  );
}

/** A table of factors, with a row for each state of the spins, and the product of each row. */
function substituted(factors: Factor[], rows: Spins[], tables: Weights, inner?: Spin): unknown {
  const heading = ({ type, from, to }: Factor): unknown =>
    html`<th>${m`${TYPE_LATEX[type]}(${from} - ${to})`}</th>`;
  const line = (spins: Spins): unknown => {
    const found = weightsOf(factors, spins, tables);
    return html`<tr>
      ${inner && html`<th>${spins[inner]}</th>`}
      ${found.map((weight) => html`<td>${arrow(weight)}</td>`)}
      <td class="product">${arrow(found.reduce(times, ONE))}</td>
    </tr>`;
  };
  return html`<table class="factors">
    <tr>${inner && html`<th>${m`${inner}`}</th>`}${factors.map(heading)}<th>Product</th></tr>
    ${rows.map(line)}
  </table>`;
}

function condition(desk: Desk, { outer, inner, joins, left, right }: Condition): unknown {
  const { n } = desk;
  const tables = weights(n);
  const fixed: Spins = {};
  for (const spin of outer) {
    const slider = { label: m`${spin}`, usual: USUAL_SPINS[spin], least: 0, most: n - 1 };
    fixed[spin] = desk.slider(spin, slider);
  }

  const rows = inner ? below(n).map((spin) => ({ ...fixed, [inner]: spin })) : [fixed];
  const divisor = Math.sqrt(n) ** (Number(Boolean(inner)) + Number(Boolean(joins)));
  const product = (factors: Factor[], spins: Spins): Complex =>
    weightsOf(factors, spins, tables).reduce(times, ONE);
  const terms = rows.map((spins) => scaled(product(left.factors, spins), 1 / divisor));
  const isImpossible = joins && fixed.a !== fixed.c;
  const wanted = scaled(product(right.factors, fixed), isImpossible ? 0 : 1);

  const scale = joins ? m`${n}` : m`\sqrt{${n}}`;
  const how = inner ? html`The products, added and divided by ${scale}, give` : "The left side is";
  const sum = fact("left", decimal(total(terms)));
  return [
    row(move(left.draw(), right.draw()), inner ? walks(terms) : nothing),
    substituted(left.factors, rows, tables, inner),
    right.factors.length > 0 ? substituted(right.factors, [fixed], tables) : nothing,
    caption(html`${how} ${sum}. The right side is ${fact("right", decimal(wanted))}.`),
  ];
}

function trefoilPair(desk: Desk): unknown {
  const card = (text: string, name: string): unknown => {
    const { link, subject } = desk.example(text);
    return picture(subject, lines(name, invariant(link, 3)));
  };
  return row(card("3_1", "The trefoil"), card("mirror(3_1)", "Its mirror image"));
}

function verdicts(identities: Identity[]): unknown {
  const verdict = ({ label, holds }: Identity): unknown =>
    html`<li data-identity=${label} data-holds=${holds}>${holds ? "✓" : "✗"} (${label})</li>`;
  return html`<ul class="verdicts">${identities.map(verdict)}</ul>`;
}

/** The link with one more kink, on its first strand. */
function withKink(link: Link): Shown {
  return shown(link.withKink(link.curves()[0]?.[4] ?? [0, 0]).tidy());
}

function spoiled(desk: Desk): unknown {
  const { link, subject, n } = desk;
  const names = ["u₊", "u₋", "ū₊", "ū₋"].map((name, index): [number, string] => [index, name]);
  const which = desk.choice("Weight", 0, names);
  const at = desk.slider("at", { label: "at the difference", usual: 1, least: 0, most: n - 1 });
  const show = (value: number): string => `${value}°`;
  const turn = { label: "turned by", usual: 20, least: 0, most: 90, step: 5, show };
  const error = inDegrees(desk.slider("angle", turn));
  const changed = weights(n).map((table, index) =>
    index === which ? table.with(at, times(weightAt(table, at), error)) : table,
  );

  const summed = (own: Shown): unknown => {
    desk.checkTerms(own.link, 0, 1);
    const sums = ([0, 1] as const).map(
      (shading) => html`Shading ${"AB"[shading]}:
        ${fact("sum", decimal(partition(own.link, shading, changed)))}`,
    );
    return picture(own.subject, lines(...sums));
  };
  const kinked = desk.keep("kinked", () => withKink(link));
  return [verdicts(conditions(changed)), row(summed({ link, subject }), summed(kinked))];
}

export const figures: Figures = {
  ...Object.fromEntries(
    Object.entries(CONDITIONS).map(([label, own]) => [
      `condition-${label}`,
      { title: `Condition (${label}), term by term`, draw: (desk: Desk) => condition(desk, own) },
    ]),
  ),
  "trefoil-pair": { title: "The two trefoils and their values", draw: trefoilPair },
  spoiled: { title: "What goes wrong with a spoiled weight", draw: spoiled },
};
