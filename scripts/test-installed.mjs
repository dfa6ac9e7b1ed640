// `npm run test:installed`: the package with other people's tools: npm, git, bundlers, site
// generators, Firefox, WebKit and LaTeX. The git install takes the last commit, not the working
// tree.
import { readdirSync } from "node:fs";
import { attempt, installSystem, run } from "./shell.mjs";

run(process.execPath, ["scripts/build.mjs"]);
const { findChromium, onPath } = await import("../tests/support/browser.mjs");
const missing = [
  ...(findChromium() ? [] : ["chromium"]),
  ...(onPath("firefox-esr", "firefox") ? [] : ["firefox-esr"]),
  ...(onPath("WebKitWebDriver") && onPath("xvfb-run")
    ? []
    : ["webkit2gtk-driver", "xvfb", "xauth"]),
  ...(attempt("kpsewhich", ["tikz.sty"]) && onPath("pdflatex")
    ? []
    : ["texlive-latex-base", "texlive-pictures"]),
];
if (missing.length > 0) installSystem(missing);
run(process.execPath, [
  "--test",
  "--test-reporter=spec",
  "--test-concurrency=2",
  ...readdirSync("tests/installed").map((file) => `tests/installed/${file}`),
]);
