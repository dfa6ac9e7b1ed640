// Pictures as they are stored, and the options for rendering them.
import type { Style } from "../../pkg/full.js";
import { linkError } from "./error.ts";
import { wasm } from "./runtime.ts";

export type Point = [x: number, y: number];

/** 0 leaves the outer face unshaded, 1 shades it. */
export type Which = 0 | 1;

export interface Picture {
  /** For each closed curve, x and y of each point less those of the one before, in sixteenths of a pixel. */
  curves: number[][];
  /** For each crossing as a walk along the curves first meets it: 1 if the walk is then on top, else 0. */
  over: string;
}

export interface PictureOptions {
  /** None by default. */
  shading?: Which;
  /** Draws the signed graph, of shading 0 unless another is given. */
  graph?: boolean;
  /** False leaves the graph alone. */
  diagram?: boolean;
  /** False leaves the numbers and signs off the graph. */
  labels?: boolean;
  /** Writes each crossing's type beside it. */
  types?: boolean;
  arrows?: boolean;
  /** The palette entry, 0 to 5, of each component. */
  colours?: readonly number[];
  /** The size of lines and labels; 1 by default. */
  weight?: number;
  theme?: "light" | "dark";
  /** The accessible name. */
  title?: string;
  /** Adds invisible shapes for pointing at faces and crossings. */
  targets?: boolean;
}

export function isOuterShaded(which: Which): boolean {
  if (which !== 0 && which !== 1)
    throw linkError(`A shading is 0 or 1, not ${String(which).slice(0, 40)}.`);
  return which === 1;
}

export function withStyle<T>(options: PictureOptions, render: (style: Style) => T): T {
  const { graph = false, diagram = true, types = false, arrows = true, targets = false } = options;
  const shading = options.shading ?? (graph || types || !diagram ? 0 : undefined);
  const bits = [
    graph || !diagram,
    diagram,
    types,
    arrows,
    options.theme === "dark",
    targets,
    options.labels ?? true,
  ];
  const flags = bits.reduce((sum, bit, place) => sum | (Number(bit) << place), 0);
  const outer = shading === undefined ? undefined : isOuterShaded(shading);
  const colours = Uint8Array.from(options.colours ?? []);
  const style = new (wasm().Style)(
    outer,
    flags,
    options.weight ?? 1,
    colours,
    String(options.title ?? ""),
  );
  try {
    return render(style);
  } finally {
    style.free();
  }
}

export function checkPicture(value: unknown): Picture {
  const { curves, over } = Object(value) as Record<string, unknown>;
  if (typeof over !== "string" || /[^01]/.test(over))
    throw linkError("The picture’s “over” must be a string of 0s and 1s.");
  if (!Array.isArray(curves)) throw linkError("The picture’s “curves” must be a list.");
  const step = (x: unknown): boolean => Number.isInteger(x) && Math.abs(x as number) < 2 ** 30;
  const bad = curves.findIndex(
    (curve) => !Array.isArray(curve) || curve.length % 2 === 1 || !curve.every(step),
  );
  if (bad >= 0) throw linkError(`Curve ${bad + 1} of the picture must be pairs of whole numbers.`);
  return { curves, over };
}

export function packCurves(curves: number[][]): Int32Array {
  const flat = new Int32Array(curves.reduce((sum, curve) => sum + curve.length + 1, 0));
  let at = 0;
  for (const curve of curves) {
    flat[at] = curve.length / 2;
    flat.set(curve, at + 1);
    at += curve.length + 1;
  }
  return flat;
}

export function unpackCurves(flat: Int32Array): number[][] {
  const curves: number[][] = [];
  for (let at = 0; at < flat.length; at += 2 * (flat[at] ?? 0) + 1) {
    // A loop, since this runs on every frame of a drag and `Array.from` is several times slower.
    const curve = new Array<number>(2 * (flat[at] ?? 0));
    for (let k = 0; k < curve.length; k++) curve[k] = flat[at + 1 + k] ?? 0;
    curves.push(curve);
  }
  return curves;
}

/** A stored curve in pixels. */
export function pointsOf(steps: number[]): Point[] {
  let [x, y] = [0, 0];
  return Array.from({ length: steps.length / 2 }, (_, k) => {
    x += steps[2 * k] ?? 0;
    y += steps[2 * k + 1] ?? 0;
    return [x / 16, y / 16];
  });
}
