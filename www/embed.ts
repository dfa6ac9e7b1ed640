// The page for iframes: one element, whose attributes are the parameters after the # of the
// address.
import { PottsKnot } from "./element.ts";
import { parameters } from "./state/parameters.ts";

function applyAddress(): void {
  const given = parameters();
  const element = document.querySelector("potts-knot");
  for (const name of PottsKnot.observedAttributes) {
    const value = given.get(name);
    if (value === null) element?.removeAttribute(name);
    else element?.setAttribute(name, value);
  }
  const theme = given.get("theme");
  document.documentElement.style.colorScheme = theme === "light" || theme === "dark" ? theme : "";
}

addEventListener("hashchange", applyAddress);
applyAddress();
