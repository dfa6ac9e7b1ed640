// What is said of a surface.

import type { SolidSurface } from "../../../pkg/full.js";
import { counted } from "../counted.ts";
import { signed } from "../math.ts";

function parts({ discs, bands, pieces }: SolidSurface, disc: string): string {
  const apart = pieces > 1 ? `, in ${pieces} pieces` : "";
  return `${counted(discs.length, disc)} and ${counted(bands.length, "twisted band")}${apart}`;
}

export function ofShading(letter: string, surface: SolidSurface): string {
  const { discs, bands, genus } = surface;
  const sides =
    genus === undefined
      ? "It is one-sided, like a Möbius band"
      : "It is two-sided, a colour a side";
  const euler = signed(discs.length - bands.length);
  return `${letter}: ${parts(surface, "disc")}, so χ\u00a0=\u00a0${euler}. ${sides}.`;
}

export function ofSeifert(surface: SolidSurface): string {
  return (
    `Seifert’s surface: ${parts(surface, "circle")}. It is two-sided, a colour a side, ` +
    `and has genus ${surface.genus}: that is its number of handles.`
  );
}
