// LaTeX to native MathML, by Temml, and the font that it is set in.
// The package's main file adds chemistry and physics macros, a fifth more bytes.
import temml from "temml/temml.js";
import { fetchAsset } from "../lib/assets.ts";

/** The family that base.css asks for. It is our own, so that a host page's fonts are untouched. */
const FONT_FAMILY = "pottsknot math";

const LARGE_OPERATOR = /\\(sum|prod)(?![a-zA-Z])/g;

let fontRequested = false;

/**
 * Adds the maths font to the document, since a shadow root cannot have fonts of its own. The bytes
 * come by `fetch`, so that a Content-Security-Policy needs no `font-src`. Nothing waits for them.
 */
async function loadFont(): Promise<void> {
  const response = await fetchAsset("font", { priority: "low" });
  const font = new FontFace(FONT_FAMILY, await response.arrayBuffer());
  document.fonts.add(await font.load());
}

function toMathml(latex: string): MathMLElement {
  // Temml's `render` refuses a host page that has no doctype, and the markup of `renderToString`
  // has style attributes, which a strict Content-Security-Policy refuses. Its tree does neither.
  return temml.__renderToMathMLTree(latex, { wrap: "none", throwOnError: true }).toNode();
}

/** A `<math>` element for a formula of ours. Users' text must not be passed as LaTeX. */
export function typeset(latex: string): MathMLElement {
  if (!fontRequested) {
    fontRequested = true;
    // Without it, formulas stay in the system's maths font, until another is set.
    loadFont().catch(() => {
      fontRequested = false;
    });
  }

  // The style sheet decides which formulas are displayed. So limits are written above and below,
  // and marked as movable, and the browser puts them beside the sign in running text.
  const formula = toMathml(latex.replace(LARGE_OPERATOR, "$&\\limits"));
  for (const sign of formula.querySelectorAll("[movablelimits]")) {
    sign.setAttribute("movablelimits", "true");
  }
  // Temml writes \bar as an overline, which the font lacks. Its macron is the same stroke.
  for (const accent of formula.querySelectorAll("mover > mo")) {
    if (accent.textContent === "‾") accent.textContent = "¯";
  }
  return formula;
}
