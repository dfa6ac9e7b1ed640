// Builds dist/: the static site, the library, the element and the command. Unless `--site-only` is
// given, also their types, the copy for bundlers and the one-file copy.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureDependencies, tool } from "./shell.mjs";

// These import Vite, which may not be installed yet.
ensureDependencies();
const { buildSite } = await import("./build/site.mjs");
const { buildForBundlers, buildOneFile } = await import("./build/copies.mjs");

function buildTypes() {
  tool("typescript", "tsc", ["-p", "tsconfig.types.json"]);

  // The sources import each other by their .ts names, which users' compilers refuse.
  const files = readdirSync("dist/types/www", { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => name.endsWith(".d.ts"))) {
    const path = join("dist/types/www", file);
    writeFileSync(path, readFileSync(path, "utf8").replaceAll('.ts"', '.js"'));
  }

  // Users' compilers need not know of `using`.
  const bindings = readFileSync("pkg/full.d.ts", "utf8").replace(/.*Symbol\.dispose.*\n/g, "");
  mkdirSync("dist/types/pkg", { recursive: true });
  writeFileSync("dist/types/pkg/full.d.ts", bindings);
}

await buildSite();
if (!process.argv.includes("--site-only")) {
  await buildForBundlers();
  await buildOneFile();
  buildTypes();
}
