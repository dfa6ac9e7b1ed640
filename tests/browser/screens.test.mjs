// Every size of screen: nothing overlaps, and on a phone the picture and the plot come first.
import assert from "node:assert/strict";
import {
  arrive,
  becomes,
  boxOf,
  counts,
  onStrand,
  PHONE,
  pageTest,
  press,
  strands,
  text,
  touchScreen,
} from "../support/page.mjs";

const SIZES = [
  [360, 640],
  [390, 844],
  [683, 384],
  [820, 1180],
  [1024, 768],
  [1366, 768],
  [2560, 1440],
];

/** Runs in the page. Lists the things that cover each other, or stick out of their card. */
function faultsOfLayout() {
  const things =
    "header :is(h1, textarea, button, a.button:not(.skip)), main button, main input, " +
    ".title, .equation, .pair pk-diagram, .facts, .formula, pk-chart text, pk-colourings > *";
  // What a scrolling box hides is not in sight.
  const seenBox = (element) => {
    let { left, right, top, bottom } = element.getBoundingClientRect();
    for (let outer = element.parentElement; outer; outer = outer.parentElement) {
      if (getComputedStyle(outer).overflowY === "visible") continue;
      const box = outer.getBoundingClientRect();
      [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
      if (outer.matches("pk-heading")) right = Math.min(right, box.right);
    }
    // A text's box has room above and below its letters.
    const slack = element.matches("text") ? 0.2 * Math.min(bottom - top, right - left) : 1.5;
    return { left: left + slack, right: right - slack, top: top + slack, bottom: bottom - slack };
  };
  const all = [...document.querySelectorAll(things)]
    .filter((element) => element.checkVisibility())
    .map((element) => ({ element, ...seenBox(element) }))
    .filter(({ top, bottom }) => top < bottom);
  const name = ({ element }) => `${element.tagName} “${element.textContent.trim().slice(0, 20)}”`;

  const faults = [];
  for (const [index, a] of all.entries()) {
    const card = a.element.closest(".card, header").getBoundingClientRect();
    if (a.left < card.left || a.right > card.right) faults.push(`${name(a)} sticks out`);
    for (const b of all.slice(0, index)) {
      const overlaps = a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      if (overlaps && !b.element.contains(a.element)) faults.push(`${name(a)} covers ${name(b)}`);
    }
  }
  const { scrollWidth, clientWidth } = document.documentElement;
  return scrollWidth > clientWidth ? [...faults, "the page scrolls sideways"] : faults;
}

for (const [width, height] of SIZES) {
  pageTest(
    `nothing overlaps at ${width} × ${height}`,
    async (page) => {
      const check = () => becomes(() => page.evaluate(faultsOfLayout), [], 5);
      await arrive(page);
      await page.locator(".witness").first().waitFor();
      await check();

      await page.getByLabel("A link’s name or code").fill("10_99");
      await page.keyboard.press("Enter");
      await becomes(counts(page), /^10 crossings/);
      for (const name of ["Matrices", "Both", "Compare with the mirror image", "Colourings"]) {
        await press(page, name);
        await check();
      }
      await press(page, "Plane");
      await page.keyboard.press("Escape");
      await check();
    },
    { viewport: { width, height }, hasTouch: width < 900, isMobile: width < 900 },
  );
}

pageTest("a menu stays on the screen when its content comes late", async (page) => {
  let deliver;
  const opened = new Promise((resolve) => {
    deliver = resolve;
  });
  await page.route(/assets\/comparison-/, (route) => opened.then(() => route.continue()));
  await arrive(page, "#link=6_2");
  await press(page, "Compare with another link");
  const menu = page.locator(".menu:popover-open");
  await becomes(() => menu.evaluate((own) => own.style.left), /px/);
  deliver();

  await becomes(text(page, "[data-fact=twins]"), /the same invariant/);
  await becomes(async () => {
    const { x, y, width, height } = await boxOf(menu);
    const screen = page.viewportSize();
    return x >= 0 && y >= 0 && x + width <= screen.width && y + height <= screen.height;
  }, true);
});

pageTest(
  "on a phone, picture and plot share the first screen, and a swipe scrolls",
  async (page, context) => {
    await arrive(page);
    for (const part of [".pictures", "pk-chart"]) {
      const { y, height } = await boxOf(page.locator(part));
      assert.ok(y + height <= PHONE.viewport.height, part);
    }
    const tooSmall = await page
      .locator("button:visible:not(.quiet)")
      .evaluateAll((all) =>
        all
          .filter((own) => Math.min(own.offsetWidth, own.offsetHeight) < 44)
          .map((own) => own.outerHTML),
      );
    assert.deepEqual(tooSmall, []);

    const touch = await touchScreen(page, context);
    const swipe = async ([x, y]) => {
      await touch("touchStart", [x, y]);
      for (let step = 1; step <= 6; step++) await touch("touchMove", [x, y - 12 * step]);
      await touch("touchEnd");
    };
    const before = await strands(page);
    await swipe(await onStrand(page, 0.5));
    await becomes(async () => String(await strands(page)) === String(before), false);
    assert.equal(await page.evaluate(() => scrollY), 0);

    await press(page, "Undo");
    const picture = page.locator(".pictures pk-diagram > svg");
    const view = await picture.getAttribute("viewBox");
    const { x, y } = await boxOf(picture);
    await swipe([x + 8, y + 20]);
    await becomes(() => page.evaluate(() => scrollY > 20), true);
    assert.equal(await picture.getAttribute("viewBox"), view);
  },
  PHONE,
);
