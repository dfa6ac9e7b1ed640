// The HTML that puts a <potts-knot> in another page, as an element or in an iframe.

export type Attributes = [name: string, value: string][];

function quoted(text: string): string {
  const escaped = (letter: string): string =>
    letter === "&" ? "&amp;" : `&#${letter.charCodeAt(0)};`;
  return `"${text.replace(/[&"<>\n]/g, escaped)}"`;
}

/** The one-file copy has no site beside it. */
function site(): string {
  return location.protocol === "file:" ? "pottsknot/" : new URL(".", location.href).href;
}

export function iframeSnippet(attributes: Attributes, height: number): string {
  const pairs = attributes.map(
    ([name, value]) => `${name}=${encodeURIComponent(value.toWellFormed())}`,
  );
  const address = `${site()}embed.html#${pairs.join("&")}`;
  return (
    `<iframe src=${quoted(address)} title="A link diagram and its invariant" ` +
    `width="100%" height="${height}" frameborder="0" loading="lazy"></iframe>`
  );
}

export function elementSnippet(attributes: Attributes): string {
  const written = attributes.map(([name, value]) => (value ? `${name}=${quoted(value)}` : name));
  return (
    `<script type="module" src=${quoted(`${site()}element.js`)}></script>\n` +
    `<potts-knot ${written.join(" ")}></potts-knot>`
  );
}
