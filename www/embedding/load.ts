// Loads the element's figure. The copy that is served as dist/element.js has load.hosted.ts
// instead.
import type * as FigureModule from "./figure.ts";

export function loadFigure(): Promise<typeof FigureModule> {
  // The wasm is asked for beside the figure's own code. If that fails, the figure will say so.
  import("../lib/warm.ts").then(({ warmUp }) => warmUp()).catch(() => {});
  return import("./figure.ts");
}
