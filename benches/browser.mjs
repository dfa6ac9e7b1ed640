// `npm run bench:browser`: layout and dragging in Chromium.
import { run } from "../scripts/shell.mjs";
import { generate } from "./diagrams.mjs";
import { machine, median, quantile, table, time } from "./report.mjs";

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { launch, serve } = await import("../tests/support/browser.mjs");
const [site, browser] = [await serve({ pages: { "/blank.html": "<title>Layout</title>" } }), await launch()];
machine(`Chromium ${browser.version()}, no GPU`);
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });

await page.goto(`${site.url}blank.html`);
const layouts = [];
for (const [count, seeds] of [
  [20, 15],
  [100, 7],
  [1000, 3],
]) {
  const row = [count];
  for (const family of ["random", "woven"]) {
    const codes = Array.from({ length: seeds }, (_, seed) => generate(family, count, seed + 1));
    const times = await page.evaluate(async (all) => {
      const { parseLink } = await import("/index.js");
      (await parseLink("T(4,7)")).picture();
      return (await Promise.all(all.map(parseLink))).map((link) => {
        const start = performance.now();
        link.picture();
        return performance.now() - start;
      });
    }, codes);
    row.push(`${time(median(times))}, at most ${time(Math.max(...times))}`);
  }
  layouts.push(row);
}
table(["Crossings laid out", "Random", "Woven"], layouts);

// A frame's work runs from its pointer event until the task after its painting.
await page.addInitScript(() => {
  window.work = [];
  addEventListener(
    "pointermove",
    (event) => {
      const start = performance.now();
      const channel = new MessageChannel();
      channel.port1.onmessage = () => event.buttons && window.work.push(performance.now() - start);
      requestAnimationFrame(() => channel.port2.postMessage(0));
    },
    true,
  );
});
const drags = [];
for (const family of ["random", "alternating", "woven"]) {
  await page.goto("about:blank");
  await page.goto(`${site.url}#link=${encodeURIComponent(generate(family, 50))}`);
  await page.locator(".matches").waitFor();
  for (let drag = 0; drag < 9; drag++) {
    const [x, y] = await page.locator(".pictures .strand").evaluateAll(
      (paths, part) => {
        const path = paths[Math.floor(part * paths.length)];
        const point = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
        return [point.x, point.y];
      },
      (drag + 0.5) / 9,
    );
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (let step = 1; step <= 60; step++)
      await page.mouse.move(x + 70 * Math.sin(step / 9.5), y + 70 * (1 - Math.cos(step / 9.5)));
    await page.mouse.up();
    await page.getByRole("button", { name: "Undo" }).click();
    // The first drag loads the editor.
    if (drag === 0) await page.evaluate(() => window.work.splice(0));
    await page.waitForTimeout(700);
  }
  const work = await page.evaluate(() => window.work);
  drags.push([
    family,
    work.length,
    time(median(work)),
    time(quantile(work, 0.95)),
    `${Math.round((100 * work.filter((ms) => ms <= 16).length) / work.length)}%`,
  ]);
}
table(["Dragging at 50 crossings", "Frames", "Median", "95th percentile", "Within 16 ms"], drags);
site.close();
await browser.close();
