// `npm run check:release`: programs written against a released crate must work with this one.
// Every public item keeps its signature, and the release's own tests pass on today's source.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { brokenPromises, publicItems } from "./public-items.mjs";
import { RELEASES, unpacked } from "./release.mjs";
import { fail, root, run } from "./shell.mjs";

/** Apart from the usual target folder, where these crates would overwrite ours. */
const TARGET = join(root, "target/releases");

/**
 * @param {string} folder A crate's.
 * @returns {Map<string, string>}
 */
function itemsOf(folder) {
  const output = join(TARGET, "doc/pottsknot.json");
  rmSync(output, { force: true });
  // JSON output is unstable; this variable lets a stable rustdoc write it.
  const env = { RUSTC_BOOTSTRAP: "pottsknot", CARGO_TARGET_DIR: TARGET };
  const asJson = ["-Zunstable-options", "--output-format=json"];
  run("cargo", ["rustdoc", "--quiet", "--lib", "--", ...asJson], env, folder);
  return publicItems(JSON.parse(readFileSync(output, "utf8")));
}

/**
 * Runs a release's integration tests in a copy of today's crate.
 * @param {string} release Its folder.
 */
function runTestsOf(release) {
  const crate = join(root, ".cache/released-tests");
  rmSync(crate, { recursive: true, force: true });
  for (const part of ["Cargo.toml", "Cargo.lock", "README.md", "src", "data"]) {
    cpSync(part, join(crate, part), { recursive: true });
  }
  cpSync(join(release, "tests"), join(crate, "tests"), { recursive: true });
  run("cargo", ["test", "--quiet", "--test", "link"], { CARGO_TARGET_DIR: TARGET }, crate);
}

const today = itemsOf(root);
for (const commit of RELEASES) {
  const folder = unpacked(commit);
  const promised = itemsOf(folder);
  const broken = brokenPromises(promised, today);
  if (broken.length > 0) fail(`The crate breaks the release ${commit}:\n${broken.join("\n")}`);
  console.log(`All ${promised.size} public items and impls of ${commit} are kept.`);
  runTestsOf(folder);
}
