import { cpSync, mkdtempSync, symlinkSync, utimesSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** A copy of the sources, which a test may edit, build and serve. The test removes it. */
export function copyOfProject() {
  const folder = mkdtempSync(join(tmpdir(), "pottsknot-"));
  const parts = ["www", "pkg", "data", "scripts", "package.json", "package-lock.json"];
  for (const part of parts) cpSync(part, join(folder, part), { recursive: true });

  // The copy borrows our dependencies, and an old lock file keeps it from installing over them.
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  utimesSync(join(folder, "package-lock.json"), 0, 0);
  return folder;
}
