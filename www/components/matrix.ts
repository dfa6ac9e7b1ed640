// A matrix: typeset while it is small, and as a picture of its non-zero entries when it is large.
import { html, nothing, type TemplateResult } from "lit";
import type { Facts } from "../engine/jobs.ts";
import { dense } from "../lib/link.ts";
import { signed } from "./math.ts";

const TYPESET_ROWS = 10;

/** With `faces`, each entry knows the two faces that it relates. The last `dimmed` rows and columns are greyed. */
export function matrix(
  rows: number[][],
  label: string,
  faces?: number[],
  dimmed = 0,
): TemplateResult {
  if (rows.length === 0) return html`<span class="muted">empty, with determinant 1</span>`;
  const cell = (value: number, i: number, j: number): TemplateResult =>
    html`<td data-entry=${faces ? `${faces[i]} ${faces[j]}` : nothing} ?data-faint=${value === 0} ?data-dropped=${Math.max(i, j) >= rows.length - dimmed}>${signed(value)}</td>`;
  return html`<table class="matrix" data-rows=${rows.length} aria-label=${label}>
    ${rows.map((row, i) => html`<tr>${row.map((value, j) => cell(value, i, j))}</tr>`)}
  </table>`;
}

export function goeritzMatrix(facts: Facts, label: string): TemplateResult {
  if (facts.spins - 1 > TYPESET_ROWS) {
    // Fetched only for a matrix that needs it.
    import("./sparsity.ts").catch(() => {});
    return html`<pk-sparsity .facts=${facts}></pk-sparsity>`;
  }
  return matrix(dense(facts.entries, facts.spins - 1), label, facts.faces);
}
