// `pottsknot`: serves the built site on the loopback address.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { UsageError } from "./usage.ts";

/** Autosave belongs to the port, so this one is always tried first. */
const USUAL_PORT = 5680;
/** If so many ports after it are taken too, something else is wrong. */
const SPARE_PORTS = 20;

const SITE = dirname(fileURLToPath(import.meta.url));

/** No other kind of file is served. */
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

function launcher(): { command: string; args: string[] } {
  if (process.platform === "darwin") return { command: "open", args: [] };
  if (process.platform === "win32") return { command: "cmd", args: ["/c", "start", ""] };
  return { command: "xdg-open", args: [] };
}

function openBrowser(address: string): void {
  const { command, args } = launcher();
  const child = spawn(command, [...args, address], { stdio: "ignore", detached: true });
  // The address is printed anyway, for a machine with no browser.
  child.on("error", () => {});
  child.unref();
}

/** Only a file that is listed in the site can be named, so no path leads out of it. */
async function siteFile(name: string): Promise<Buffer | undefined> {
  const files = readdirSync(SITE, { recursive: true, encoding: "utf8" });
  const listed = files.find((file) => file.replaceAll("\\", "/") === name);
  return listed === undefined ? undefined : readFile(join(SITE, listed)).catch(() => undefined);
}

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const name = request.url?.replace(/\?.*/, "").slice(1) || "index.html";
  const type = TYPES[extname(name)];
  const body = type && (await siteFile(name));
  const headers = { "cache-control": "no-cache", "access-control-allow-origin": "*" };
  if (body) response.writeHead(200, { ...headers, "content-type": type }).end(body);
  else response.writeHead(404, { ...headers, "content-type": "text/plain" }).end("Not found");
}

/** Listens on the first free port from `first` to `last`. */
async function listen(server: Server, first: number, last: number): Promise<void> {
  for (let port = first; !server.listening; port++) {
    try {
      await once(server.listen(port, "127.0.0.1"), "listening");
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EADDRINUSE" || port === last) {
        throw new Error(`Cannot use port ${port} (${code}). Choose another with --port.`);
      }
    }
  }
}

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65_536) return Number(text);
  throw new UsageError(`--port is a number up to 65535, not “${text}”.`);
}

export async function serve(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { port: { type: "string" }, "no-open": { type: "boolean" } },
  });
  const server = createServer(respond);
  if (values.port === undefined) await listen(server, USUAL_PORT, USUAL_PORT + SPARE_PORTS);
  else await listen(server, portOf(values.port), portOf(values.port));

  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  console.log(`pottsknot is at ${address} (Ctrl+C stops it)`);
  if (!values["no-open"]) openBrowser(address);
}
