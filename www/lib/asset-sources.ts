// Where the assets are: beside the code. The copy for bundlers has asset-sources.packed.ts instead.

const URLS = {
  full: () => new URL("../../pkg/full_bg.wasm", import.meta.url),
  view: () => new URL("../../pkg/view_bg.wasm", import.meta.url),
  tracer: () => new URL("../../pkg/tracer_bg.wasm", import.meta.url),
  font: () => new URL("../fonts/math.woff2", import.meta.url),
};

export type Asset = keyof typeof URLS;

/** The name of an asset's file in dist/assets. */
export function publishedName(asset: Asset): string | undefined {
  return URLS[asset]().pathname.split("/").at(-1);
}

export function builtIn(asset: Asset, get: (url: URL) => Promise<Response>): Promise<Response> {
  return get(URLS[asset]());
}
