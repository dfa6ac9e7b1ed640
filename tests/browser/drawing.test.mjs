import assert from "node:assert/strict";
import {
  along,
  becomes,
  blank,
  centreOf,
  circle,
  counts,
  explore,
  onStrand,
  pageTest,
  press,
  search,
  strands,
  text,
  trace,
  trefoil,
  value,
} from "../support/page.mjs";

/** The writhe as an eye reads it: at each gap, which way the unbroken strand runs across. */
function writheOnScreen(page) {
  return page
    .locator(".pictures pk-diagram")
    .first()
    .evaluate((diagram) => {
      const path = diagram.querySelector(".strand");
      const ink = Array.from({ length: 3000 }, (_, k) =>
        path.getPointAtLength((path.getTotalLength() * k) / 2999),
      );
      const gaps = ink
        .slice(1)
        .map((to, k) => [ink[k], to])
        .filter(([a, b]) => Math.hypot(a.x - b.x, a.y - b.y) > 8);
      // The path may itself begin and end at a gap.
      if (Math.hypot(ink[0].x - ink[2999].x, ink[0].y - ink[2999].y) > 8)
        gaps.push([ink[2999], ink[0]]);
      const signs = gaps.map(([a, b]) => {
        const distances = ink.map((p) => Math.hypot(p.x - (a.x + b.x) / 2, p.y - (a.y + b.y) / 2));
        const k = Math.min(2998, distances.indexOf(Math.min(...distances)));
        // With y down, the upper strand of a positive crossing points to the right of the lower.
        return Math.sign(
          (b.x - a.x) * (ink[k + 1].y - ink[k].y) - (b.y - a.y) * (ink[k + 1].x - ink[k].x),
        );
      });
      return signs.reduce((a, b) => a + b);
    });
}

pageTest(
  "a trefoil drawn with the pointer has I(3) = ∓i√3 by its handedness, in both shadings",
  async (page) => {
    await blank(page);
    await trace(page, await along(page, trefoil, 0.1, 1.12));
    const seen = [];
    for (const round of [0, 1]) {
      await becomes(async () => Math.abs(await writheOnScreen(page)), 3);
      seen.push(await writheOnScreen(page));
      for (const shading of ["B", "A"]) {
        await press(page, shading);
        await becomes(() => page.locator(".pictures .shaded").count(), shading === "B" ? 2 : 3);
        await becomes(value(page), seen[round] > 0 ? "−i√3" : "i√3");
      }
      await becomes(
        text(page, ".matches"),
        seen[round] > 0 ? "matches 3₁" : "matches mirror of 3₁",
      );
      for (const crossing of [0, 1, 2])
        await page.locator(".pictures .crossing").nth(crossing).click();
      await becomes(() => writheOnScreen(page), -seen[round]);
    }
  },
);

pageTest("a stroke can be lifted and continued, and another adds a component", async (page) => {
  await blank(page);
  await trace(page, await along(page, circle(-60, 110), 0, 0.5, 30));
  await becomes(text(page, ".hint"), /unfinished/);
  await trace(page, await along(page, circle(-60, 110), 0.51, 0.99, 30));
  await becomes(text(page, ".matches"), /is the unknot/);
  await trace(page, await along(page, circle(60, 110), 0, 1, 50));
  await becomes(counts(page), /^2 crossings, 2 components, writhe −?2$/);
  await press(page, "Undo");
  await becomes(counts(page), /^0 crossings/);
  await page.keyboard.press("Control+Shift+Z");
  await becomes(counts(page), /^2 crossings/);
});

pageTest("placed points make a knot", async (page) => {
  await blank(page);
  for (const point of await along(page, trefoil, 0, 1, 12)) await page.mouse.click(...point);
  await becomes(counts(page), /^3 crossings, writhe −?3$/);
});

pageTest("the keyboard alone draws, flips and drags", async (page) => {
  await blank(page);
  await page.locator(".pictures pk-diagram").focus();
  const keys = async (word) => {
    for (const letter of word)
      await page.keyboard.press(
        {
          l: "ArrowLeft",
          r: "ArrowRight",
          u: "ArrowUp",
          d: "ArrowDown",
          ".": "Space",
          "!": "Enter",
        }[letter] ?? letter,
      );
  };
  await keys("llllllluuuu.dddddddd.rrrrrrrrrrrrrruuuuuuuu.dddddddd.!");
  await becomes(counts(page), /^1 crossing,/);
  const before = await counts(page)();
  await keys("].");
  await becomes(
    counts(page),
    before.includes("−") ? "1 crossing, writhe 1" : "1 crossing, writhe −1",
  );
  await press(page, "Draw new");
  await page.locator(".pictures pk-diagram").focus();
  await keys(".rrrrrr.dddddd.llllll.!");
  await becomes(counts(page), /^0 crossings/);
  const still = await strands(page);
  await press(page, "Move");
  await page.locator(".pictures pk-diagram").focus();
  await keys(".llldd.");
  await becomes(async () => (await strands(page))[0] === still[0], false);
});

pageTest("each tool does its edit, and undo takes it back", async (page) => {
  await explore(page, "#link=L4a1{1}");
  const original = await strands(page);
  const crossing = () => centreOf(page.locator(".pictures .crossing").first());
  const strand = () => onStrand(page, 0.25);
  for (const [tool, place, wanted] of [
    ["Flip", crossing, "4 crossings, 2 components, writhe 2"],
    ["Smooth", crossing, "3 crossings, writhe 3"],
    ["Twist", crossing, "6 crossings, 2 components, writhe 6"],
    ["Kink", strand, "5 crossings, 2 components, writhe 5"],
    ["Reverse", strand, "4 crossings, 2 components, writhe −4"],
    ["Delete", strand, "0 crossings, writhe 0"],
  ]) {
    await press(page, tool);
    await page.mouse.click(...(await place()));
    await becomes(counts(page), wanted);
    await press(page, "Undo");
    await becomes(counts(page), "4 crossings, 2 components, writhe 4");
    await press(page, "Fit the picture");
    await becomes(() => strands(page), original);
  }
  await press(page, "Colour");
  await page.mouse.click(...(await strand()));
  await becomes(() => page.locator(".pictures .strand.s-strand1").count(), 2);
  await press(page, "Mirror");
  await becomes(counts(page), /writhe −4/);
  await search(page, "8_19");
  await becomes(counts(page), /^8 crossings/);
  await press(page, "Alternate");
  await becomes(text(page, ".matches"), /matches (mirror of )?8₁₀/);
});

pageTest("tidying is animated and keeps the diagram", async (page) => {
  await blank(page);
  await trace(page, await along(page, (t) => [1.4 * trefoil(t)[0], 0.6 * trefoil(t)[1]]));
  await becomes(counts(page), /^3 crossings/);
  const before = await counts(page)();
  await page.locator(".pictures .scene").evaluate((scene) => {
    window.shapes = new Set();
    new MutationObserver(() =>
      shapes.add(scene.querySelector(".strand")?.getAttribute("d")),
    ).observe(scene, {
      attributes: true,
      subtree: true,
    });
  });
  await press(page, "Tidy");
  await becomes(
    async () =>
      (await page.evaluate(() => shapes.size)) > 1 &&
      (await page.locator(".pictures .edge").count()),
    3,
  );
  const { width, height } = await page.locator(".pictures .strand").boundingBox();
  assert.ok(width / height < 1.25);
  assert.equal(await counts(page)(), before);
});

pageTest(
  "a finger draws, and two pinch",
  async (page, context) => {
    await blank(page);
    const input = await context.newCDPSession(page);
    const touch = (type, ...points) =>
      input.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    const points = await along(page, (t) => trefoil(t).map((part) => 0.8 * part));
    await touch("touchStart", points[0]);
    for (const point of points) await touch("touchMove", point);
    await touch("touchEnd");
    await becomes(counts(page), /^3 crossings, writhe −?3$/);
    const width = async () => (await page.locator(".pictures .strand").boundingBox()).width;
    const [before, [x, y]] = [await width(), await centreOf(page.locator(".pictures"))];
    await touch("touchStart", [x - 40, y], [x + 40, y]);
    for (let gap = 50; gap <= 80; gap += 10) await touch("touchMove", [x - gap, y], [x + gap, y]);
    await touch("touchEnd");
    await becomes(async () => Math.round((await width()) / before), 2);
    assert.match(await counts(page)(), /^3 crossings/);
  },
  { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
);
