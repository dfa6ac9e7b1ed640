// `npm run bench:drag`: dragging strands in the explorer, with every panel following.
// Labels of rows, such as `npm run bench:drag -- woven`, choose among them.
import { run } from "../scripts/shell.mjs";
import { generate } from "./diagrams.mjs";
import { machine, median, quantile, table, time, watchSteal } from "./report.mjs";

/** A label, a family of diagrams, and a button to press first. */
const ROWS = [
  ["random", "random", "A"],
  ["alternating", "alternating", "A"],
  ["woven", "woven", "A"],
  ["woven, shading B", "woven", "B"],
  ["woven, both shadings", "woven", "Both"],
  ["alternating, free mode", "alternating", "Free mode"],
];
const SEEDS = [1, 2, 3];
const DRAGS = 9;
const STEPS = 60;

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { launch, serve } = await import("../tests/support/browser.mjs");
const [site, browser] = [await serve(), await launch()];
machine(`Chromium ${browser.version()}, no GPU`);
const page = await browser.newPage({
  viewport: { width: 1366, height: 768 },
  serviceWorkers: "block",
});

// A frame's work runs from its pointer event until the task after its painting.
await page.addInitScript(() => {
  window.shown = [];
  addEventListener(
    "pointermove",
    (event) => {
      if (!event.buttons) return;
      const [start, channel] = [performance.now(), new MessageChannel()];
      channel.port1.onmessage = ({ data: at }) =>
        window.shown.push({ at, work: performance.now() - start });
      requestAnimationFrame((at) => channel.port2.postMessage(at));
    },
    true,
  );
});

const input = await page.context().newCDPSession(page);
/** Playwright's own move leaves a pause of about a frame, so that the work of each can be timed alone. */
const singly = (x, y) => page.mouse.move(x, y);
/** This gives the page a move for every frame that it can take. */
const flatOut = (x, y) =>
  input.send("Input.dispatchMouseEvent", { type: "mouseMoved", button: "left", buttons: 1, x, y });

/** Pulls a strand once round a circle 140 pixels across, and undoes that. Returns the frames. */
async function drag(part, move) {
  const [x, y] = await page
    .locator(".pictures pk-diagram:first-child .strand")
    .evaluateAll((paths, own) => {
      const path = paths[Math.floor(own * paths.length)];
      const point = path
        .getPointAtLength(path.getTotalLength() / 2)
        .matrixTransform(path.getScreenCTM());
      return [point.x, point.y];
    }, part);
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let step = 1; step <= STEPS; step++)
    await move(x + 70 * Math.sin(step / 9.5), y + 70 * (1 - Math.cos(step / 9.5)));
  await page.mouse.up();
  await page.getByRole("button", { name: "Undo" }).click();
  await page.waitForTimeout(700);
  return page.evaluate(() => window.shown.splice(0));
}

/** The work of each frame, and the time from each frame to the next. */
async function measure(family, seed, button) {
  await page.goto("about:blank");
  await page.goto(`${site.url}#link=${encodeURIComponent(generate(family, 50, seed))}`);
  await page.locator(".matches").waitFor();
  await page.getByRole("button", { name: button, exact: true }).click();
  // The first drag loads the editor.
  await drag(0.5 / DRAGS, singly);
  const [work, gaps] = [[], []];
  for (let k = 1; k < DRAGS; k++) {
    work.push(...(await drag((k + 0.5) / DRAGS, singly)).map((frame) => frame.work));
    const frames = await drag((k + 0.5) / DRAGS, flatOut);
    gaps.push(...frames.slice(1).map(({ at }, i) => at - frames[i].at));
  }
  return { work, gaps };
}

const share = (values, most) =>
  `${((100 * values.filter((ms) => ms <= most).length) / values.length).toFixed(1)}%`;
const [rows, chosen] = [[], process.argv.slice(2)];
for (const [label, family, button] of ROWS.filter(
  ([own]) => chosen.length === 0 || chosen.includes(own),
)) {
  const stolen = watchSteal();
  const runs = [];
  for (const seed of SEEDS) runs.push(await measure(family, seed, button));
  const [work, gaps] = [runs.flatMap((own) => own.work), runs.flatMap((own) => own.gaps)];
  // Gaps are multiples of the screen's 16.7 ms.
  rows.push([
    label,
    time(median(work)),
    time(quantile(work, 0.95)),
    share(work, 16),
    share(gaps, 20),
    stolen(),
  ]);
}
table(
  [
    "Dragging at 50 crossings",
    "Median",
    "95th percentile",
    "Within 16 ms",
    "On time at 60 Hz",
    "CPU stolen",
  ],
  rows,
);
site.close();
await browser.close();
