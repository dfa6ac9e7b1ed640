// The package as its users get it: installed outside the checkout, with no Rust on PATH.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { python } from "../../scripts/shell.mjs";
import { serve } from "../support/browser.mjs";
import { becomes, pageTest, value } from "../support/page.mjs";

const scratch = mkdtempSync(join(tmpdir(), "pottsknot-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

// Rust may share a folder with Node, so it is shadowed by commands that fail, as well as left out.
const shadows = join(scratch, "no-rust");
mkdirSync(shadows);
for (const name of ["cargo", "rustc", "rustup"])
  writeFileSync(join(shadows, name), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
const env = {
  ...process.env,
  PATH: [
    shadows,
    ...process.env.PATH.split(delimiter).filter((folder) => !folder.includes(".cargo")),
  ].join(delimiter),
};
/** Runs a command in the folder `cwd`, without Rust, and gives what it printed. */
const sh = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

const packOutput = sh(
  ".",
  "npm",
  "pack",
  "--ignore-scripts",
  "--silent",
  "--pack-destination",
  scratch,
);
const tarball = join(scratch, packOutput.trim().split("\n").at(-1));

/** The folder of a user's project, with the package installed in it from `source`. */
function project(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, "package.json")))
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  sh(folder, "npm", "install", source);
  return folder;
}

const packed = project("packed", tarball);

for (const [name, install] of [
  ["npm pack", () => packed],
  ["a git URL", () => project("git", `git+${pathToFileURL(resolve("."))}`)],
]) {
  pageTest(`installed from ${name}, it imports, evaluates and serves`, async (page) => {
    const folder = install();
    const script =
      'import { parseLink } from "pottsknot"; import "pottsknot/element"; ' +
      'console.log((await parseLink("12n_242")).signature())';
    assert.equal(sh(folder, "node", "--input-type=module", "-e", script).trim(), "-8");
    assert.match(sh(folder, "npx", "pottsknot", "eval", "3_1", "--n", "3"), /−i√3/);
    assert.match(sh(folder, "npx", "pottsknot", "--version"), /^\d+\.\d+\.\d+/);
    const server = spawn("npx", ["pottsknot", "--port", "0", "--no-open"], {
      cwd: folder,
      env,
      detached: true,
    });
    try {
      const [greeting] = await once(server.stdout, "data");
      const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(greeting);
      await page.goto(address);
      await becomes(value(page), "−i√3");
    } finally {
      // The negative id names the process group: npx and the server that it started.
      process.kill(-server.pid);
    }
  });
}

test("publint finds nothing, and the types serve a strict user", () => {
  assert.match(sh(".", "npx", "publint", "run", tarball, "--strict"), /All good/);
  const source = `import { parseLink, type Value } from "pottsknot";
    import "pottsknot/element";
    export const value: Value = (await parseLink("3_1")).invariant(3n);
    document
      .createElement("potts-knot")
      .addEventListener("change", (event) => event.detail.writhe.toFixed());
    // @ts-expect-error: there are two shadings
    (await parseLink("3_1")).shading(2);`;
  writeFileSync(join(packed, "use.ts"), source);
  assert.equal(
    sh(
      packed,
      resolve("node_modules/.bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.ts",
    ),
    "",
  );
});

/** A build step that runs a Python module, with these arguments, in an example's folder. */
const docsTool =
  (...args) =>
  (folder) =>
    sh(folder, python("docs", ["mkdocs-material", "sphinx"]), "-m", ...args);

/**
 * Where each example wants the package's dist/, how it is built, where its site then is, and its
 * switch to dark.
 */
const EXAMPLES = {
  html: { copyTo: "pottsknot", output: "." },
  mkdocs: {
    copyTo: "docs/pottsknot",
    build: docsTool("mkdocs", "build"),
    output: "site",
    dark: "label[title='Switch to dark mode']",
  },
  sphinx: {
    copyTo: "_static/pottsknot",
    build: docsTool("sphinx", "-q", ".", "_build"),
    output: "_build",
  },
  vitepress: {
    build: () => sh(project("vitepress", tarball), "npm", "run", "build"),
    output: ".vitepress/dist",
    dark: ".VPSwitchAppearance",
  },
};

for (const [name, { copyTo, build, output, dark }] of Object.entries(EXAMPLES)) {
  pageTest(`the ${name} example builds and works`, async (page) => {
    const folder = join(scratch, name);
    cpSync(`examples/${name}`, folder, { recursive: true });
    if (copyTo)
      cpSync(join(packed, "node_modules/pottsknot/dist"), join(folder, copyTo), {
        recursive: true,
      });
    build?.(folder);
    const site = await serve({ folder: join(folder, output) });
    try {
      await page.goto(site.url);
      await becomes(value(page), "−i√3");
      await page.getByRole("link", { name: "Borromean rings" }).last().click();
      await becomes(() => page.locator(".pictures .strand").count(), 3);
      await page.locator(".crossing").first().click();
      await becomes(() => page.getByRole("button", { name: "Undo" }).isEnabled(), true);
      if (dark) await page.locator(dark).first().click();
      await becomes(
        () => page.locator(".pottsknot").evaluate((figure) => figure.style.colorScheme),
        dark ? "dark" : "light",
      );
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
    } finally {
      site.close();
    }
  });
}
