// `npm run bench:layout`: laying diagrams out in Chromium.
import { run } from "../scripts/shell.mjs";
import { generate } from "./diagrams.mjs";
import { machine, median, table, time } from "./report.mjs";

const SIZES = [
  { crossings: 20, diagrams: 15 },
  { crossings: 100, diagrams: 7 },
  { crossings: 1000, diagrams: 3 },
];

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { launch, serve } = await import("../tests/support/browser.mjs");
const site = await serve({ pages: { "/blank.html": "<title>Layout</title>" } });
const browser = await launch();
const page = await browser.newPage();
await page.goto(`${site.url}blank.html`);

/** Runs in the page: the time that each diagram's layout takes, after one to warm up. */
async function timeLayouts(codes) {
  const { parseLink } = await import("/index.js");
  (await parseLink("T(4,7)")).picture();
  const links = await Promise.all(codes.map((code) => parseLink(code)));
  return links.map((link) => {
    const start = performance.now();
    link.picture();
    return performance.now() - start;
  });
}

async function measure(family, { crossings, diagrams }) {
  const codes = Array.from({ length: diagrams }, (_, k) => generate(family, crossings, k + 1));
  const times = await page.evaluate(timeLayouts, codes);
  return `${time(median(times))}, at most ${time(Math.max(...times))}`;
}

const rows = [];
for (const size of SIZES) {
  rows.push({
    "Crossings laid out": size.crossings,
    Random: await measure("random", size),
    Woven: await measure("woven", size),
  });
}
machine(`Chromium ${browser.version()}, no GPU`);
table(rows);
site.close();
await browser.close();
