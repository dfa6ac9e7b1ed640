// Builds pkg/ from the Rust sources.
//   node scripts/wasm.mjs           build
//   node scripts/wasm.mjs full      build one of the three, for a quick trial
//   node scripts/wasm.mjs --check   fail if pkg/ was built from other sources
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import {
  attempt,
  crateProgram,
  ensureDependencies,
  fail,
  installSystem,
  root,
  run,
  tool,
} from "./shell.mjs";

const TARGET = "wasm32-unknown-unknown";
const STAMP = "pkg/sources.sha256";
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];

/**
 * @typedef {{ name: string, profile: string, feature: string, goal: "speed" | "size" }} Build
 * @typedef {{ cargo: string, env: Record<string, string> }} Toolchain
 */

/** @type {Build[]} */
const BUILDS = [
  { name: "full", profile: "release", feature: "wasm-full", goal: "speed" },
  { name: "view", profile: "small", feature: "wasm", goal: "size" },
  { name: "tracer", profile: "release", feature: "wasm-tracer", goal: "speed" },
];

/**
 * A hash of all that the build reads, the same on Windows as elsewhere.
 * @returns {string}
 */
function sourceHash() {
  const rust = readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".rs"))
    .map((file) => `src/${file.replaceAll("\\", "/")}`);
  const hash = createHash("sha256");
  for (const file of ["Cargo.toml", "Cargo.lock", "scripts/wasm.mjs", ...rust].sort()) {
    hash.update(`${file}\n${readFileSync(file, "utf8").replaceAll("\r\n", "\n")}`);
  }
  return hash.digest("hex");
}

/**
 * Whether rustup's toolchain has the wasm target and the standard library's source.
 * @returns {boolean}
 */
function rustupIsReady() {
  const sysroot = attempt("rustc", ["--print", "sysroot"])?.trim();
  const has = (/** @type {string} */ part) => existsSync(join(`${sysroot}`, "lib/rustlib", part));
  return has(TARGET) && has("src/rust/library");
}

/**
 * The files of Debian's Rust, if it is installed.
 * @returns {string[] | undefined}
 */
function debianFiles() {
  return attempt("dpkg", ["-L", ...DEBIAN_PACKAGES])?.split("\n");
}

/**
 * @param {string} name
 * @returns {string}
 */
function debianBinary(name) {
  const path = debianFiles()?.find((file) => file.endsWith(`/usr/bin/${name}`));
  return path ?? fail(`Debian's ${name} was not found.`);
}

/**
 * Rustup's cargo if it has or can get what is needed, and else Debian's.
 * @returns {Toolchain}
 */
function findToolchain() {
  if (!rustupIsReady() && !debianFiles()) {
    attempt("rustup", ["component", "add", "rust-src", `rust-std-${TARGET}`]);
  }
  if (rustupIsReady()) return { cargo: "cargo", env: {} };

  if (!debianFiles()) installSystem(DEBIAN_PACKAGES);
  const env = {
    RUSTC: debianBinary("rustc"),
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
  };
  return { cargo: debianBinary("cargo"), env };
}

/**
 * The wasm-bindgen command of the version in Cargo.lock, built once for each user.
 * @returns {string}
 */
function findBindgen() {
  const lock = readFileSync("Cargo.lock", "utf8");
  const version =
    /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(lock)?.[1] ??
    fail("Cargo.lock has no wasm-bindgen.");
  return crateProgram("wasm-bindgen", version, ["wasm-bindgen-cli", "--bin", "wasm-bindgen"]);
}

/**
 * Flags that keep the paths of the building machine out of panic messages.
 * @param {Toolchain} toolchain
 * @returns {string[]}
 */
function pathRemapping({ env }) {
  const sysroot = attempt(env.RUSTC ?? "rustc", ["--print", "sysroot"])?.trim();
  const cache = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry", "src");
  const registries = existsSync(cache) ? readdirSync(cache).map((name) => join(cache, name)) : [];
  return [root, sysroot, ...registries].map((path) => `--remap-path-prefix=${path}=`);
}

/**
 * @param {Build} build
 * @param {Toolchain} toolchain
 * @returns {string} The compiled file.
 */
function compile({ profile, feature, goal }, toolchain) {
  const rustflags = pathRemapping(toolchain);
  const args = ["build", "--lib", "--profile", profile];
  args.push("--target", TARGET, "--target-dir", "target/wasm");
  args.push("--no-default-features", "--features", feature);

  // The standard library is built from source, so that the small build can do without panic
  // messages, which are an eighth of its size. That is unstable, hence RUSTC_BOOTSTRAP below.
  args.push("-Zbuild-std=std,panic_abort");
  if (goal === "speed") {
    rustflags.push("-Ctarget-feature=+simd128");
  } else {
    rustflags.push("-Zunstable-options", "-Cpanic=immediate-abort");
    args.push("-Zbuild-std-features=optimize_for_size");
  }

  run(toolchain.cargo, args, {
    ...toolchain.env,
    RUSTC_BOOTSTRAP: "1",
    // Cargo splits this at the unit separator, so that paths may hold spaces.
    CARGO_ENCODED_RUSTFLAGS: rustflags.join("\x1f"),
  });
  return `target/wasm/${TARGET}/${profile}/pottsknot.wasm`;
}

/**
 * Writes a build's bindings and its optimised wasm into pkg/.
 * @param {Build} build
 * @param {string} compiled
 */
function bind({ name, goal }, compiled) {
  const options = ["--target", "web", "--omit-default-module-path", "--remove-name-section"];
  // www/lib/traps.ts starts the wasm afresh after a trap.
  options.push("--experimental-reset-state-function");
  run(findBindgen(), [...options, "--out-dir", "pkg", "--out-name", name, compiled]);

  const file = `pkg/${name}_bg.wasm`;
  const level = goal === "speed" ? "-O3" : "-Oz";
  tool("binaryen", "wasm-opt", [level, "--strip-producers", file, "-o", file]);
  rmSync(`${file}.d.ts`);
}

if (process.argv.includes("--check")) {
  const isCurrent = existsSync(STAMP) && readFileSync(STAMP, "utf8").trim() === sourceHash();
  if (!isCurrent) fail("pkg/ is stale: run `npm run wasm`.");
} else {
  ensureDependencies();
  const toolchain = findToolchain();
  const hash = sourceHash();
  const named = process.argv.slice(2);
  const wanted = BUILDS.filter(({ name }) => named.length === 0 || named.includes(name));
  for (const build of wanted) bind(build, compile(build, toolchain));
  writeFileSync(STAMP, wanted.length === BUILDS.length ? `${hash}\n` : "partial\n");
}
