// `npm run bench:curves`: reading curves in space of 100,000 points, in the library and the page.
import { run } from "../scripts/shell.mjs";
import { launch, serve } from "../tests/support/browser.mjs";
import { torusRows } from "../tests/support/curves.mjs";
import { seeded } from "./diagrams.mjs";
import { machine, median, table, time, timed } from "./report.mjs";

const POINTS = 100_000;
const RUNS = 3;
/** A walk has no thickness, so by chance it may come near enough to itself to be refused. */
const WALK_SEEDS = [1, 2, 3, 4];
const NOISE_STEPS = 1_000_000;

run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const { isLinkError, parseLink } = await import("../dist/index.js");

/** Numbers between −1 and 1, the same for the same seed. */
function seededNoise(seed) {
  const below = seeded(seed);
  return () => (2 * below(NOISE_STEPS)) / NOISE_STEPS - 1;
}

/** Random steps, less their mean so that the walk closes. */
function ringPolymer(seed) {
  const noise = seededNoise(seed);
  const steps = Array.from({ length: POINTS }, () => [noise(), noise(), noise()]);
  const drift = [0, 1, 2].map((axis) => steps.reduce((sum, own) => sum + own[axis], 0) / POINTS);
  let at = [0, 0, 0];
  const row = (step) => {
    at = at.map((own, axis) => own + step[axis] - drift[axis]);
    return at.join(" ");
  };
  return steps.map(row).join("\n");
}

const site = await serve();
const browser = await launch();

/** In a fresh page, the time from dropping a file until its plot or its refusal is shown. */
async function dropped(text) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(`${site.url}#link=4_1`);
  await page.locator(".readout .exact").waitFor();
  const elapsed = await page.evaluate(async (content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], "curve.xyz"));
    const shows = (selector) => document.querySelector(selector)?.textContent;
    const before = shows(".counts");
    const start = performance.now();
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
    while (!shows("[role=alert]") && (shows(".counts") === before || !shows(".readout .exact"))) {
      await new Promise(requestAnimationFrame);
    }
    return performance.now() - start;
  }, text);
  await page.close();
  return elapsed;
}

async function row(label, text) {
  const times = [];
  let crossings;
  const read = async () => {
    try {
      crossings = (await parseLink(text)).crossings;
    } catch (error) {
      if (!isLinkError(error)) throw error;
      crossings = "refused";
    }
  };
  while (times.length < RUNS) times.push(await timed(read));
  const inPage = [];
  while (inPage.length < RUNS) inPage.push(await dropped(text));
  return {
    "100,000 points": label,
    Crossings: crossings,
    Library: time(median(times)),
    Page: time(median(inPage)),
  };
}

const walks = [];
for (const seed of WALK_SEEDS)
  walks.push(await row(`Closed random walk ${seed}`, ringPolymer(seed)));

const noise = seededNoise(1);
machine();
table([
  await row("T(2,3), smooth", torusRows(2, 3, POINTS)),
  await row("T(7,9), smooth", torusRows(7, 9, POINTS)),
  await row(
    "T(3,4), rough",
    torusRows(3, 4, POINTS, () => 0.01 * noise()),
  ),
  ...walks,
]);
site.close();
await browser.close();
