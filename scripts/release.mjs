// The last release, unpacked from this repository's history, for checks and benchmarks to stand
// beside.
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { attempt, fail, root, run } from "./shell.mjs";

/** The commits that were released, oldest first. Whatever one of them offered must keep working. */
export const RELEASES = ["47b09a5"];

/**
 * The folder that holds a release's files.
 * @param {string} commit
 * @returns {string}
 */
export function unpacked(commit) {
  const folder = join(root, ".cache", `release-${commit}`);
  if (existsSync(folder)) return folder;
  if (attempt("git", ["cat-file", "-e", `${commit}^{commit}`]) === undefined) {
    fail(`The release ${commit} is not in this clone. Run \`git fetch --unshallow\`.`);
  }

  // The folder gets its name last, so that an interrupted run is not taken for a finished one.
  const unfinished = `${folder}.part`;
  const archive = `${folder}.tar`;
  mkdirSync(unfinished, { recursive: true });
  run("git", ["archive", "--output", archive, commit]);
  run("tar", ["-xf", archive, "-C", unfinished]);
  rmSync(archive);
  renameSync(unfinished, folder);
  return folder;
}

/**
 * The folder of a release with its `dist` built, by its own scripts and its own dependencies.
 * @param {string} commit
 * @returns {string}
 */
export function built(commit) {
  const folder = unpacked(commit);
  if (!existsSync(join(folder, "dist/sw.js"))) {
    run(process.execPath, ["scripts/build.mjs", "--site-only"], {}, folder);
  }
  return folder;
}
