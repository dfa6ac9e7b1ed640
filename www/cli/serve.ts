// `pottsknot`: serves the built site on the loopback address.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { UsageError } from "./usage.ts";

const USUAL_PORT = 5680;
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

function openBrowser(address: string): void {
  const [command = "xdg-open", ...args] =
    { darwin: ["open"], win32: ["cmd", "/c", "start", ""] }[process.platform as string] ?? [];
  // The address is printed anyway, for a machine with no browser.
  spawn(command, [...args, address], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

export async function serve(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { port: { type: "string" }, "no-open": { type: "boolean" } },
  });
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 65_536))
    throw new UsageError(`--port is a number up to 65535, not “${values.port}”.`);
  const site = dirname(fileURLToPath(import.meta.url));
  const server = createServer(async (request, response) => {
    // Only a file that is listed in the site can be named, so no path leads out of it.
    const name = request.url?.split("?")[0]?.slice(1) || "index.html";
    const listed = readdirSync(site, { recursive: true, encoding: "utf8" }).find(
      (file) => file.replaceAll("\\", "/") === name,
    );
    const type = TYPES[extname(name)];
    const body =
      listed && type ? await readFile(join(site, listed)).catch(() => undefined) : undefined;
    const headers = {
      "content-type": body ? type : "text/plain",
      "cache-control": "no-cache",
      "access-control-allow-origin": "*",
    };
    response.writeHead(body ? 200 : 404, headers).end(body ?? "Not found");
  });
  // Autosave belongs to the port, so the usual one is tried first.
  for (let port = Number(values.port ?? USUAL_PORT); !server.listening; port++) {
    await once(server.listen(port, "127.0.0.1"), "listening").catch(
      (error: NodeJS.ErrnoException) => {
        if (error.code !== "EADDRINUSE" || values.port !== undefined || port > USUAL_PORT + 20)
          throw new Error(`Cannot use port ${port} (${error.code}). Choose another with --port.`);
      },
    );
  }
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  console.log(`pottsknot is at ${address} (Ctrl+C stops it)`);
  if (!values["no-open"]) openBrowser(address);
}
