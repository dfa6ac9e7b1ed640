// Safari's engine: opening, drawing, sharing, the lessons and the element.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { parseLink } from "pottsknot";
import { serve } from "../support/browser.mjs";
import { launchWebKit } from "../support/webkit.mjs";

const PEN_STEPS = 60;

const site = await serve();
// Another origin, with no files of its own, for the page that embeds the element.
const host = await serve({ folder: "none" });
const browser = await launchWebKit();
after(async () => {
  for (const server of [site, host]) server.close();
  await browser.close();
});

/** Waits for something that matches, and has these words, in the page or its element. */
const shows = (selector, words = "") =>
  browser.waitFor(
    (css, wanted) => {
      const root = document.querySelector("potts-knot")?.shadowRoot ?? document;
      return [...root.querySelectorAll(css)].some((own) => own.textContent.includes(wanted));
    },
    selector,
    words,
  );

async function open(address) {
  await browser.goto("about:blank");
  await browser.goto(address);
}

async function keepScreenshot(name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) writeFileSync(`${folder}/webkit-${name}.png`, await browser.screenshot());
}

test("the explorer opens, on the trefoil and on a link that needs the worker", async () => {
  await open(site.url);
  await shows('.exact[data-value="−i√3"]');
  await shows(".pictures .strand");
  await keepScreenshot("explorer");
  await open(`${site.url}#link=mirror(13n_4587)`);
  await shows(".matches", "13n₄₅₈₇");
});

test("a trefoil that is drawn is named, and its share link opens it again", async () => {
  await open(`${site.url}#link=4_1`);
  await browser.press("Draw new");
  await shows(".title", "New drawing");
  const point = (_, step) => {
    const t = (2 * Math.PI * step) / PEN_STEPS;
    const [x, y] = [Math.sin(t) + 2 * Math.sin(2 * t), Math.cos(t) - 2 * Math.cos(2 * t)];
    return [400 + 60 * x, 410 + 60 * y];
  };
  await browser.trace(Array.from({ length: PEN_STEPS + 1 }, point));
  await shows(".matches", "3₁");

  await browser.press("Share");
  const address = await browser.waitFor(() => document.querySelector("dialog textarea")?.value);
  assert.match(address, /#doc=/);
  assert.equal((await parseLink(address)).determinant(), 3n);
  await browser.evaluate(() => localStorage.clear());
  await open(address);
  await shows(".matches", "3₁");
});

test("a lesson draws its figures, and a surface is made", async () => {
  await open(`${site.url}#lesson=invariance`);
  await shows("[data-figure=condition-2g] [data-fact=left]", "−0.5 − 0.866i");
  await browser.evaluate(() =>
    document.querySelector("[data-figure=condition-2d]").scrollIntoView(),
  );
  await keepScreenshot("lesson");
  await open(`${site.url}#link=4_1&space=seifert`);
  await shows("pk-space .hint", "genus 1");
  await shows("pk-solid[data-lifted], pk-space .notice");
  await keepScreenshot("space");
});

test("the element works from another origin", async () => {
  host.pages["/index.html"] =
    `<script type="module" src="${site.url}element.js"></script>` +
    '<potts-knot link="T(3,10)"></potts-knot>';
  await open(host.url);
  await shows('.exact[data-value="i√3"]');
  await shows(".strand");
  await keepScreenshot("element");
});
