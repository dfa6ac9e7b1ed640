// Complex numbers in figures: as points of the plane, as decimals, and as little arrows.

import { html, type TemplateResult } from "lit";
import { signed } from "../../components/math.ts";
import { exactValue } from "../../components/value-table.ts";
import { present } from "../../lib/assert.ts";
import type { Link } from "../../lib/link.ts";
import type { Point } from "../../lib/picture.ts";
import type { Complex } from "../../lib/value.ts";
import { m } from "./formula.ts";

export const ONE: Complex = { re: 1, im: 0 };

export function polar(length: number, angle: number): Complex {
  return { re: length * Math.cos(angle), im: length * Math.sin(angle) };
}

export function inDegrees(degrees: number): Complex {
  return polar(1, (degrees * Math.PI) / 180);
}

export function times(x: Complex, y: Complex): Complex {
  return { re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re };
}

export function scaled({ re, im }: Complex, factor: number): Complex {
  return { re: factor * re, im: factor * im };
}

export function total(terms: Complex[]): Complex {
  return terms.reduce((sum, z) => ({ re: sum.re + z.re, im: sum.im + z.im }), { re: 0, im: 0 });
}

export function toComplex([re, im]: Point): Complex {
  return { re, im };
}

/** The remainder from 0 to n − 1. */
export function modulo(value: number, n: number): number {
  return ((value % n) + n) % n;
}

/** The entry of a table of weights for a difference of spins. */
export function weightAt(table: Complex[] | undefined, difference: number): Complex {
  return present(table?.[modulo(difference, table.length)], "a weight for each difference");
}

/** The whole numbers from 0 to count − 1. */
export function below(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function decimal(z: Complex, places = 3): string {
  // Adding 0 turns −0 into 0.
  const [re = 0, im = 0] = [z.re, z.im].map((part) => Number(part.toFixed(places)) + 0);
  if (!Number.isFinite(re + im)) return "undefined";
  if (im === 0) return signed(re);

  const imaginary = `${Math.abs(im) === 1 ? "" : Math.abs(im)}i`;
  if (re === 0) return im < 0 ? `−${imaginary}` : imaginary;
  return `${signed(re)} ${im < 0 ? "−" : "+"} ${imaginary}`;
}

/** A value that tests can find by its name. */
export function fact(name: string, value: unknown): TemplateResult {
  return html`<b data-fact=${name}>${value}</b>`;
}

/** A number of length 1, as its arrow and its angle, from −180° up to 180°. */
export function arrow({ re, im }: Complex): TemplateResult {
  const rounded = Number(((Math.atan2(im, re) * 180) / Math.PI).toFixed(1)) + 0;
  const degrees = rounded === -180 ? 180 : rounded;
  return html`<span class="arrow"><svg viewBox="-10 -10 20 20" aria-hidden="true">
    <circle class="s-text faint" r="9"></circle>
    <path class="walk s-strand0" transform="rotate(${-degrees})" d="M-6 0H7M2-4l5 4-5 4"></path>
  </svg><span data-fact="angle">${signed(degrees)}°</span></span>`;
}

/** "I(n) = …", with a subscript if one is given. */
export function invariant(link: Link, n: number, subscript = ""): TemplateResult {
  const name = subscript ? `I_{${subscript}}` : "I";
  return html`<span class="unbroken">${m`${name}(${n}) =`} ${exactValue(link.invariant(n))}</span>`;
}
