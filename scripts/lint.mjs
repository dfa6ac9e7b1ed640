// `npm run lint`: rustfmt, Clippy and Biome on all code, and strict TypeScript on the source.
import { existsSync, readFileSync } from "node:fs";
import { attempt, ensureDependencies, fail, run, tool } from "./shell.mjs";

const COLUMNS = 100;

/** The formatters leave comments, strings, macros and templates as long as they find them. */
function checkLineLengths() {
  const listing = attempt("git", ["ls-files", "*.rs", "*.ts", "*.mjs", "*.js", "*.py", ":!pkg"]);
  const files = (listing ?? fail("git could not list the files.")).split("\n").filter(existsSync);
  const tooLong = files.flatMap((file) =>
    readFileSync(file, "utf8")
      .split(/\r?\n/)
      .flatMap((line, index) => ([...line].length > COLUMNS ? [`${file}:${index + 1}`] : [])),
  );
  if (tooLong.length > 0) fail(`These lines are over ${COLUMNS} columns:\n${tooLong.join("\n")}`);
}

ensureDependencies();
for (const manifest of ["Cargo.toml", "fuzz/Cargo.toml"]) {
  const crate = ["--manifest-path", manifest];
  const everything = ["--target-dir", "target", "--all-targets", "--all-features"];
  run("cargo", ["fmt", ...crate, "--check"]);
  run("cargo", ["clippy", ...crate, ...everything, "--", "-D", "warnings"]);
}
tool("@biomejs/biome", "biome", ["ci", "--error-on-warnings", "."]);
tool("typescript", "tsc", []);
checkLineLengths();
