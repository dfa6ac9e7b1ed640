// Users' projects, outside the checkout and with no Rust on PATH.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";

export const scratch = mkdtempSync(join(tmpdir(), "pottsknot-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

// Rust may share a folder with Node, so it is shadowed by commands that fail, as well as left out.
const shadows = join(scratch, "no-rust");
mkdirSync(shadows);
for (const name of ["cargo", "rustc", "rustup"])
  writeFileSync(join(shadows, name), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
const env = {
  ...process.env,
  PATH: [
    shadows,
    ...process.env.PATH.split(delimiter).filter((folder) => !folder.includes(".cargo")),
  ].join(delimiter),
};
/** Runs a command in the folder `cwd`, without Rust, and gives what it printed. */
export const sh = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

const packOutput = sh(
  ".",
  "npm",
  "pack",
  "--ignore-scripts",
  "--silent",
  "--pack-destination",
  scratch,
);
export const tarball = join(scratch, packOutput.trim().split("\n").at(-1));

/** The folder of a user's project, with these packages installed in it. */
export function project(name, ...sources) {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, "package.json")))
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  sh(folder, "npm", "install", "--no-audit", "--no-fund", ...sources);
  return folder;
}

/** Runs a server on this computer, for as long as `use` needs the address that it prints. */
export async function withServer(cwd, [command, ...args], use) {
  const server = spawn(command, args, { cwd, env, detached: true });
  try {
    const address = await new Promise((resolve, reject) => {
      let printed = "";
      const read = (data) => {
        printed += stripVTControlCharacters(String(data));
        const found = /http:\/\/(127\.0\.0\.1|localhost):\d+\//.exec(printed);
        if (found) resolve(found[0]);
      };
      for (const stream of [server.stdout, server.stderr]) stream.on("data", read);
      server.on("exit", () => reject(new Error(`The server ended: ${printed}`)));
    });
    // Some print it before they listen.
    while (server.exitCode === null && !(await fetch(address).catch(() => false))) await delay(200);
    await use(address);
  } finally {
    // The negative id names the process group: npx and the server that it started.
    if (server.exitCode === null) process.kill(-server.pid);
  }
}
