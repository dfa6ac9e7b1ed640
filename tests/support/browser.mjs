// A browser and a static server for tests and benchmarks, both on this computer only.
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".css": "text/css",
};

/** The first of these programs that is on PATH. */
export function onPath(...names) {
  return names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
}

export function findChromium() {
  const installed = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
    chromium.executablePath(),
  ];
  return (
    process.env.CHROMIUM ??
    onPath("chromium", "chromium-browser", "google-chrome") ??
    installed.find(existsSync)
  );
}

export function launch(...args) {
  const quiet = [
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  // This lets WebGL work with no graphics card, on pages that we serve ourselves.
  const inSoftware = ["--disable-gpu", "--enable-unsafe-swiftshader"];
  return chromium.launch({
    executablePath: findChromium(),
    args: [...inSoftware, ...quiet, ...args],
  });
}

/**
 * Serves `folder` under `base`. `pages` maps further paths to text or to { body, headers, status },
 * and can be changed later. `requests` lists each path served, with its size on the wire.
 */
export async function serve({ folder = "dist", base = "/", pages = {}, gzip = false } = {}) {
  const [requests, packed] = [[], new Map()];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const stored = path.startsWith(base)
      ? await readFile(join(folder, path.slice(base.length))).catch(() => undefined)
      : undefined;
    const page = pages[path] ?? stored;
    if (page === undefined) return response.writeHead(path === "/favicon.ico" ? 204 : 404).end();
    if (gzip && !packed.has(path)) packed.set(path, gzipSync(page.body ?? page, { level: 9 }));
    const body = packed.get(path) ?? page.body ?? page;
    requests.push({ path, size: body.length });
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    const headers = {
      "content-type": type.startsWith("text") ? `${type}; charset=utf-8` : type,
      "access-control-allow-origin": "*",
      // As GitHub Pages sends it. A lazy part's files are fetched, and then imported.
      ...(path.includes("/assets/") && { "cache-control": "max-age=600" }),
    };
    response
      .writeHead(page.status ?? 200, {
        ...headers,
        ...(gzip && { "content-encoding": "gzip" }),
        ...page.headers,
      })
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { origin, url: origin + base, pages, requests, close };
}
