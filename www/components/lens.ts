// The part of a large matrix that is in view: a square that never leaves the matrix.
//
// Its corner is measured in fractions of the matrix, and a change in fractions of the view. Zooming
// by 2 about the middle of the whole gives { zoom: 2, left: 0.25, top: 0.25 }:
//
//     0 ┌───────────┐
//       │  ┌─────┐  │
//       │  │ 1/2 │  │
//       │  └─────┘  │
//     1 └───────────┘
import type { Point } from "../lib/picture.ts";
import { clamp } from "./numbers.ts";

export interface Lens {
  /** The matrix's side over the view's; at least 1. */
  zoom: number;
  left: number;
  top: number;
}

export interface LensChange {
  /** What the zoom is multiplied by. */
  factor?: number;
  /** The place in the view that stays still; by default, the middle. */
  about?: Point;
  shift?: Point;
}

export const WHOLE_MATRIX: Lens = { zoom: 1, left: 0, top: 0 };

/** The lens after a change, as far as the matrix's edges and the greatest zoom allow. */
export function adjusted(lens: Lens, change: LensChange, greatestZoom: number): Lens {
  const { factor = 1, about = [0.5, 0.5], shift = [0, 0] } = change;
  const zoom = clamp(lens.zoom * factor, 1, greatestZoom);

  const newEdge = (edge: number, axis: 0 | 1): number => {
    const wanted = edge + (about[axis] + shift[axis]) / lens.zoom - about[axis] / zoom;
    return clamp(wanted, 0, 1 - 1 / zoom);
  };
  return { zoom, left: newEdge(lens.left, 0), top: newEdge(lens.top, 1) };
}

/** The row and column, from 0, at a place in the view of a matrix with `size` rows. */
export function cellAt(lens: Lens, [x, y]: Point, size: number): { row: number; column: number } {
  return {
    row: Math.floor((lens.top + y / lens.zoom) * size),
    column: Math.floor((lens.left + x / lens.zoom) * size),
  };
}
