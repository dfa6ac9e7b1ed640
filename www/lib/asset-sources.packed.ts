// The assets as modules, in the copy for bundlers. Bundlers disagree on how to find a file beside
// the code, but all of them follow an import. Each asset is gzipped before it is written in base
// 64, so that a server's compression makes it hardly larger than the file.
import type { Asset } from "./asset-sources.ts";

/** The build supplies the names of the files in dist/assets. */
declare const PUBLISHED_NAMES: Record<Asset, string>;

const MODULES: Record<Asset, () => Promise<{ default: string }>> = {
  full: () => import("../../pkg/full_bg.wasm?packed"),
  view: () => import("../../pkg/view_bg.wasm?packed"),
  tracer: () => import("../../pkg/tracer_bg.wasm?packed"),
  font: () => import("../fonts/math.woff2?packed"),
};

export function publishedName(asset: Asset): string {
  return PUBLISHED_NAMES[asset];
}

export async function builtIn(asset: Asset): Promise<Response> {
  const binary = atob((await MODULES[asset]()).default);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}
