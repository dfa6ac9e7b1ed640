import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { onPath, serve } from "../support/browser.mjs";

const PEN_STEPS = 60;

/** The point of the screen at angle `t` along a trefoil that lies within the drawing area. */
const trefoilPoint = (t) => [
  400 + 60 * (Math.sin(t) + 2 * Math.sin(2 * t)),
  390 + 60 * (Math.cos(t) - 2 * Math.cos(2 * t)),
];

test("the explorer and the element work in Firefox", async () => {
  const site = await serve();
  // Another origin, with no files of its own, for the page that embeds the element.
  const host = await serve({ folder: "none" });
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr", "firefox"),
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const shows = (selector, words) =>
      page.waitForFunction(
        (css, wanted) => document.querySelector(css)?.textContent.includes(wanted),
        {},
        selector,
        words,
      );
    await page.goto(site.url);
    await page.waitForSelector('.exact[data-value="−i√3"]');
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/firefox.png` });
    await page.click("::-p-text(Draw new)");
    await page.mouse.move(...trefoilPoint(0));
    await page.mouse.down();
    for (let step = 1; step <= PEN_STEPS; step++) {
      await page.mouse.move(...trefoilPoint((2 * Math.PI * step) / PEN_STEPS));
    }
    await page.mouse.up();
    await shows(".matches", "3₁");
    await page.click("::-p-text(Lessons)");
    await shows(".contents", "Gauss sums");

    host.pages["/index.html"] =
      `<script type="module" src="${site.url}element.js"></script>` +
      '<potts-knot link="T(3,10)"></potts-knot>';
    await page.goto(host.url);
    for (const selector of ['.exact[data-value="i√3"]', ".strand"]) {
      await page.waitForFunction(
        (css) => !!document.querySelector("potts-knot").shadowRoot?.querySelector(css),
        { polling: 100 },
        selector,
      );
    }
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
    for (const server of [site, host]) server.close();
  }
});
