// Handing files to the user.

export function download(content: BlobPart, type: string, title: string, ending: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  const name =
    title
      .replace(/[^\p{L}\p{N}_]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || "link";
  Object.assign(document.createElement("a"), { href, download: name + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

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

/** An SVG element of the page as a file that needs no style sheet, in the light theme. */
export function standalone(original: SVGSVGElement): string {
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
  copy.setAttribute("height", String(height));
  return new XMLSerializer().serializeToString(copy).replace(/<!--.*?-->/g, "");
}
