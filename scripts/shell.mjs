// Running other programs, and the set-up that the scripts share. Importing this moves to the project's root.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = resolve(fileURLToPath(import.meta.url), "../..");
process.chdir(root);

/** @param {string} message @returns {never} */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a command, and stops the script if it fails. @param {string} command @param {string[]} args */
export function run(command, args, env = {}, cwd = root) {
  const shell = process.platform === "win32" && command === "npm";
  const { status, error } = spawnSync(command, args, {
    stdio: "inherit",
    env: { ...process.env, ...env },
    shell,
    cwd,
  });
  if (status !== 0)
    fail(`${command} ${args.join(" ")} failed${error ? `: ${error.message}` : "."}`);
}

/** What a command prints, or nothing if it fails. @param {string} command @param {string[]} args */
export function attempt(command, args) {
  const { status, stdout } = spawnSync(command, args, {
    encoding: "utf8",
    timeout: 120_000,
    maxBuffer: 1 << 28,
  });
  return status === 0 ? stdout : undefined;
}

/** Runs a command of an installed npm package. @param {string} name @param {string} command @param {string[]} args */
export function tool(name, command, args) {
  const { bin } = JSON.parse(readFileSync(join("node_modules", name, "package.json"), "utf8"));
  run(process.execPath, [
    join("node_modules", name, typeof bin === "string" ? bin : bin[command]),
    ...args,
  ]);
}

/** Installs the npm dependencies if they are missing or older than the lock file. */
export function ensureDependencies() {
  const stamp = "node_modules/.package-lock.json";
  if (
    !existsSync(stamp) ||
    statSync(stamp).mtimeMs + 5000 < statSync("package-lock.json").mtimeMs
  ) {
    run("npm", ["ci", "--ignore-scripts", "--include=dev"]);
  }
}

/** Installs Debian packages as root; for anyone else, prints the command. @param {string[]} packages */
export function installSystem(packages) {
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (process.getuid?.() !== 0 || !attempt("apt-get", ["--version"])) {
    fail(`Please install ${packages.join(", ")}. On Debian: sudo apt-get ${install.join(" ")}`);
  }
  run("apt-get", ["update", "-qq"]);
  run("apt-get", install, { DEBIAN_FRONTEND: "noninteractive" });
}

/** A Python with these PyPI packages, in an environment of its own. @param {string} name @param {string[]} packages */
export function python(name, packages) {
  const folder = join(root, ".cache", `python-${name}`);
  const command = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  if (!existsSync(command)) run("python3", ["-m", "venv", folder]);
  run(command, ["-m", "pip", "install", "--quiet", ...packages]);
  return command;
}
