// `npm test`: the Rust tests, then the built package in Node and in Chromium. Installs what it lacks.
import { readdirSync } from "node:fs";
import { attempt, ensureDependencies, fail, installSystem, run, tool } from "./shell.mjs";

ensureDependencies();
const { findChromium } = await import("../tests/support/browser.mjs");
if (!findChromium()) {
  if (process.getuid?.() === 0) installSystem(["chromium", "fonts-liberation"]);
  else tool("playwright-core", "playwright-core", ["install", "chromium"]);
}
if (!attempt("cargo", ["--version"]))
  fail("The tests of the core need Rust: see https://rustup.rs");

run("cargo", ["test"]);
run(process.execPath, ["scripts/build.mjs"]);
const files = ["tests/node", "tests/browser"].flatMap((folder) =>
  readdirSync(folder).map((file) => `${folder}/${file}`),
);
run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=2", ...files]);
