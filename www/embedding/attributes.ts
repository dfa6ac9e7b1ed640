// The element's attributes, checked. A bad one is refused by name.
import { PANELS } from "../components/workbench.ts";
import { POINTS_PLOTTED, type Space, type View } from "../lib/document.ts";
import { linkError } from "../lib/error.ts";

export const USUAL_PANELS = "diagram matrix formula plot";

/** The values of `graph`, each with the layers that it shows. */
export const GRAPHS: Record<string, View["layers"]> = {
  over: "both",
  alone: "graph",
  off: "diagram",
};

const SHADINGS: Record<string, View["shading"]> = { 0: 0, 1: 1, both: "both", a: 0, b: 1 };
const PLOTS: Record<string, View["plot"]> = {
  parts: "parts",
  polar: "polar",
  plane: "plane",
  table: "table",
};
/** The values of `surface`, each with what it shows in space. */
export const SURFACES: Record<string, Space> = {
  none: "tube",
  shading: "shading",
  seifert: "seifert",
};
const THEMES: Record<string, Settings["theme"]> = { auto: "auto", light: "light", dark: "dark" };

/** `1..24`, also with the dots or dashes that an editor may have made of that. */
const RANGE = /^(?<from>\d{1,15})\s*(?:\.\.\.?|…|–|-)\s*(?<to>\d{1,15})$/;
/** How much of a bad value a message quotes. */
const QUOTED = 60;

export interface Settings {
  /** Only what the attributes say. */
  view: Partial<View>;
  panels: string[];
  theme: "auto" | "light" | "dark";
}

function given(element: Element, name: string): string | undefined {
  return element.getAttribute(name)?.trim().toLowerCase();
}

function refusal(element: Element, name: string, wanted: string): Error {
  const value = element.getAttribute(name)?.slice(0, QUOTED);
  return linkError(`The attribute ${name}="${value}" should be ${wanted}.`);
}

/** What an attribute's value stands for among `options`, if the element has the attribute. */
function oneOf<T>(element: Element, name: string, options: Record<string, T>): T | undefined {
  const text = given(element, name);
  if (text === undefined) return undefined;
  if (Object.hasOwn(options, text)) return options[text];
  throw refusal(element, name, `one of ${Object.keys(options).join(", ")}`);
}

function rangeOf(element: Element): Partial<View> {
  const text = given(element, "n");
  if (text === undefined) return {};
  const ends = RANGE.exec(text)?.groups;
  const from = Number(ends?.from);
  const to = Number(ends?.to);
  if (ends && from >= 1 && to >= from && to - from < POINTS_PLOTTED) return { from, to };
  throw refusal(element, "n", "a range such as 1..24, of at most 100,000 values");
}

function panelsOf(element: Element): string[] {
  const panels = (given(element, "panels") ?? USUAL_PANELS).split(/[\s,]+/);
  if (panels.every((panel) => PANELS.includes(panel))) return panels;
  throw refusal(element, "panels", `a list of some of ${PANELS.join(", ")}`);
}

export function readAttributes(element: Element): Settings {
  // A figure of the lessons has one N, and reads that itself.
  const view = element.hasAttribute("figure") ? {} : rangeOf(element);
  const panels = panelsOf(element);

  // A field that is present and undefined would wipe out a document's own.
  const shading = oneOf(element, "shading", SHADINGS);
  if (shading !== undefined) view.shading = shading;
  const layers = oneOf(element, "graph", GRAPHS);
  if (layers !== undefined) view.layers = layers;
  const plot = oneOf(element, "plot", PLOTS);
  if (plot !== undefined) view.plot = plot;
  const space = oneOf(element, "surface", SURFACES);
  if (panels.includes("space")) view.space = space ?? "tube";

  return { view, panels, theme: oneOf(element, "theme", THEMES) ?? "auto" };
}
