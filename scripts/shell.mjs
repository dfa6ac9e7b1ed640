// Running other programs, and the set-up that the scripts share.
// Importing this moves to the project's root.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Ends a question to a program that is waiting for a network which is not there. */
const PATIENCE_MS = 120_000;
/** Room for the longest output that is read, which is a list of a package's files. */
const OUTPUT_BYTES = 256 * 2 ** 20;
/** npm may write the lock file a moment after its own record of what it installed. */
const INSTALL_SLACK_MS = 5000;

export const root = resolve(fileURLToPath(import.meta.url), "../..");

/** Where the command was typed. npm starts its scripts in the root, and says where it came from. */
const callersFolder = process.env.INIT_CWD ?? process.cwd();
process.chdir(root);

/**
 * The full path of a file named on the command line.
 * @param {string} path
 * @returns {string}
 */
export function fromCaller(path) {
  return resolve(callersFolder, path);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command, and stops the script if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} env Added to this process's environment.
 * @param {string} cwd
 */
export function run(command, args, env = {}, cwd = root) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npm";
  const { status, error } = spawnSync(command, args, {
    stdio: "inherit",
    env: { ...process.env, ...env },
    shell,
    cwd,
  });
  if (status !== 0) {
    fail(`${command} ${args.join(" ")} failed${error ? `: ${error.message}` : "."}`);
  }
}

/**
 * What a command prints, or nothing if it fails.
 * @param {string} command
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function attempt(command, args) {
  const { status, stdout } = spawnSync(command, args, {
    encoding: "utf8",
    timeout: PATIENCE_MS,
    maxBuffer: OUTPUT_BYTES,
  });
  return status === 0 ? stdout : undefined;
}

/**
 * Runs a command of an installed npm package.
 * @param {string} name The package.
 * @param {string} command
 * @param {string[]} args
 */
export function tool(name, command, args) {
  const folder = join("node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const script = typeof bin === "string" ? bin : bin[command];
  run(process.execPath, [join(folder, script), ...args]);
}

/** Installs the npm dependencies if they are missing or older than the lock file. */
export function ensureDependencies() {
  const record = "node_modules/.package-lock.json";
  const isCurrent =
    existsSync(record) &&
    statSync(record).mtimeMs + INSTALL_SLACK_MS >= statSync("package-lock.json").mtimeMs;
  if (!isCurrent) run("npm", ["ci", "--ignore-scripts", "--include=dev"]);
}

/**
 * Installs Debian packages as root; for anyone else, prints the command.
 * @param {string[]} packages
 */
export function installSystem(packages) {
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (process.getuid?.() !== 0 || !attempt("apt-get", ["--version"])) {
    fail(`Please install ${packages.join(", ")}. On Debian: sudo apt-get ${install.join(" ")}`);
  }
  run("apt-get", ["update", "-qq"]);
  run("apt-get", install, { DEBIAN_FRONTEND: "noninteractive" });
}

/**
 * A program from crates.io, built once for each user.
 * @param {string} name
 * @param {string} version
 * @param {string[]} selection The crate that holds it, and any options for `cargo install`.
 * @returns {string} Its path.
 */
export function crateProgram(name, version, selection) {
  const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
  const folder = join(cache, "pottsknot", `${name}-${version}`);
  const command = join(folder, "bin", name);
  if (!attempt(command, ["--version"])) {
    run("cargo", ["install", ...selection, "--version", version, "--debug", "--root", folder]);
  }
  return command;
}

/**
 * A Python with these PyPI packages, in an environment of its own.
 * @param {string} name The environment's.
 * @param {string[]} packages
 * @returns {string} The interpreter's path.
 */
export function python(name, packages) {
  const folder = join(root, ".cache", `python-${name}`);
  const command = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  if (!existsSync(command)) run("python3", ["-m", "venv", folder]);
  run(command, ["-m", "pip", "install", "--quiet", ...packages]);
  return command;
}
