// Drawing as on paper: gaps, joins, rerouting and the eraser.
import assert from "node:assert/strict";
import { parseLink } from "../../dist/index.js";
import {
  along,
  becomes,
  blank,
  boxOf,
  centreOf,
  circle,
  counts,
  explore,
  onStrand,
  PHONE,
  pageTest,
  press,
  site,
  text,
  touchScreen,
  trace,
  trefoil,
  value,
} from "../support/page.mjs";
import { printedArcs } from "../support/strokes.mjs";

const looseEnds = (page) => () => page.locator(".pictures .end.loose").count();
const dottedJoins = (page) => () => page.locator(".pictures .bridge").count();

/** The arcs of a table link, on the screen round the middle of the drawing area. */
async function arcsOnScreen(page, name, zoom) {
  const [x, y] = await centreOf(page.locator(".pictures pk-diagram"));
  const arcs = printedArcs(await parseLink(name));
  return arcs.map((arc) => arc.map(([dx, dy]) => [x + zoom * dx, y + zoom * dy]));
}

function ringAt(x, y, radius) {
  return (angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

pageTest("8_19 drawn with gaps, out of order, is named and has its I(3)", async (page) => {
  await blank(page);
  const arcs = await arcsOnScreen(page, "8_19", 0.8);
  const isOdd = (_, index) => index % 2 === 1;
  const backwards = arcs.filter(isOdd).map((arc) => arc.toReversed());
  const [last, ...others] = [...arcs.filter((...item) => !isOdd(...item)), ...backwards];

  for (const arc of others) await trace(page, arc);
  await becomes(looseEnds(page), 2);
  assert.ok((await dottedJoins(page)()) >= 6);

  // Before the pen is lifted, the ends that it is about to join light up.
  await page.mouse.move(...last[0]);
  await page.mouse.down();
  for (const point of last) await page.mouse.move(...point);
  await becomes(() => page.locator(".pictures .joining").count(), 2);
  await page.mouse.up();

  await becomes(text(page, ".matches"), "is 8₁₉");
  await becomes(value(page), "i√3");
  assert.equal(await looseEnds(page)(), 0);
});

pageTest("a trefoil that is carried far past its start is a trefoil", async (page) => {
  await blank(page);
  await trace(page, await along(page, trefoil, 0.1, 1.45, 120));
  await becomes(counts(page), /^3 crossings, writhe −?3$/);

  // Left well short instead, it waits to be closed.
  await press(page, "Draw new");
  await trace(page, await along(page, trefoil, 0.1, 1.03));
  await becomes(looseEnds(page), 2);
  await press(page, "Close it");
  await becomes(counts(page), /^3 crossings, writhe −?3$/);
});

pageTest("three circles are the Borromean rings, and a flipped crossing stays", async (page) => {
  await blank(page);
  const rings = [ringAt(-55, -35, 100), ringAt(55, -35, 100), ringAt(0, 60, 100)];
  for (const ring of rings) await trace(page, await along(page, ring, 0, 1, 50));
  await becomes(text(page, ".matches"), /L6a4|Borromean/);

  await press(page, "Undo");
  await becomes(counts(page), /^2 crossings, 2 components, writhe −?2$/);
  await page.mouse.click(...(await centreOf(page.locator(".pictures .crossing").first())));
  await becomes(counts(page), "2 crossings, 2 components, writhe 0");
  await trace(page, await along(page, ringAt(200, -35, 70), 0, 1, 50));
  await becomes(counts(page), /^4 crossings, 3 components, writhe −?2$/);
});

pageTest("a join is parted by a click, and made by clicking two ends", async (page) => {
  await blank(page);
  const [first, second] = [
    await along(page, circle(0, 130), 0, 0.3, 20),
    await along(page, circle(0, 130), 0.335, 0.7, 20),
  ];
  for (const arc of [first, second]) await trace(page, arc);
  await becomes(dottedJoins(page), 1);

  await page.mouse.click(...(await centreOf(page.locator(".pictures .bridge"))));
  await becomes(looseEnds(page), 4);
  for (const end of [first[0], second.at(-1), first.at(-1), second[0]]) {
    await page.mouse.click(...end);
  }
  await becomes(text(page, ".matches"), /is the unknot/);
});

pageTest("a stroke from a strand back to it reroutes it", async (page) => {
  await blank(page);
  await trace(page, await along(page, circle(0, 100), 0, 1, 50));
  const width = async () => (await boxOf(page.locator(".pictures .strand"))).width;
  await becomes(async () => (await width()) < 220, true);

  await trace(page, await along(page, circle(100, 100), -1 / 3, 1 / 3, 40));
  await becomes(async () => (await width()) > 290, true);
  assert.equal(await counts(page)(), "0 crossings, writhe 0");
  assert.match(await text(page, ".hint")(), /follows your stroke/);
});

pageTest(
  "a finger erases and draws on, and that is undone and autosaved",
  async (page, context) => {
    await explore(page, "#link=8_19");
    await page.locator(".pictures").scrollIntoViewIfNeeded();
    await press(page, "Erase");
    const touch = await touchScreen(page, context);
    const swipe = async (points) => {
      await touch("touchStart", points[0]);
      for (const point of points) await touch("touchMove", point);
      await touch("touchEnd");
    };

    const spot = await onStrand(page, 0.05);
    await swipe([spot, [spot[0] + 6, spot[1]], spot]);
    await becomes(looseEnds(page), 2);
    assert.equal(await page.locator(".pictures .strand").count(), 0);

    await press(page, "Undo");
    await becomes(counts(page), "8 crossings, writhe 8");
    await press(page, "Redo");
    await becomes(looseEnds(page), 2);

    await page.goto("about:blank");
    await page.goto(site.url);
    await becomes(looseEnds(page), 2);
    await press(page, "Draw");
    const ends = await page.locator(".pictures .end.loose").all();
    await swipe(await Promise.all(ends.map(centreOf)));
    await becomes(counts(page), "8 crossings, writhe 8");
    await becomes(value(page), "i√3");
  },
  PHONE,
);

pageTest("a component keeps its colour when it is cut open and mended", async (page) => {
  await explore(page, "#link=hopf");
  const colours = () =>
    page.locator(".pictures .strand").evaluateAll((all) => all.map((one) => one.classList[2]));
  await press(page, "Erase");
  await page.mouse.click(...(await onStrand(page, 0.3)));
  await becomes(colours, ["s-strand1"]);
  await press(page, "Close it");
  await becomes(colours, ["s-strand1", "s-strand0"]);
  await becomes(counts(page), /^2 crossings, 2 components, writhe −?2$/);
});
