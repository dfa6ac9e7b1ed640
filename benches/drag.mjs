// `npm run bench:drag`: dragging strands in the explorer, with every panel following.
// Labels of rows, such as `npm run bench:drag -- woven`, choose among them.
import { run } from "../scripts/shell.mjs";
import { generate } from "./diagrams.mjs";
import { Dragger, HOLDS } from "./dragger.mjs";
import { machine, median, quantile, table, time, watchSteal } from "./report.mjs";

const ROWS = [
  { label: "random", family: "random", button: "A" },
  { label: "alternating", family: "alternating", button: "A" },
  { label: "woven", family: "woven", button: "A" },
  { label: "woven, shading B", family: "woven", button: "B" },
  { label: "woven, both shadings", family: "woven", button: "Both" },
  { label: "alternating, free mode", family: "alternating", button: "Free mode" },
];
const SEEDS = [1, 2, 3];
const FRAME_MS = 16;
/** Gaps are multiples of the screen's 16.7 ms, so one below this skipped no frame. */
const ON_TIME_MS = 20;

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { launch, serve } = await import("../tests/support/browser.mjs");
const site = await serve();
const browser = await launch();

function shareWithin(limit, times) {
  const share = times.filter((ms) => ms <= limit).length / times.length;
  return `${(100 * share).toFixed(1)}%`;
}

async function measure({ label, family, button }) {
  const stolen = watchSteal();
  const work = [];
  const gaps = [];
  for (const seed of SEEDS) {
    const dragger = await Dragger.open(browser, site.url, generate(family, 50, seed), button);
    for (const hold of HOLDS) {
      work.push(...(await dragger.work(hold)));
      gaps.push(...(await dragger.gaps(hold)));
    }
    await dragger.page.close();
  }
  return {
    "Dragging at 50 crossings": label,
    Median: time(median(work)),
    "95th percentile": time(quantile(work, 0.95)),
    "Within 16 ms": shareWithin(FRAME_MS, work),
    "On time at 60 Hz": shareWithin(ON_TIME_MS, gaps),
    "CPU stolen": stolen(),
  };
}

const chosen = process.argv.slice(2);
const results = [];
for (const row of ROWS) {
  if (chosen.length === 0 || chosen.includes(row.label)) results.push(await measure(row));
}
machine(`Chromium ${browser.version()}, no GPU`);
table(results);
site.close();
await browser.close();
