// What is offered as LaTeX must compile. pdflatex has a fixed memory, which a matrix of 200 rows or
// a picture of 3 MB exhausts, and it reads lines of at most 200,000 characters.
import { linkError } from "../lib/error.ts";

const LIMITS = {
  matrix: { most: 100, unit: "rows", instead: "Sage and Mathematica take larger ones" },
  formula: { most: 2000, unit: "terms", instead: "the plot’s values can be saved as CSV" },
  picture: { most: 750_000, unit: "characters", instead: "SVG and PNG take larger ones" },
};

export function checkFitsTex(kind: keyof typeof LIMITS, size: number): void {
  const { most, unit, instead } = LIMITS[kind];
  if (size <= most) return;
  const [found, limit] = [size, most].map((count) => count.toLocaleString("en"));
  throw linkError(
    `This ${kind} has ${found} ${unit}. LaTeX is offered up to ${limit}, ` +
      `since pdflatex runs out of room; ${instead}.`,
  );
}
