// A picture in motion. The core's `Reel` says which shapes changed since the last frame, and only
// their elements are touched.
//
// The reel and this class know each element by the same number: at first its place in the picture,
// and later whichever free number the reel gives it. A frame is a text with an edit on each line,
// whose fields lie between tabs:
//
//     +  7  2  circle  (text)  cx  10  cy  20    make element 7 at the end of layer 2
//     =  7  cx  12                               set attributes of element 7
//     -  7                                       remove element 7
import type { Figure, Reel } from "../../pkg/full.js";
import { open, type Subject } from "../engine/subject.ts";
import { present } from "../lib/assert.ts";
import { type PictureOptions, withStyle } from "../lib/picture.ts";
import { wasm } from "../lib/runtime.ts";

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** What a picture is made from. */
export interface Shot {
  subject: Subject;
  options: PictureOptions;
}

/** A stage on the way from an earlier picture of the same diagram. */
export interface Blend {
  from: Subject;
  /** 0 at the earlier picture, and 1 at the present one. */
  part: number;
}

/** `fields` has names and values in turn. */
function setAttributes(element: Element, fields: string[]): void {
  for (let at = 0; at < fields.length; at += 2) {
    element.setAttribute(fields[at] as string, fields[at + 1] as string);
  }
}

export class Motion {
  #reel: Reel;
  /** By their numbers. */
  #elements: Element[];
  /** A mark at the end of each layer, before which its new elements go. */
  #layerEnds: Comment[] = [];

  /** Takes over the elements of `scene`, which must show exactly `shown`. */
  constructor(scene: Element, shown: Shot) {
    const { core } = open(shown.subject);
    this.#reel = withStyle(shown.options, (style) => new (wasm().Reel)(core, style));

    const group = present(scene.firstElementChild, "a figure to be one group of shapes");
    this.#elements = [...group.children];

    let elementsSoFar = 0;
    for (const count of this.#reel.layers) {
      elementsSoFar += count;
      // After the last layer there is no element, and null inserts at the end.
      const next = this.#elements[elementsSoFar] ?? null;
      this.#layerEnds.push(group.insertBefore(new Comment(), next));
    }
  }

  /** Paints `first` into `scene`, whatever that shows, and starts from there. */
  static afresh(scene: Element, first: Shot): Motion {
    const { core } = open(first.subject);
    scene.innerHTML = withStyle(first.options, (style) => core.figure(style)).content;
    return new Motion(scene, first);
  }

  /** Shows the next frame. The figure that is returned is good only for its bounds. */
  show({ subject, options }: Shot, blend?: Blend): Figure {
    const figure = withStyle(options, (style) => {
      if (!blend) return this.#reel.show(open(subject).core, style);
      return this.#reel.blend(open(blend.from).core, open(subject).core, blend.part, style);
    });
    for (const line of figure.content.split("\n")) this.#edit(line);
    return figure;
  }

  /** Releases the reel's memory. The elements stay as they are. */
  free(): void {
    this.#reel.free();
  }

  /** Makes the edit on one line. An empty line has none. */
  #edit(line: string): void {
    const [kind, numberText, ...fields] = line.split("\t");
    const number = Number(numberText);
    if (kind === "+") this.#add(number, fields);
    else if (kind === "=") setAttributes(this.#element(number), fields);
    else if (kind === "-") this.#element(number).remove();
  }

  #element(number: number): Element {
    return present(this.#elements[number], "the reel to edit only elements that exist");
  }

  #add(number: number, [layer, tag, text, ...attributes]: string[]): void {
    const element = document.createElementNS(SVG_NAMESPACE, present(tag, "a new element's tag"));
    element.textContent = present(text, "a new element's text");
    setAttributes(element, attributes);

    present(this.#layerEnds[Number(layer)], "the layers to stay the same").before(element);
    this.#elements[number] = element;
  }
}
