// A matrix: typeset while it is small, and as a picture of its non-zero entries when it is large.
import { html, nothing, type TemplateResult } from "lit";
import type { Facts } from "../engine/jobs.ts";
import { dense } from "../lib/link.ts";
import { signed } from "./math.ts";

/** The most rows that fit legibly beside a graph. The style sheet has type sizes up to this. */
const TYPESET_ROWS = 10;

/**
 * A square matrix as a table, whose accessible name is `label`. With `faces`, the face of each row,
 * every entry names the two faces that it relates, so that it can be pointed at. The last `dimmed`
 * rows and columns are greyed.
 */
export function matrix(
  rows: number[][],
  label: string,
  faces?: number[],
  dimmed = 0,
): TemplateResult {
  if (rows.length === 0) return html`<span class="muted">empty, with determinant 1</span>`;

  const firstDimmed = rows.length - dimmed;
  const cell = (value: number, i: number, j: number): TemplateResult => html`<td
    data-entry=${faces ? `${faces[i]} ${faces[j]}` : nothing}
    ?data-faint=${value === 0}
    ?data-dropped=${i >= firstDimmed || j >= firstDimmed}
  >${signed(value)}</td>`;
  const row = (values: number[], i: number): TemplateResult =>
    html`<tr>${values.map((value, j) => cell(value, i, j))}</tr>`;

  return html`<table class="matrix" data-rows=${rows.length} aria-label=${label}>
    ${rows.map(row)}
  </table>`;
}

/** The Goeritz matrix M of a shading, which has a row for each spin but the last. */
export function goeritzMatrix(facts: Facts, label: string): TemplateResult {
  const size = facts.spins - 1;
  if (size <= TYPESET_ROWS) return matrix(dense(facts.entries, size), label, facts.faces);

  // Fetched only for a matrix that needs it. If that fails, the element stays empty.
  import("./sparsity.ts").catch(() => {});
  return html`<pk-sparsity .facts=${facts}></pk-sparsity>`;
}
