// A picture in motion. The core says which shapes changed since the last frame, and only their elements are touched.
import type { Figure, Reel } from "../../pkg/full.js";
import { open, type Subject } from "../engine/subject.ts";
import { type PictureOptions, withStyle } from "../lib/picture.ts";
import { wasm } from "../lib/runtime.ts";

export class Motion {
  #reel: Reel;
  #elements: Element[];
  /** A mark at the end of each layer. */
  #ends: Comment[];

  /** Takes over the elements of `scene`, which is first made to show the subject unless it is `shown` already. */
  constructor(scene: Element, subject: Subject, options: PictureOptions, shown: boolean) {
    const { core } = open(subject);
    if (!shown) scene.innerHTML = withStyle(options, (style) => core.figure(style)).content;
    this.#reel = withStyle(options, (style) => new (wasm().Reel)(core, style));
    const group = scene.firstElementChild as Element;
    this.#elements = [...group.children];
    let below = 0;
    this.#ends = Array.from(this.#reel.layers, (count) => {
      below += count;
      return group.insertBefore(new Comment(), this.#elements[below] ?? null);
    });
  }

  /** Shows the next frame. With `blend`, that is part of the way from an earlier picture. */
  show(subject: Subject, options: PictureOptions, blend?: [Subject, number]): Figure {
    const figure = withStyle(options, (style) =>
      blend
        ? this.#reel.blend(open(blend[0]).core, open(subject).core, blend[1], style)
        : this.#reel.show(open(subject).core, style),
    );
    const elements = this.#elements;
    for (const line of figure.content.split("\n")) {
      const [kind, number, ...fields] = line.split("\t");
      const at = Number(number);
      if (kind === "+") {
        const [layer, tag = "", textContent = ""] = fields.splice(0, 3);
        elements[at] = Object.assign(document.createElementNS("http://www.w3.org/2000/svg", tag), {
          textContent,
        });
        this.#ends[Number(layer)]?.before(elements[at]);
      }
      if (kind === "-") elements[at]?.remove();
      for (let k = 0; k < fields.length; k += 2)
        elements[at]?.setAttribute(fields[k] ?? "", fields[k + 1] ?? "");
    }
    return figure;
  }

  free(): void {
    this.#reel.free();
  }
}
