// One visit with a cold cache, timed until the picture and the plot are both shown.

const NETWORK = {
  offline: false,
  latency: 20,
  downloadThroughput: 10_000_000 / 8,
  uploadThroughput: 10_000_000 / 8,
};
/** Long enough for late requests to be counted, and over before the offline copy is fetched. */
const WATCH_MS = 1500;

/** What a site must serve, besides `dist`, for the element's visit. */
export const HOST_PAGES = {
  "/host.html": `<!doctype html>
    <script type="module" src="element.js"></script>
    <potts-knot link="3_1"></potts-knot>`,
};

export const ENTRANCES = [
  { label: "Explorer", path: "" },
  { label: "Element", path: "host.html" },
];

/** Runs in the page. */
function noteWhenShown() {
  const look = () => {
    const root = document.querySelector("potts-knot")?.shadowRoot ?? document;
    const isDrawn = root.querySelector(".strand") && root.querySelector(".dots");
    requestAnimationFrame(isDrawn ? note : look);
  };
  const note = () => {
    window.shownAt = performance.now();
  };
  look();
}

/** The time until it is shown, in ms, and the requests that the site served. */
export async function visit(browser, site, path) {
  const viewport = { width: 1366, height: 768 };
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", NETWORK);
  await page.addInitScript(noteWhenShown);

  site.requests.length = 0;
  await page.goto(site.url + path);
  await page.waitForTimeout(WATCH_MS);
  const shown = await (await page.waitForFunction(() => window.shownAt)).jsonValue();
  await page.close();
  return { shown, requests: [...site.requests] };
}
