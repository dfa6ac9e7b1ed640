// Runs the tests, and installs what they lack.
//   npm test               Rust, then the TypeScript units, then the package in Node and Chromium
//   npm run test:quick     the Rust units, the TypeScript units and the package in Node
//   npm test -- FILE…      the tests in these files, Rust or JavaScript
import { existsSync, readdirSync } from "node:fs";
import { relative } from "node:path";
import { parseArgs } from "node:util";
import {
  attempt,
  ensureDependencies,
  fail,
  fromCaller,
  installSystem,
  root,
  run,
  tool,
} from "./shell.mjs";

/** @type {(...folders: string[]) => string[]} */
const filesIn = (...folders) =>
  folders.flatMap((folder) => readdirSync(folder).map((file) => `${folder}/${file}`));

async function ensureChromium() {
  const { findChromium } = await import("../tests/support/browser.mjs");
  if (findChromium()) return;
  if (process.getuid?.() === 0) installSystem(["chromium", "fonts-liberation"]);
  else tool("playwright-core", "playwright-core", ["install", "chromium"]);
}

/** @param {string[]} selection Arguments of `cargo test`. */
function testRust(selection) {
  if (!attempt("cargo", ["--version"])) {
    fail("The tests of the core need Rust: see https://rustup.rs");
  }
  run("cargo", ["test", ...selection]);
}

/**
 * The arguments of `cargo test` that choose one file's module.
 * @param {string} file Such as `src/algebra/front.rs` or `tests/link/layout.rs`.
 * @returns {string[]}
 */
function rustSelection(file) {
  const isUnit = file.startsWith("src/");
  const module = file.replace(/^(src|tests\/link)\//, "").replace(/(\/mod)?\.rs$/, "");
  const filter = `${module.replaceAll("/", "::")}::`;
  return isUnit ? ["--lib", filter] : ["--test", "link", filter];
}

/** @param {string[]} files */
async function testJavaScript(files) {
  // Unit tests import the TypeScript sources, through tsx. The others use the built package.
  const units = files.filter((file) => file.startsWith("tests/unit/"));
  const others = files.filter((file) => !units.includes(file));
  const runner = ["--test", "--test-reporter=spec", "--test-concurrency=2"];
  if (units.length > 0) run(process.execPath, ["--import", "tsx", ...runner, ...units]);
  if (others.length === 0) return;

  const needsBrowser = others.some((file) => !file.startsWith("tests/node/"));
  if (needsBrowser) await ensureChromium();
  run(process.execPath, ["scripts/build.mjs", ...(needsBrowser ? [] : ["--site-only"])]);
  run(process.execPath, [...runner, ...others]);
}

/** @param {string[]} named Paths as typed. */
async function testFiles(named) {
  const files = named.map((file) => relative(root, fromCaller(file)).replaceAll("\\", "/"));
  for (const file of files) {
    if (!existsSync(file)) fail(`There is no file ${file}.`);
    if (file.endsWith(".rs")) testRust(rustSelection(file));
  }
  await testJavaScript(files.filter((file) => !file.endsWith(".rs")));
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: "boolean" } },
});
ensureDependencies();
if (positionals.length > 0) {
  await testFiles(positionals);
} else if (values.quick) {
  testRust(["--lib", "--quiet"]);
  await testJavaScript(filesIn("tests/unit", "tests/node"));
} else {
  testRust([]);
  await testJavaScript(filesIn("tests/unit", "tests/node", "tests/browser"));
}
