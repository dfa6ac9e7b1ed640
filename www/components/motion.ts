// A picture in motion. The core says which shapes changed since the last frame, and only their elements are touched.

import type { Figure } from "../../pkg/full.js";
import { open, type Subject } from "../engine/subject.ts";
import { type PictureOptions, withStyle } from "../lib/picture.ts";
import { wasm } from "../lib/runtime.ts";

export class Motion {
  #reel = new (wasm().Reel)();
  #elements: Element[] = [];

  /** The next frame, whose content is for `paint`. With `blend`, it is part of the way from an earlier picture. */
  frame(subject: Subject, options: PictureOptions, blend?: [Subject, number]): Figure {
    return withStyle(options, (style) =>
      blend
        ? this.#reel.blend(open(blend[0]).core, open(subject).core, blend[1], style)
        : this.#reel.show(open(subject).core, style),
    );
  }

  /** Every frame must be painted, once and in order. */
  paint(scene: Element, { content }: Figure): void {
    const elements = this.#elements;
    if (elements.length === 0) scene.replaceChildren();
    for (const line of content.split("\n")) {
      const [kind, number, ...fields] = line.split("\t");
      const at = Number(number);
      if (kind === "+") {
        const [parent, tag = "", text = ""] = fields.splice(0, 3);
        elements[at] = Object.assign(document.createElementNS(scene.namespaceURI, tag), { textContent: text });
        (parent ? elements[Number(parent)] : scene)?.append(elements[at]);
      }
      if (kind === "-") elements[at]?.remove();
      for (let k = 0; k < fields.length; k += 2) elements[at]?.setAttribute(fields[k] ?? "", fields[k + 1] ?? "");
    }
  }

  free(): void {
    this.#reel.free();
  }
}
