// Failed downloads, outdated caches, traps and refusals by the browser.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import {
  becomes,
  counts,
  explore,
  pageTest,
  press,
  search,
  site,
  text,
  value,
} from "../support/page.mjs";

const FAILING = { allowed: /Failed to load resource/ };
const SCRIPT = '<!doctype html><script type="module" src="element.js"></script>';

/** Fails the matching requests until told. Like some browsers, it never forgets a failed import. */
async function cutOff(page, pattern) {
  const failedImports = new Set();
  let isCut = true;
  await page.route(pattern, (route) => {
    const request = route.request();
    const isImport = request.resourceType() === "script";
    if (isCut && isImport) failedImports.add(request.url());
    return isCut || (isImport && failedImports.has(request.url()))
      ? route.abort()
      : route.continue();
  });
  return () => {
    isCut = false;
  };
}

for (const file of ["view_bg", "full_bg", "figure-", "workbench-", "small-", "view-"]) {
  pageTest(
    `without ${file} an element keeps its fallback, and tries again by itself`,
    async (page) => {
      const reconnect = await cutOff(page, new RegExp(`assets/${file}`));
      const link = file === "full_bg" ? "T(2,15)" : "3_1";
      site.pages["/host.html"] = `${SCRIPT}<potts-knot link="${link}"><p>A knot</p></potts-knot>`;
      await page.goto(`${site.url}host.html`);
      await becomes(text(page, "[role=status]"), "The live figure could not be loaded. Try again");
      assert.ok(await page.getByText("A knot").isVisible());
      reconnect();
      await becomes(value(page), /√3/);
      assert.equal(await page.getByText("could not be loaded").count(), 0);
    },
    FAILING,
  );
}

pageTest(
  "a lazy part, and one that it imports, can be asked for again",
  async (page) => {
    await explore(page, "#link=3_1");
    const reconnect = await cutOff(page, /assets\/(space|turntable)-/);
    await press(page, "3D");
    await becomes(text(page, "[role=alert]"), /could not be loaded/);
    reconnect();
    await press(page, "Try again");
    await page.locator("pk-solid").waitFor();
  },
  FAILING,
);

pageTest(
  "cached entry files that name deleted ones still start",
  async (page) => {
    const outdated = (file) =>
      readFileSync(`dist/${file}`, "utf8").replace(/assets\/(\w+)-/g, "assets/$1-deleted");
    site.pages["/host.html"] = `${SCRIPT}<potts-knot link="3_1"></potts-knot>`;
    for (const [file, address] of [
      ["element.js", "host.html"],
      ["embed.js", "embed.html#link=3_1"],
      ["index.html", "index.html#link=3_1"],
    ]) {
      const body = outdated(file);
      assert.match(body, /-deleted/);
      const contentType = file.endsWith("js") ? "text/javascript" : "text/html";
      await page.route(`**/${file}`, (route) => route.fulfill({ body, contentType }), { times: 1 });
      await page.goto(site.url + address, { waitUntil: "commit" });
      await becomes(value(page), "−i√3");
    }
  },
  FAILING,
);

pageTest("elements far below the fold are ready to be printed", async (page) => {
  const figures = ['link="4_1"', 'link="5_2"', 'figure="walk"'].map(
    (attributes) => `<div style="height:300vh"></div><potts-knot ${attributes}>Asleep</potts-knot>`,
  );
  site.pages["/host.html"] = SCRIPT + figures.join("");
  await page.goto(`${site.url}host.html`);
  await becomes(() => page.locator(".pictures .strand, [data-figure] .plane").count(), 3);
  assert.equal(await page.evaluate(() => scrollY), 0);
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("slot").count(), 0);
  assert.ok(await page.locator(".pictures .strand").last().isVisible());
});

/** Runs in the page. After `breakWasm()`, every call of the instances so far is a trap. */
function makeWasmBreakable() {
  const { get } = Object.getOwnPropertyDescriptor(WebAssembly.Instance.prototype, "exports");
  let breaks = 0;
  window.breakWasm = () => breaks++;
  const breakable =
    (call, madeAt) =>
    (...input) => {
      if (breaks > madeAt) throw new WebAssembly.RuntimeError("unreachable");
      return call(...input);
    };
  Object.defineProperty(WebAssembly.Instance.prototype, "exports", {
    get() {
      const entries = Object.entries(get.call(this));
      const wrap = (own) => (typeof own === "function" ? breakable(own, breaks) : own);
      return Object.fromEntries(entries.map(([name, own]) => [name, wrap(own)]));
    },
  });
}

pageTest("after a trap the page says why, keeps the drawing, and goes on", async (page) => {
  await page.addInitScript(makeWasmBreakable);
  await explore(page, "#link=5_1");
  await page.locator(".pictures .crossing").first().click();
  await becomes(counts(page), "5 crossings, writhe 3");

  await page.evaluate(() => breakWasm());
  await press(page, "Mirror");
  await becomes(text(page, "[role=alert]"), /ran out of memory/);
  await becomes(counts(page), "5 crossings, writhe 3");
  await press(page, "Mirror");
  await becomes(value(page), "i√3");
  await search(page, "4_1");
  await becomes(counts(page), "4 crossings, writhe 0");
});

pageTest("a history that refuses stops neither autosave nor the picture", async (page) => {
  await explore(page, "#link=5_1");
  await page.evaluate(() => {
    history.replaceState = () => {
      throw new DOMException("Too many calls", "SecurityError");
    };
  });
  await page.locator(".pictures .crossing").first().click();
  await becomes(value(page), "−i√3");
  const drawings = () =>
    Object.keys(localStorage).filter((key) => key.includes(":drawing:")).length;
  assert.equal(await page.evaluate(drawings), 1);

  await page.evaluate(() => delete history.replaceState);
  await becomes(() => page.evaluate(() => location.hash), /^#doc=/);
});

pageTest(
  "a listener that throws stops no other",
  async (page) => {
    await explore(page, "#link=3_1");
    const heard = await page.evaluate(() => {
      const { session } = document.querySelector("pk-explorer");
      let isHeard = false;
      session.listen(() => {
        throw new Error("A faulty listener");
      });
      session.listen(() => {
        isHeard = true;
      });
      session.tell();
      return isHeard;
    });
    assert.ok(heard);
  },
  { allowed: /A faulty listener/ },
);
