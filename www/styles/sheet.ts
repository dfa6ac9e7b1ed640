// Style sheets are constructed, not inlined, so that a strict Content-Security-Policy has
// nothing to refuse.
import mathml from "temml/dist/Temml-Local.css?inline";
import base from "./base.css?inline";
import figures from "./figures.css?inline";
import workbench from "./workbench.css?inline";

export function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

export const sharedSheet = sheetOf(mathml + base + figures + workbench);
