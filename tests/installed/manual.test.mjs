// The manual's own code, run as it is printed, in a folder that holds only the package.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { serve } from "../support/browser.mjs";
import { project, sh, tarball } from "../support/installed.mjs";
import { becomes, pageTest, value } from "../support/page.mjs";

const folder = project("manual", tarball);

/** The first block of code in a language, after a heading. */
function block(file, heading, language) {
  const [, after] = readFileSync(file, "utf8").split(`# ${heading}\n`);
  const [, rest] = after.split(`\`\`\`${language}\n`);
  return rest.split("```")[0];
}

const fromReadme = (language) => block("README.md", "In your own work", language);
const fromEmbedding = (heading, language) => block("docs/embedding.md", heading, language);

async function visit(page, root, html, look) {
  writeFileSync(join(root, "index.html"), `<!doctype html><meta charset="utf-8">${html}`);
  const site = await serve({ folder: root });
  try {
    await page.goto(site.url);
    await look();
  } finally {
    site.close();
  }
}

/** Flips a crossing of the trefoil, and gives what the page then logs. */
async function logOfFlip(page) {
  const logged = page.waitForEvent("console", (message) => message.type() === "log");
  await page.locator(".pictures .crossing").first().click();
  return (await logged).text();
}

test("the README's program and commands", () => {
  writeFileSync(join(folder, "program.js"), fromReadme("js"));
  assert.equal(sh(folder, "node", "program.js").trim(), "i√3");

  // The first command serves the explorer, and does not end.
  const [, ...commands] = fromReadme("sh").split("\n");
  assert.match(sh(folder, "sh", "-ec", commands.join("\n")), /−i√3/);
  assert.match(readFileSync(join(folder, "rings.svg"), "utf8"), /<svg/);
});

pageTest("the README's page", (page) =>
  visit(page, folder, fromReadme("html"), () => becomes(value(page), "−i√3")),
);

pageTest("an element, its listener, its styles and an iframe", (page) => {
  sh(folder, "sh", "-ec", fromEmbedding("Embedding", "sh"));
  const html = `${fromEmbedding("Embedding", "html")}
    <script>${fromEmbedding("The `change` event", "js")}</script>
    <style>${fromEmbedding("Styling", "css")}</style>
    ${fromEmbedding("Iframes", "html")}`;

  return visit(page, folder, html, async () => {
    await becomes(value(page), "−i√3");
    const strand = page.locator(".pictures .strand");
    const crimson = "rgb(220, 20, 60)";
    await becomes(() => strand.evaluate((path) => getComputedStyle(path).stroke), crimson);

    await page.locator("potts-knot").evaluate((own) => own.toggleAttribute("editable"));
    await page.getByRole("button", { name: "Undo" }).waitFor();
    assert.match(await logOfFlip(page), / 3 1 -?1 0$/);

    await page.locator("iframe").scrollIntoViewIfNeeded();
    await becomes(() => page.frameLocator("iframe").locator(".pictures .crossing").count(), 4);
  });
});

// The Docusaurus example has React 19.
pageTest("the component, in React 18", (page) => {
  const app = project("react-18", tarball, "react@18", "react-dom@18", "esbuild");
  const [imports, element] = fromEmbedding("Bundlers and React", "tsx").split("\n\n");
  const program = `${imports}
    import { createRoot } from "react-dom/client";
    const figure = ${element}
    createRoot(document.querySelector("main")).render(figure);`;
  writeFileSync(join(app, "app.tsx"), program);
  sh(app, "npx", "esbuild", "app.tsx", "--bundle", "--jsx=automatic", "--outfile=app.js");

  return visit(page, app, '<main></main><script src="app.js"></script>', async () => {
    await becomes(value(page), "−i√3");
    assert.match(await logOfFlip(page), /^-?1$/);
  });
});
