// Stands in for the helper that Vite wraps round every dynamic import.
//
// A browser may remember a failed `import()` for as long as the page lives, and does so for the
// files which that one imports too. A failed `fetch` can always be repeated. So a part is imported
// only once all its files have been fetched, and are in the browser's cache.

import { unloaded } from "./error.ts";

const fetched = new Set<string>();

async function prefetch(url: URL): Promise<void> {
  if (!url.protocol.startsWith("http") || fetched.has(url.href)) return;
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  await response.arrayBuffer();
  fetched.add(url.href);
}

/** `files` are relative to `importer`. */
export async function importFetched<T>(
  load: () => Promise<T>,
  files: string[] = [],
  importer?: string,
): Promise<T> {
  try {
    await Promise.all(files.map((file) => prefetch(new URL(file, importer))));
    return await load();
  } catch (cause) {
    throw unloaded(cause);
  }
}
