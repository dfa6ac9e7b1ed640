// The weight of a picture's lines and labels.
//
// The core draws in the picture's own pixels, so zooming out would thin every line. To keep a line
// as wide on the screen, its weight must grow with the scale, the number of the picture's pixels in
// one of the screen's. It does so only until the lines would crowd the picture, and only in steps.
// For a wanted weight of 1:
//
//     scale    0.1   0.5    1     1.05   1.1    3
//     weight   0.3   0.51   1     1      1.12   1.45
import type { PictureOptions } from "../lib/picture.ts";
import { clamp, roundToPowerOf } from "./numbers.ts";

/** Each new weight repaints the picture. Larger steps repaint less, and jump more visibly. */
const WEIGHT_STEP = 1.12;

/** Zoomed in beyond this weight, lines grow with the picture. */
const LIGHTEST = 0.3;
/** Zoomed out beyond this, they shrink with it, so that the gaps at crossings stay open. */
const HEAVIEST = 1.45;

/** A graph with no diagram has more room, and stays legible in a small panel by being heavier. */
const HEAVIEST_GRAPH = 3.4;
/** The share of that which a graph gets without labels. */
const UNLABELLED_SHARE = 0.8;
/** With labels, it gets all of it up to so many crossings, and then a share that falls so fast. */
const ROOMY_CROSSINGS = 8;
const CROWDING_POWER = 0.6;

/** A picture's usual side, in its own pixels, grows as √crossings from that of a small one. */
const SMALL_PICTURE_SIDE = 620;
const SIDE_PER_ROOT_CROSSING = 125;

/**
 * The likely scale of a picture fitted in a box with this shorter side, in the screen's pixels.
 * The true one needs the figure's bounds, and the figure needs its weight first.
 */
export function likelyScale(crossings: number, side: number): number {
  return Math.max(SMALL_PICTURE_SIDE, SIDE_PER_ROOT_CROSSING * Math.sqrt(crossings)) / side;
}

/** The weight above which a picture is crowded. */
function heaviest(options: PictureOptions, crossings: number): number {
  if (options.diagram !== false) return HEAVIEST;

  const labelledShare = Math.min(1, ROOMY_CROSSINGS / crossings) ** CROWDING_POWER;
  const share = options.labels === false ? UNLABELLED_SHARE : labelledShare;
  return Math.max(HEAVIEST, HEAVIEST_GRAPH * share);
}

/** The weight to draw with, given in `options` the weight that is wanted on the screen. */
export function weightAt(scale: number, options: PictureOptions, crossings: number): number {
  const wanted = options.weight ?? 1;
  // Whoever asks for heavy lines, as for a projector, accepts some of the crowding.
  const most = heaviest(options, crossings) * Math.max(1, wanted) ** 0.5;
  return clamp(roundToPowerOf(WEIGHT_STEP, wanted * scale), LIGHTEST, most);
}
