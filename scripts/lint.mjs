// `npm run lint`: rustfmt, Clippy and Biome on all code, and strict TypeScript on the source.
import { ensureDependencies, run, tool } from "./shell.mjs";

ensureDependencies();
for (const manifest of ["Cargo.toml", "fuzz/Cargo.toml"]) {
  run("cargo", ["fmt", "--manifest-path", manifest, "--check"]);
  run("cargo", [
    "clippy",
    "--manifest-path",
    manifest,
    "--target-dir",
    "target",
    "--all-targets",
    "--all-features",
    "--",
    "-D",
    "warnings",
  ]);
}
tool("@biomejs/biome", "biome", ["ci", "--error-on-warnings", "."]);
tool("typescript", "tsc", []);
