// A vertex of the signed graph in space: a numbered disc that always faces the viewer.
import { CanvasTexture, Sprite, SpriteMaterial, SRGBColorSpace } from "three";
import { present } from "../../lib/assert.ts";
import type { Palette } from "./palette.ts";

const PIXELS = 96;
const RIM = 9;
const FONT = '600 56px "STIX Two Text", Cambria, "Times New Roman", serif';

/** A hollow one is the vertex that is left out of M. */
export function badge(number: number, isHollow: boolean, palette: Palette, size: number): Sprite {
  const canvas = Object.assign(document.createElement("canvas"), { width: PIXELS, height: PIXELS });
  const pen = present(canvas.getContext("2d"), "a plain canvas");
  const middle = PIXELS / 2;
  pen.arc(middle, middle, middle - RIM, 0, 2 * Math.PI);
  pen.fillStyle = isHollow ? palette.paper : palette.text;
  pen.fill();
  pen.strokeStyle = palette.text;
  pen.lineWidth = RIM;
  pen.stroke();

  pen.fillStyle = isHollow ? palette.text : palette.paper;
  pen.font = FONT;
  pen.textAlign = "center";
  const text = String(number);
  const baseline = middle + pen.measureText(text).actualBoundingBoxAscent / 2;
  pen.fillText(text, middle, baseline, PIXELS - 3 * RIM);

  const map = new CanvasTexture(canvas);
  map.colorSpace = SRGBColorSpace;
  const sprite = new Sprite(new SpriteMaterial({ map, alphaTest: 0.3, toneMapped: false }));
  sprite.scale.setScalar(size);
  return sprite;
}
