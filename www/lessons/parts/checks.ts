// Equations with both sides computed, each by its own route.
import { html, type TemplateResult } from "lit";
import type { Identity } from "../../../pkg/full.js";
import { decimal, toComplex } from "./numbers.ts";
import { caption } from "./pictures.ts";

const USUAL_PLACES = 3;
const MOST_PLACES = 15;

/** The two sides in decimals. If they differ, there are enough places to show it. */
export function sidesOf({ left, right, holds }: Identity): [string, string] {
  for (let places = USUAL_PLACES; ; places++) {
    const [first, second] = [decimal(toComplex(left), places), decimal(toComplex(right), places)];
    if (holds) return [first, first];
    if (first !== second || places === MOST_PLACES) return [first, second];
  }
}

/** `left` and `right` say where each side comes from. */
export function comparison(identity: Identity, left: unknown, right: unknown): TemplateResult {
  const { label, holds } = identity;
  const [first, second] = sidesOf(identity);
  return html`<p class="comparison" data-identity=${label} data-holds=${holds}>
    <span><small>${left}</small><b data-side="left">${first}</b></span>
    <span class="relation">${holds ? "=" : "≠"}</span>
    <span><small>${right}</small><b data-side="right">${second}</b></span>
  </p>`;
}

/** The comparison for the identity with this label. A diagram with no crossings lacks some. */
export function compared(all: Identity[], label: string, left: unknown, right: unknown): unknown {
  const identity = all.find((own) => own.label === label);
  if (identity) return comparison(identity, left, right);
  return caption(`For this diagram, (${label}) has nothing to compare.`);
}
