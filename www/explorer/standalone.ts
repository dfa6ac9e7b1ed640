// Pictures and charts as files that stand alone.
import { legendOutline } from "../components/marks.ts";

/** An SVG file as a PNG on white, whose longer side has `size` pixels. */
export async function toPng(svg: string, size = 2000): Promise<Blob> {
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  await image.decode();
  const scale = size / Math.max(image.width, image.height);
  const canvas = new OffscreenCanvas(
    Math.round(image.width * scale),
    Math.round(image.height * scale),
  );
  const pen = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  pen.fillStyle = "white";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

const PAINT = [
  "fill",
  "stroke",
  "stroke-width",
  "opacity",
  "font-family",
  "font-size",
  "font-style",
];

/** The height in pixels of the title, and of each line of the legend. */
const LINE = 22;
const LONGEST_NAME = 40;

function shape(parent: Element, tag: string, attributes: object, text = ""): void {
  const element = document.createElementNS(parent.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = text;
  parent.append(element);
}

/** Puts a title and a legend above a chart, and gives the height that they take. */
function addHeading(chart: SVGSVGElement, names: string[]): number {
  const type = { "font-family": "sans-serif", "font-size": 13, fill: "#20242c" };
  const top = -(names.length + 1) * LINE;
  const title = "The chiral Potts invariant I(N), against N";
  shape(chart, "text", { ...type, x: 8, y: top + 16, "font-weight": 600 }, title);
  for (const [link, name] of names.entries()) {
    const y = top + (link + 1) * LINE;
    const fill = chart.querySelector(`.dots.f-strand${link}`)?.getAttribute("fill");
    shape(chart, "path", { d: legendOutline(link), fill, transform: `translate(8 ${y + 3})` });
    shape(chart, "text", { ...type, x: 28, y: y + 15 }, name.slice(0, LONGEST_NAME));
  }
  return -top;
}

/**
 * The chart of the links with these names, as a file that needs no style sheet, in light colours.
 */
export function standalone(original: SVGSVGElement, names: string[]): string {
  const copy = original.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  original.style.colorScheme = "light";
  for (const [k, element] of original.querySelectorAll("*").entries()) {
    const style = getComputedStyle(element);
    for (const name of PAINT) copies[k]?.setAttribute(name, style.getPropertyValue(name));
  }
  original.style.colorScheme = "";
  for (const pointer of copy.querySelectorAll(".cursor, .halo")) pointer.remove();
  const { width, height } = original.viewBox.baseVal;
  copy.setAttribute("width", String(width));
  const heading = addHeading(copy, names);
  copy.setAttribute("height", String(height + heading));
  copy.setAttribute("viewBox", `0 ${-heading} ${width} ${height + heading}`);
  return new XMLSerializer().serializeToString(copy).replace(/<!--.*?-->/g, "");
}
