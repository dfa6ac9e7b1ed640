// The examples for site generators, each with the packed package.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { crateProgram, python } from "../../scripts/shell.mjs";
import { serve } from "../support/browser.mjs";
import { project, scratch, sh, tarball, withServer } from "../support/installed.mjs";
import { becomes, pageTest, text, value } from "../support/page.mjs";

const installedDist = join(project("packed", tarball), "node_modules/pottsknot/dist");

/** A build step that runs a Python module, with these arguments, in an example's folder. */
const docsTool =
  (...args) =>
  (folder) =>
    sh(folder, python("docs", ["mkdocs-material", "sphinx"]), "-m", ...args);

const mdbook = () =>
  crateProgram("mdbook", "0.4.52", ["mdbook", "--locked", "--no-default-features"]);

/**
 * Where each example wants the package's dist/, how it is built, where its site then is, what its
 * development server is given, its switch to dark, and what it says on hearing of a change.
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
  mdbook: {
    copyTo: "src/pottsknot",
    build: (folder) => sh(folder, mdbook(), "build"),
    output: "book",
  },
  docusaurus: {
    build: () => sh(project("docusaurus", tarball), "npm", "run", "build", "--", "--no-minify"),
    output: "build",
    dev: ["--no-open", "--port", "5692"],
    dark: "button[class*=toggleButton]",
    heard: /The writhe is -?2/,
  },
  vitepress: {
    build: () => sh(project("vitepress", tarball), "npm", "run", "build"),
    dev: ["--port", "5691"],
    output: ".vitepress/dist",
    dark: ".VPSwitchAppearance",
  },
};

async function visit(page, address, { dark, heard }) {
  await page.goto(address, { timeout: 120_000 });
  await becomes(value(page), "−i√3");
  await page.getByRole("link", { name: "Borromean rings" }).last().click();
  await becomes(() => page.locator(".pictures .strand").count(), 3);
  await page.locator(".crossing").first().click();
  await becomes(() => page.getByRole("button", { name: "Undo" }).isEnabled(), true);
  if (heard) await becomes(text(page, "main"), heard);

  const scheme = () => page.locator(".pottsknot").evaluate((figure) => figure.style.colorScheme);
  await becomes(scheme, "light");
  if (!dark) return;
  await page.locator(dark).first().click();
  await becomes(scheme, "dark");
}

for (const [name, example] of Object.entries(EXAMPLES)) {
  const { copyTo, build, output, dev } = example;
  const folder = join(scratch, name);
  pageTest(`the ${name} example builds and works`, async (page) => {
    cpSync(`examples/${name}`, folder, { recursive: true });
    if (copyTo) cpSync(installedDist, join(folder, copyTo), { recursive: true });
    build?.(folder);
    const site = await serve({ folder: join(folder, output) });
    try {
      await visit(page, site.url, example);
    } finally {
      site.close();
    }
  });

  if (dev) {
    const command = ["npm", "run", "dev", "--", "--host", "127.0.0.1", ...dev];
    pageTest(`the ${name} example works under its development server`, (page) =>
      withServer(folder, command, (address) => visit(page, address, example)),
    );
  }
}
