// Writes pkg/notices.txt, the licences of the crates in the wasm. It is committed with the wasm, so
// that a build needs no Rust. `npm run wasm` runs this.
import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { noticesOf } from "./build/notices.mjs";
import { attempt, fail } from "./shell.mjs";

const TARGET = "wasm32-unknown-unknown";
const FEATURES = ["--no-default-features", "--features", "wasm-full,wasm-tracer"];

const STANDARD_LIBRARY =
  "The wasm also holds parts of the Rust standard library, " +
  "copyright the Rust Project Developers,\n" +
  "under the MIT or the Apache 2.0 licence, whose texts are above.\n";

/** @param {...string} args */
function cargo(...args) {
  return attempt("cargo", [...args, ...FEATURES]) ?? fail(`cargo ${args[0]} failed.`);
}

// Macros and build scripts run at compile time, and are not in the wasm.
const tree = cargo("tree", "--target", TARGET, "--edges=normal,no-proc-macro", "--prefix=none");
const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));

const { packages } = JSON.parse(
  cargo("metadata", "--format-version=1", "--filter-platform", TARGET),
);
const crates = packages.filter(
  ({ name, version, source }) => source && linked.has(`${name} v${version}`),
);
const parts = crates.map(({ name, version, license, manifest_path, authors }) => ({
  name: `${name} ${version}`,
  licence: license,
  folder: dirname(manifest_path),
  authors,
}));
writeFileSync("pkg/notices.txt", noticesOf(parts) + STANDARD_LIBRARY);
