// Loads the element's figure for dist/element.js, which keeps its name from one version to the
// next.
//
// A cached copy may thus outlive the files that it names. It then asks element.json for the present
// ones. So every later `Figure` must work with this version of the shell.
import { once } from "../lib/once.ts";
import { importFetched } from "../lib/prefetch.ts";
import type * as WarmModule from "../lib/warm.ts";
import type * as FigureModule from "./figure.ts";

/** For each part, its own file and then those that it imports. */
interface Manifest {
  warm: string[];
  figure: string[];
}

/** The build supplies it. */
declare const MANIFEST: Manifest;

const HERE = import.meta.url;

function importPart<T>(files: string[]): Promise<T> {
  const load = (): Promise<T> => import(/* @vite-ignore */ new URL(files[0] ?? "", HERE).href);
  return importFetched(load, files, HERE);
}

function loadFrom({ warm, figure }: Manifest): Promise<typeof FigureModule> {
  importPart<typeof WarmModule>(warm)
    .then(({ warmUp }) => warmUp())
    .catch(() => {});
  return importPart(figure);
}

async function load(): Promise<typeof FigureModule> {
  try {
    return await loadFrom(MANIFEST);
  } catch {
    const response = await fetch(new URL("element.json", HERE), { cache: "no-cache" });
    return loadFrom(await response.json());
  }
}

/** All the elements of a page share one attempt. */
export const loadFigure = once(load);
