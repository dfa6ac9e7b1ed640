// `npm run bench:load`: what the first picture and plot cost, gzipped, on a cold cache at 10 Mbit/s.
import { run } from "../scripts/shell.mjs";
import { machine, median, table, time } from "./report.mjs";

const BUDGET = 250_000;

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { launch, serve } = await import("../tests/support/browser.mjs");
const host =
  '<!doctype html><script type="module" src="element.js"></script><potts-knot link="3_1"></potts-knot>';
const [site, browser] = [
  await serve({ gzip: true, pages: { "/host.html": host } }),
  await launch(),
];

async function visit(path) {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
  });
  const network = await page.context().newCDPSession(page);
  await network.send("Network.enable");
  await network.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 20,
    downloadThroughput: 1e7 / 8,
    uploadThroughput: 1e7 / 8,
  });
  await page.addInitScript(() => {
    const look = () => {
      const root = document.querySelector("potts-knot")?.shadowRoot ?? document;
      if (root.querySelector(".strand") && root.querySelector(".dots"))
        requestAnimationFrame(() => (window.shown = performance.now()));
      else requestAnimationFrame(look);
    };
    look();
  });
  site.requests.length = 0;
  await page.goto(site.url + path);
  await page.waitForTimeout(1500);
  const shown = await (await page.waitForFunction(() => window.shown)).jsonValue();
  await page.close();
  return {
    shown,
    bytes: site.requests.reduce((sum, { size }) => sum + size, 0),
    files: site.requests.length,
  };
}

const rows = [];
for (const [name, path] of [
  ["Explorer", ""],
  ["Element", "host.html"],
]) {
  const visits = [];
  while (visits.length < 5) visits.push(await visit(path));
  rows.push([
    name,
    visits[0].files,
    `${(visits[0].bytes / 1000).toFixed(1)} kB`,
    time(median(visits.map(({ shown }) => shown))),
  ]);
  if (visits[0].bytes > BUDGET) process.exitCode = 1;
}
machine(`Chromium ${browser.version()}`);
table(["First picture and plot", "Files", "Gzipped", "Shown after"], rows);
site.close();
await browser.close();
