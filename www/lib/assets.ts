// The files that are not code: the three wasm builds and the maths font.
import { type Asset, builtIn, publishedName } from "./asset-sources.ts";
import { unloaded } from "./error.ts";

let folder: URL | undefined;

/**
 * Says where a copy of the package's `dist` folder is, from which to fetch the wasm and the font.
 * It is never needed. Call it before anything is loaded.
 *
 * @example
 * locateAssets("https://example.org/pottsknot/");
 */
export function locateAssets(address: string | URL): void {
  folder = new URL(String(address).replace(/\/?$/, "/"), globalThis.document?.baseURI);
}

async function fetchFile(url: URL, options?: RequestInit): Promise<Response> {
  if (url.protocol === "file:" && typeof process !== "undefined") {
    // Not an import, which a bundler for browsers would try to follow.
    return new Response(await process.getBuiltinModule("node:fs/promises").readFile(url));
  }
  const response = await fetch(url, options).catch((error: unknown) => {
    throw unloaded(error);
  });
  if (!response.ok) throw unloaded(`${url}: ${response.status}`);
  return response;
}

export function fetchAsset(asset: Asset, options?: RequestInit): Promise<Response> {
  if (folder) return fetchFile(new URL(`assets/${publishedName(asset)}`, folder), options);
  return builtIn(asset, (url) => fetchFile(url, options));
}
