// The package through bundlers, with no configuration: their builds and their development servers.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { serve } from "../support/browser.mjs";
import { project, sh, tarball, withServer } from "../support/installed.mjs";
import { becomes, pageTest, site, value } from "../support/page.mjs";

const TOOLS = ["vite@7", "esbuild", "webpack", "webpack-cli", "webpack-dev-server"];
const folder = project("bundled", tarball, ...TOOLS);

/** This name needs a piece of the tables. */
const PROGRAM = `import { parseLink } from "pottsknot";
  parseLink("12n_242").then((link) => {
    if (globalThis.document) document.title = link.signature();
    else console.log(link.signature());
  });`;

/** This link needs the full wasm and the worker. */
const pageWith = (script) => `<!doctype html><title></title><link rel="icon" href="data:,">${script}
  <potts-knot link="T(3,20)" panels="diagram space plot"></potts-knot>`;

function write(path, content) {
  mkdirSync(join(folder, path, ".."), { recursive: true });
  writeFileSync(join(folder, path), content);
}

write("program.js", PROGRAM);
write("src/index.js", `import "pottsknot/element";\n${PROGRAM}`);
write("index.html", pageWith('<script type="module" src="src/index.js"></script>'));

async function assertWorks(page, address) {
  await page.goto(address);
  await becomes(value(page), "−i√3");
  await becomes(() => page.title(), "-8");
  await page.locator("pk-solid[data-lifted]").waitFor();
  await becomes(() => page.evaluate(() => document.fonts.size), 1);
}

async function assertBuilt(page, output) {
  const built = await serve({ folder: join(folder, output) });
  await assertWorks(page, built.url).finally(built.close);
}

const STILL = { reducedMotion: "reduce" };

pageTest(
  "Vite builds it and serves it",
  async (page) => {
    sh(folder, "npx", "vite", "build", "--outDir", "by-vite");
    await assertBuilt(page, "by-vite");
    const command = ["npx", "vite", "--host", "127.0.0.1"];
    await withServer(folder, command, (address) => assertWorks(page, address));
  },
  STILL,
);

pageTest(
  "esbuild bundles it for browsers, and serves it",
  async (page) => {
    const bundle = ["npx", "esbuild", "src/index.js", "--bundle", "--outdir=by-esbuild"];
    write("by-esbuild/index.html", pageWith('<script src="index.js"></script>'));
    assert.equal(sh(folder, "sh", "-c", `${bundle.join(" ")} --log-level=warning 2>&1`), "");
    await assertBuilt(page, "by-esbuild");

    write("by-esbuild/index.html", pageWith('<script type="module" src="index.js"></script>'));
    const serving = ["--format=esm", "--splitting", "--servedir=by-esbuild", "--serve=127.0.0.1:0"];
    await withServer(folder, [...bundle, ...serving], (address) => assertWorks(page, address));
  },
  STILL,
);

test("esbuild bundles it for Node, in either format", () => {
  for (const [format, file] of [
    ["esm", "alone/program.mjs"],
    ["cjs", "alone/program.cjs"],
  ]) {
    const options = ["--bundle", "--platform=node", `--format=${format}`, `--outfile=${file}`];
    sh(folder, "npx", "esbuild", "program.js", ...options);
    assert.equal(sh(folder, "node", file).trim(), "-8");
  }
});

pageTest(
  "webpack builds it and serves it, with no warning but on size",
  async (page) => {
    const html = pageWith('<script src="main.js"></script>');
    const report = JSON.parse(
      sh(folder, "npx", "webpack", "--mode=production", "--stats=errors-warnings", "--json"),
    );
    const isOnSize = ({ message }) => /^(asset|entrypoint) size limit/.test(message);
    assert.deepEqual([...report.errors, ...report.warnings.filter((own) => !isOnSize(own))], []);
    write("dist/index.html", html);
    await assertBuilt(page, "dist");

    write("public/index.html", html);
    const command = ["npx", "webpack", "serve", "--mode=development", "--host=127.0.0.1"];
    await withServer(folder, command, (address) => assertWorks(page, address));
  },
  STILL,
);

pageTest(
  "locateAssets takes the wasm and the font from a copy of dist",
  async (page) => {
    const located = `import { locateAssets } from "pottsknot"; locateAssets("${site.url}");`;
    write("locate.js", located);
    write("located.js", 'import "./locate.js"; import "./src/index.js";');
    write("located/index.html", pageWith('<script src="located.js"></script>'));
    sh(folder, "npx", "esbuild", "located.js", "--bundle", "--outdir=located");
    await assertBuilt(page, "located");
    const kinds = site.requests.map(({ path }) => /full_bg|math/.exec(path)?.[0]);
    assert.ok(kinds.includes("full_bg") && kinds.includes("math"));
  },
  STILL,
);
