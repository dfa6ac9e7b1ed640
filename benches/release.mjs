// `npm run bench:release -- [numbers] [layout] [drag] [load]`: this build beside the last release.
//
// A shared machine's speed drifts by more than the differences looked for. So the two builds take
// turns at each job, in alternating order, and the ratio is the median over those pairs of runs.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { built, RELEASES } from "../scripts/release.mjs";
import { root, run } from "../scripts/shell.mjs";
import { FAMILIES, generate } from "./diagrams.mjs";
import { Dragger, HOLDS } from "./dragger.mjs";
import { assortedJobs, perform, wholeJob } from "./jobs.mjs";
import { machine, median, table, time, timed } from "./report.mjs";
import { ENTRANCES, HOST_PAGES, visit } from "./visit.mjs";

/** A library job is repeated for about this long, and at least `LEAST_PAIRS` times. */
const JOB_MS = 3000;
const LEAST_PAIRS = 5;
const VISITS = 9;

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { launch, serve } = await import("../tests/support/browser.mjs");
const browser = await launch();

async function openBuild(checkout) {
  const folder = join(checkout, "dist");
  const library = await import(pathToFileURL(join(folder, "index.js")));
  return { library, site: await serve({ folder, gzip: true, pages: HOST_PAGES }) };
}

const commit = RELEASES.at(-1);
const released = await openBuild(built(commit));
const current = await openBuild(root);
const rows = [];

/** Adds a row. `measure(build, round)` gives a time in ms. */
async function compare(label, rounds, measure) {
  const pairs = [];
  for (let round = 0; round < rounds; round++) {
    const order = round % 2 === 0 ? [released, current] : [current, released];
    const times = new Map();
    for (const build of order) times.set(build, await measure(build, round));
    pairs.push({ before: times.get(released), now: times.get(current) });
  }
  rows.push({
    Job: label,
    [commit]: time(median(pairs.map(({ before }) => before))),
    "This build": time(median(pairs.map(({ now }) => now))),
    Ratio: median(pairs.map(({ before, now }) => now / before)).toFixed(2),
  });
}

async function compareJob(job) {
  const once = (build) => timed(() => perform(build.library, job));
  // This pair warms both builds up, and shows how many will fit.
  const pairMs = (await once(released)) + (await once(current));
  await compare(job.label, Math.max(LEAST_PAIRS, Math.round(JOB_MS / pairMs)), once);
}

async function compareSizes(name, families, sizes, ask) {
  for (const family of families) {
    for (const crossings of sizes) {
      const label = `${name}, ${family}, ${crossings.toLocaleString("en")} crossings`;
      await compareJob({ label, texts: [generate(family, crossings)], ask });
    }
  }
}

const PARTS = {
  async numbers() {
    await compareSizes("Whole job", FAMILIES, [100, 1000, 10_000], wholeJob);
    for (const job of await assortedJobs(current.library)) await compareJob(job);
  },

  async layout() {
    await compareSizes("Layout", ["random", "woven"], [20, 100, 1000], (link) => link.picture());
  },

  async drag() {
    for (const family of FAMILIES) {
      const draggers = new Map();
      for (const build of [released, current]) {
        draggers.set(build, await Dragger.open(browser, build.site.url, generate(family, 50), "A"));
      }
      await compare(`Dragged frame, ${family}, 50 crossings`, HOLDS.length, async (build, round) =>
        median(await draggers.get(build).work(HOLDS[round])),
      );
      for (const { page } of draggers.values()) await page.close();
    }
  },

  async load() {
    for (const { label, path } of ENTRANCES) {
      const shown = async (build) => (await visit(browser, build.site, path)).shown;
      await compare(`First picture and plot, ${label.toLowerCase()}`, VISITS, shown);
    }
  },
};

const chosen = process.argv.slice(2);
for (const [name, measure] of Object.entries(PARTS)) {
  if (chosen.length === 0 || chosen.includes(name)) await measure();
}
machine(`Chromium ${browser.version()}, no GPU`);
table(rows);
released.site.close();
current.site.close();
await browser.close();
