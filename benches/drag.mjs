// `npm run bench:drag`: dragging strands in the explorer, with every panel following.
import { run } from "../scripts/shell.mjs";
import { generate } from "./diagrams.mjs";
import { machine, median, quantile, table, time } from "./report.mjs";

const SEEDS = [1, 2, 3];
const DRAGS = 9;
const STEPS = 60;

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { launch, serve } = await import("../tests/support/browser.mjs");
const [site, browser] = [await serve(), await launch()];
machine(`Chromium ${browser.version()}, no GPU`);
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });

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

/** Pulls a strand once round a circle 140 pixels across, and undoes that. */
async function drag(part) {
  const [x, y] = await page.locator(".pictures pk-diagram:first-child .strand").evaluateAll((paths, own) => {
    const path = paths[Math.floor(own * paths.length)];
    const point = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
    return [point.x, point.y];
  }, part);
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let step = 1; step <= STEPS; step++)
    await page.mouse.move(x + 70 * Math.sin(step / 9.5), y + 70 * (1 - Math.cos(step / 9.5)));
  await page.mouse.up();
  await page.getByRole("button", { name: "Undo" }).click();
  await page.waitForTimeout(700);
  return page.evaluate(() => window.work.splice(0));
}

async function frameTimes(family, seed, button) {
  await page.goto("about:blank");
  await page.goto(`${site.url}#link=${encodeURIComponent(generate(family, 50, seed))}`);
  await page.locator(".matches").waitFor();
  await page.getByRole("button", { name: button, exact: true }).click();
  const drags = [];
  for (let k = 0; k < DRAGS; k++) drags.push(await drag((k + 0.5) / DRAGS));
  // The first drag loads the editor.
  return drags.slice(1).flat();
}

const rows = [];
for (const [label, family, button] of [
  ["random", "random", "A"],
  ["alternating", "alternating", "A"],
  ["woven", "woven", "A"],
  ["woven, shading B", "woven", "B"],
  ["woven, both shadings", "woven", "Both"],
  ["alternating, free mode", "alternating", "Free mode"],
]) {
  const work = [];
  for (const seed of SEEDS) work.push(...(await frameTimes(family, seed, button)));
  const within = (100 * work.filter((ms) => ms <= 16).length) / work.length;
  rows.push([label, work.length, time(median(work)), time(quantile(work, 0.95)), `${within.toFixed(1)}%`]);
}
table(["Dragging at 50 crossings", "Frames", "Median", "95th percentile", "Within 16 ms"], rows);
site.close();
await browser.close();
