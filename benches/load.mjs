// `npm run bench:load`: what the first picture and plot cost, gzipped, on a cold cache.
import { run } from "../scripts/shell.mjs";
import { machine, median, table, time } from "./report.mjs";
import { ENTRANCES, HOST_PAGES, visit } from "./visit.mjs";

/** In bytes. Fonts are not counted: a browser test shows that the picture never waits for one. */
const BUDGET = 320_000;
const VISITS = 5;

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { launch, serve } = await import("../tests/support/browser.mjs");
const site = await serve({ gzip: true, pages: HOST_PAGES });
const browser = await launch();

const isFont = (request) => request.path.endsWith(".woff2");
const bytesOf = (requests) => requests.reduce((sum, { size }) => sum + size, 0);
const kilobytes = (requests) => `${(bytesOf(requests) / 1000).toFixed(1)} kB`;

const rows = [];
for (const { label, path } of ENTRANCES) {
  const visits = [];
  while (visits.length < VISITS) visits.push(await visit(browser, site, path));
  const { requests } = visits[0];
  const needed = requests.filter((request) => !isFont(request));
  rows.push({
    "First picture and plot": label,
    Files: needed.length,
    Gzipped: kilobytes(needed),
    "Font, afterwards": kilobytes(requests.filter(isFont)),
    "Shown after": time(median(visits.map(({ shown }) => shown))),
  });
  if (bytesOf(needed) > BUDGET) {
    console.error(`${label}: ${kilobytes(needed)} is over the budget of ${BUDGET / 1000} kB.`);
    process.exitCode = 1;
  }
}
machine(`Chromium ${browser.version()}`);
table(rows);
site.close();
await browser.close();
