// Builds pkg/ from the Rust sources.
//   node scripts/wasm.mjs           build
//   node scripts/wasm.mjs --check   fail if pkg/ was built from other sources
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { attempt, ensureDependencies, fail, installSystem, root, run, tool } from "./shell.mjs";

const TARGET = "wasm32-unknown-unknown";
const STAMP = "pkg/sources.sha256";
const BUILDS = [
  { name: "full", profile: "release", feature: "wasm-full", optimise: "-O3", small: false },
  { name: "view", profile: "small", feature: "wasm", optimise: "-Oz", small: true },
];

/** @returns {string} */
function sourceHash() {
  const rust = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".rs"),
  );
  const files = [
    "Cargo.toml",
    "Cargo.lock",
    "scripts/wasm.mjs",
    ...rust.map((file) => `src/${file.replaceAll("\\", "/")}`),
  ];
  const hash = createHash("sha256");
  for (const file of files.sort())
    hash.update(`${file}\n${readFileSync(file, "utf8").replaceAll("\r\n", "\n")}`);
  return `${hash.digest("hex")}\n`;
}

/**
 * Rustup's cargo if it has or can get the wasm target; else Debian's, which builds the standard library from source.
 * @returns {{ cargo: string, flags: string[], env: Record<string, string> }}
 */
function toolchain() {
  const debian = () =>
    attempt("dpkg", ["-L", "rustc-web", "cargo-web", "rust-web-src", "lld-22"])?.split("\n");
  const hasTarget = () =>
    existsSync(attempt("rustc", ["--print", "target-libdir", "--target", TARGET])?.trim() ?? "");
  if (!hasTarget() && !debian()) attempt("rustup", ["target", "add", TARGET]);
  if (hasTarget()) return { cargo: "cargo", flags: [], env: {} };
  if (!debian()) installSystem(["rustc-web", "cargo-web", "rust-web-src", "lld-22"]);
  const binary = (/** @type {string} */ name) =>
    debian()?.find((path) => path.endsWith(`/usr/bin/${name}`)) ??
    fail(`Debian's ${name} was not found.`);
  const env = {
    RUSTC: binary("rustc"),
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
  };
  return { cargo: binary("cargo"), flags: ["-Zbuild-std=std,panic_abort"], env };
}

/** The wasm-bindgen command of the version in Cargo.lock, built once for each user. @returns {string} */
function bindgen() {
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(
    readFileSync("Cargo.lock", "utf8"),
  )?.[1];
  const folder = join(
    process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"),
    "pottsknot",
    `wasm-bindgen-${version}`,
  );
  const command = join(folder, "bin", "wasm-bindgen");
  if (!attempt(command, ["--version"])) {
    run("cargo", [
      "install",
      "wasm-bindgen-cli",
      "--version",
      `${version}`,
      "--bin",
      "wasm-bindgen",
      "--debug",
      "--root",
      folder,
    ]);
  }
  return command;
}

if (process.argv.includes("--check")) {
  if (!existsSync(STAMP) || readFileSync(STAMP, "utf8").trim() !== sourceHash().trim())
    fail("pkg/ is stale: run `npm run wasm`.");
} else {
  ensureDependencies();
  const { cargo, flags, env } = toolchain();
  // Panic messages would otherwise carry the paths of the machine that built them.
  const sysroot = attempt(env.RUSTC ?? "rustc", ["--print", "sysroot"])?.trim();
  const registry = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry", "src");
  const sources = [
    root,
    sysroot,
    ...(existsSync(registry) ? readdirSync(registry).map((name) => join(registry, name)) : []),
  ];
  const rustflags = sources.map((path) => `--remap-path-prefix=${path}=`);
  for (const { name, profile, feature, optimise, small } of BUILDS) {
    // With the standard library built from source, the small build can also do without panic messages.
    const bare = small && flags.length > 0;
    const tuning = bare
      ? ["-Zunstable-options", "-Cpanic=immediate-abort"]
      : small
        ? []
        : ["-Ctarget-feature=+simd128"];
    const build = [
      "build",
      "--lib",
      "--profile",
      profile,
      "--target",
      TARGET,
      "--target-dir",
      "target/wasm",
    ];
    const features = [
      "--no-default-features",
      "--features",
      feature,
      ...(bare ? ["-Zbuild-std-features=optimize_for_size"] : []),
    ];
    run(cargo, [...build, ...flags, ...features], {
      ...env,
      CARGO_ENCODED_RUSTFLAGS: [...rustflags, ...tuning].join("\x1f"),
    });
    const options = [
      "--target",
      "web",
      "--omit-default-module-path",
      "--remove-name-section",
      "--out-dir",
      "pkg",
      "--out-name",
      name,
    ];
    run(bindgen(), [...options, `target/wasm/${TARGET}/${profile}/pottsknot.wasm`]);
    const file = `pkg/${name}_bg.wasm`;
    tool("binaryen", "wasm-opt", [optimise, "--strip-producers", file, "-o", file]);
    rmSync(`${file}.d.ts`);
  }
  writeFileSync(STAMP, sourceHash());
}
