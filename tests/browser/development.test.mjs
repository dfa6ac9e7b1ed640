import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { becomes, pageTest, text, value } from "../support/page.mjs";
import { copyOfProject } from "../support/project.mjs";

async function addressPrintedBy(server) {
  for await (const line of createInterface(server.stdout)) {
    const address = /http:\S+/.exec(stripVTControlCharacters(line));
    if (address) return address[0];
  }
  throw new Error("The server ended without printing its address.");
}

pageTest("npm run dev serves the sources, and an edit reloads the page", async (page) => {
  const folder = copyOfProject();
  const server = spawn(process.execPath, ["scripts/dev.mjs"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  try {
    // This link needs a piece of the tables, the full wasm and the worker.
    await page.goto(`${await addressPrintedBy(server)}#link=T(3,20)`);
    server.stdout.resume();
    await becomes(value(page), "−i√3");
    await page.locator(".pictures .strand").first().waitFor();

    appendFileSync(join(folder, "www/explorer/main.ts"), 'document.body.id = "edited";');
    await becomes(text(page, "#edited .counts"), /40 crossings/);

    const reloaded = page.waitForEvent("load");
    appendFileSync(join(folder, "pkg/sources.sha256"), "\n");
    await reloaded;
  } finally {
    await page.close();
    server.kill();
    await ended;
    rmSync(folder, { recursive: true });
  }
});
