// What the browser tests share: one browser for each file, a fresh profile for each test, and no
// tolerance for errors.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { launch, serve } from "./browser.mjs";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const site = await serve();
const browser = await launch();
after(async () => {
  site.close();
  await browser.close();
});

/** A test that fails if its page throws or logs an error that `allowed` does not match. */
export function pageTest(name, run, { allowed, ...options } = {}) {
  test(name, async () => {
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      serviceWorkers: "block",
      ...options,
    });
    const errors = [];
    context.setDefaultTimeout(40_000);
    context.on("weberror", (error) => errors.push(error.error().stack));
    context.on("console", (message) => {
      // The browser asks for this by itself, and other people's servers lack it.
      const isIcon = message.location().url.endsWith("/favicon.ico");
      if (message.type() === "error" && !isIcon) errors.push(message.text());
    });
    try {
      await run(await context.newPage(), context);
      assert.deepEqual(
        errors.filter((error) => !allowed?.test(error)),
        [],
      );
    } finally {
      await context.close();
    }
  });
}

/** Opens the explorer just as a visitor finds it. */
export async function arrive(page, fragment = "") {
  await page.goto(site.url + fragment);
  await page.locator(".pictures .strand").first().waitFor({ state: "attached" });
}

/** Opens it, skips the opening, and shows the matrices. */
export async function explore(page, fragment = "") {
  await arrive(page, fragment);
  if (await page.locator("pk-tour").count()) await press(page, "Skip");
  await press(page, "Matrices");
  await page.evaluate(() => scrollTo(0, 0));
}

export async function blank(page) {
  await explore(page);
  await press(page, "Draw new");
}

/** Waits until `read` gives `wanted`, which may be a pattern. */
export async function becomes(read, wanted, seconds = 40) {
  const check = (value) =>
    wanted instanceof RegExp ? assert.match(value, wanted) : assert.deepEqual(value, wanted);
  for (
    const deadline = Date.now() + 1000 * seconds;
    ;
    await new Promise((resolve) => setTimeout(resolve, 40))
  ) {
    try {
      return check(await read());
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const text = (page, selector) => async () =>
  (await page.locator(selector).first().textContent()).replace(/\s+/g, " ").trim();

/** The first of some controls that is in sight, or else the first in a menu, which is opened. */
export async function revealed(page, controls) {
  await controls.first().waitFor({ state: "attached" });
  const inSight = controls.filter({ visible: true });
  if (await inSight.count()) return inSight.first();

  const menus = await controls.evaluateAll((all) => all.map((own) => own.closest("[popover]")?.id));
  const menu = menus.find(Boolean);
  if (menu) await page.locator(`[popovertarget=${menu}]`).first().click();
  return inSight.first();
}

export async function press(page, name) {
  const buttons = page.getByRole("button", { name, exact: true, includeHidden: true });
  await (await revealed(page, buttons)).click();
}

export const value = (page) => () =>
  page.locator(".readout .exact").first().getAttribute("data-value");
export const counts = (page) => text(page, ".counts");
export const strands = (page) =>
  page
    .locator(".pictures .strand")
    .evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));

export async function search(page, input) {
  await page.getByLabel("A link’s name or code").fill(input);
  await press(page, "Open");
}

/**
 * What `measure` gives, once it gives anything. A picture that is drawn afresh replaces its shapes,
 * and may do so between finding one and measuring it.
 */
async function measured(measure) {
  let result;
  await becomes(async () => {
    result = await measure();
    return result !== null;
  }, true);
  return result;
}

export function boxOf(locator) {
  return measured(() => locator.boundingBox());
}

/** Waits until the picture has come to rest, as it does a moment after a strand is let go. */
export async function settled(page) {
  await becomes(() => page.locator(".pictures [data-moving]").count(), 0);
}

export async function centreOf(locator) {
  const { x, y, width, height } = await boxOf(locator);
  return [x + width / 2, y + height / 2];
}

export async function trace(page, points) {
  await page.mouse.move(...points[0]);
  await page.mouse.down();
  for (const point of points.slice(1)) await page.mouse.move(...point);
  await page.mouse.up();
}

/** Returns a way to send a touch event, with the point of each finger that is down. */
export async function touchScreen(page, context) {
  const input = await context.newCDPSession(page);
  return (type, ...points) => {
    const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
    return input.send("Input.dispatchTouchEvent", { type, touchPoints });
  };
}

/**
 * Points on the screen along a path round the middle of the drawing area, for angles from `from` to
 * `to` turns.
 */
export async function along(page, path, from = 0, to = 1, steps = 90) {
  const [x, y] = await centreOf(page.locator(".pictures pk-diagram").first());
  return Array.from({ length: steps + 1 }, (_, k) =>
    path(2 * Math.PI * (from + ((to - from) * k) / steps)),
  ).map(([dx, dy]) => [x + dx, y + dy]);
}

export const trefoil = (t) => [
  62 * (Math.sin(t) + 2 * Math.sin(2 * t)),
  62 * (Math.cos(t) - 2 * Math.cos(2 * t)),
];
export const circle = (x, radius) => (t) => [x + radius * Math.cos(t), radius * Math.sin(t)];

/** A point on the screen a fraction of the way along a strand. */
export function onStrand(page, fraction, component = 0) {
  const strand = page.locator(".pictures .strand").nth(component);
  const pointAlong = (path, part) => {
    if (!path.isConnected) return null;
    const { x, y } = path
      .getPointAtLength(part * path.getTotalLength())
      .matrixTransform(path.getScreenCTM());
    return [x, y];
  };
  return measured(() => strand.evaluate(pointAlong, fraction));
}

export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return readFileSync(await download.path());
}

export async function assertAccessible(page) {
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  const { violations } = await page.evaluate(() => axe.run());
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    serious.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
    ),
    [],
  );
  const overflow = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll("dialog")].map(
      (box) => box.scrollWidth - box.clientWidth,
    ),
  );
  assert.deepEqual(
    overflow.filter((extra) => extra > 0),
    [],
    `${page.url()} scrolls sideways`,
  );
}
