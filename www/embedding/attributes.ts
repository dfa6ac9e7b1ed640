// The element's attributes, checked. A bad one is refused by name.
import { PANELS } from "../components/workbench.ts";
import { POINTS_PLOTTED, type View } from "../lib/document.ts";
import { linkError } from "../lib/error.ts";

export const USUAL_PANELS = "diagram matrix formula plot";
export const GRAPHS: Record<string, View["layers"]> = {
  over: "both",
  alone: "graph",
  off: "diagram",
};

export interface Settings {
  /** Only what the attributes say. */
  view: Partial<View>;
  panels: string[];
  theme: "auto" | "light" | "dark";
}

export function readAttributes(element: Element): Settings {
  const given = (name: string): string | undefined =>
    element.getAttribute(name)?.trim().toLowerCase();
  const refuse = (name: string, wanted: string): never => {
    throw linkError(
      `The attribute ${name}="${element.getAttribute(name)?.slice(0, 60)}" should be ${wanted}.`,
    );
  };
  const pick = <T>(name: string, options: Record<string, T>): T | undefined => {
    const text = given(name);
    if (text === undefined) return undefined;
    return Object.hasOwn(options, text)
      ? options[text]
      : refuse(name, `one of ${Object.keys(options).join(", ")}`);
  };
  const [, from = 0, to = 0] =
    /^(\d{1,15})\s*(?:\.\.\.?|…|–|-)\s*(\d{1,15})$/.exec(given("n") ?? "")?.map(Number) ?? [];
  if (given("n") !== undefined && (from < 1 || to < from || to - from >= POINTS_PLOTTED))
    refuse("n", "a range such as 1..24, of at most 100,000 values");
  const panels = (given("panels") ?? USUAL_PANELS).split(/[\s,]+/);
  if (!panels.every((panel) => PANELS.includes(panel)))
    refuse("panels", `a list of some of ${PANELS.join(", ")}`);
  const view = {
    shading: pick<View["shading"]>("shading", { 0: 0, 1: 1, both: "both", a: 0, b: 1 }),
    layers: pick("graph", GRAPHS),
    plot: pick<View["plot"]>("plot", {
      parts: "parts",
      polar: "polar",
      plane: "plane",
      table: "table",
    }),
    from: from || undefined,
    to: to || undefined,
  };
  const theme =
    pick<Settings["theme"]>("theme", { auto: "auto", light: "light", dark: "dark" }) ?? "auto";
  return {
    view: Object.fromEntries(Object.entries(view).filter(([, value]) => value !== undefined)),
    panels,
    theme,
  };
}
