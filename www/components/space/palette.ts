// The style sheet's colours, as they are at one element, for a canvas that has no style sheet.

const NAMES = ["paper", "text", "plus", "minus", "front", "back", "line", "lit"] as const;
const STRANDS = [0, 1, 2, 3, 4, 5];

/** Each is written as rgb(…). */
export type Palette = Record<(typeof NAMES)[number], string> & { strands: string[] };

/** An author may give a colour in any space, so it is painted and read back. */
function inRgb(colour: string): string {
  const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!pen) return colour;
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 1, 1);
  return `rgb(${pen.getImageData(0, 0, 1, 1).data.slice(0, 3).join()})`;
}

export function paletteAt(element: HTMLElement): Palette {
  const probe = element.appendChild(document.createElement("i"));
  const colourOf = (name: string): string => {
    probe.style.color = `var(--${name})`;
    return inRgb(getComputedStyle(probe).color);
  };
  const named = Object.fromEntries(NAMES.map((name) => [name, colourOf(name)]));
  const strands = STRANDS.map((entry) => colourOf(`strand${entry}`));
  probe.remove();
  return { ...named, strands } as Palette;
}
