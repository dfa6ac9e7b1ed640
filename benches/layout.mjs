// `npm run bench:layout`: laying diagrams out in Chromium.
import { run } from "../scripts/shell.mjs";
import { generate } from "./diagrams.mjs";
import { machine, median, table, time } from "./report.mjs";

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { launch, serve } = await import("../tests/support/browser.mjs");
const [site, browser] = [
  await serve({ pages: { "/blank.html": "<title>Layout</title>" } }),
  await launch(),
];
machine(`Chromium ${browser.version()}, no GPU`);
const page = await browser.newPage();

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
site.close();
await browser.close();
