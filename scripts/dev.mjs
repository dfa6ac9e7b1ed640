// `npm run dev -- [--port N]`: serves the explorer from its sources, and reloads it on each edit.
// The drawing survives a reload, since the page keeps it in its address. After an edit of the Rust
// sources, `npm run wasm` in another terminal reloads the page when it is done.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ensureDependencies, root } from "./shell.mjs";

/** `npm run wasm` writes this last, when the files beside it are whole. */
const WASM_STAMP = join(root, "pkg/sources.sha256");

const { values } = parseArgs({ options: { port: { type: "string" } } });
ensureDependencies();
const { createServer } = await import("vite");

const server = await createServer({
  configFile: false,
  root: join(root, "www"),
  cacheDir: join(root, ".cache/vite"),
  server: {
    port: values.port === undefined ? undefined : Number(values.port),
    // The wasm and the tables lie outside www.
    fs: { allow: [root] },
    watch: { ignored: ["**/pkg/*.js", "**/pkg/*.wasm"] },
  },
});
server.watcher.add(WASM_STAMP).on("change", (file) => {
  if (file !== WASM_STAMP) return;
  server.moduleGraph.invalidateAll();
  server.hot.send({ type: "full-reload" });
});
await server.listen();
server.printUrls();
