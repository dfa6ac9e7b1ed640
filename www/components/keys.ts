// What the arrow keys mean wherever they move something across the screen.
import type { Point } from "../lib/picture.ts";

/** The direction of each arrow, by the `key` of its event. As on the screen, y runs down. */
export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
