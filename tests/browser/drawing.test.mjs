// Drawing and editing a link, by pointer, by keyboard and by touch.
import assert from "node:assert/strict";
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
  search,
  strands,
  text,
  touchScreen,
  trace,
  trefoil,
  value,
} from "../support/page.mjs";

/** The letters of `typeKeys`. Any other character stands for its own key. */
const KEYS = {
  l: "ArrowLeft",
  r: "ArrowRight",
  u: "ArrowUp",
  d: "ArrowDown",
  ".": "Space",
  "!": "Enter",
};

/** Where each tool is used on L4a1{1}, which has 4 crossings and writhe 4, and what it leaves. */
const TOOL_EDITS = [
  { tool: "Flip", place: onFirstCrossing, leaves: "4 crossings, 2 components, writhe 2" },
  { tool: "Resolve", place: onFirstCrossing, leaves: "3 crossings, writhe 3" },
  { tool: "Twist", place: onFirstCrossing, leaves: "6 crossings, 2 components, writhe 6" },
  { tool: "Kink", place: onFirstStrand, leaves: "5 crossings, 2 components, writhe 5" },
  { tool: "Reverse", place: onFirstStrand, leaves: "4 crossings, 2 components, writhe −4" },
  { tool: "Delete", place: onFirstStrand, leaves: "0 crossings, writhe 0" },
];

function onFirstCrossing(page) {
  return centreOf(page.locator(".pictures .crossing").first());
}

function onFirstStrand(page) {
  return onStrand(page, 0.25);
}

function stretchedTrefoil(across, down) {
  return (angle) => {
    const [x, y] = trefoil(angle);
    return [across * x, down * y];
  };
}

/**
 * Runs in the page. A knot's writhe as an eye reads it, from the ink alone: at each gap in the
 * strand, which way the unbroken strand runs across.
 */
function writheOfInk(diagram) {
  // Samples lie much closer together than this along the ink, so a longer step is a gap.
  const SAMPLES = 3000;
  const LEAST_GAP = 8;

  const path = diagram.querySelector(".strand");
  const ink = Array.from({ length: SAMPLES }, (_, index) =>
    path.getPointAtLength((path.getTotalLength() * index) / (SAMPLES - 1)),
  );
  const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  const direction = (from, to) => ({ x: to.x - from.x, y: to.y - from.y });

  function directionNear(point) {
    const distances = ink.map((sample) => distance(sample, point));
    const index = Math.min(SAMPLES - 2, distances.indexOf(Math.min(...distances)));
    return direction(ink[index], ink[index + 1]);
  }

  let writhe = 0;
  for (const [index, from] of ink.entries()) {
    // The path may itself begin and end at a gap.
    const to = ink[(index + 1) % SAMPLES];
    if (distance(from, to) <= LEAST_GAP) continue;

    const lower = direction(from, to);
    const upper = directionNear({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    // With y down, the upper strand of a positive crossing points to the right of the lower.
    writhe += Math.sign(lower.x * upper.y - lower.y * upper.x);
  }
  return writhe;
}

function writheOnScreen(page) {
  return page.locator(".pictures pk-diagram").first().evaluate(writheOfInk);
}

/** Asserts that the value and the name are those of the trefoil with this writhe. */
async function assertTrefoil(page, writhe) {
  const rightHanded = writhe > 0;
  for (const [shading, shadedFaces] of Object.entries({ B: 2, A: 3 })) {
    await press(page, shading);
    await becomes(() => page.locator(".pictures .shaded").count(), shadedFaces);
    await becomes(value(page), rightHanded ? "−i√3" : "i√3");
  }
  await becomes(
    text(page, ".matches"),
    rightHanded ? /^is the right-handed/ : /^is the left-handed/,
  );
}

async function flipTrefoil(page) {
  for (const crossing of [0, 1, 2]) await page.locator(".pictures .crossing").nth(crossing).click();
}

/** Presses a key on the picture for each character. */
async function typeKeys(page, characters) {
  await page.locator(".pictures pk-diagram").focus();
  for (const character of characters) await page.keyboard.press(KEYS[character] ?? character);
}

/** Runs in the page. Collects every outline that the strand has from here on. */
function watchOutlines(scene) {
  window.outlines = new Set();
  const record = () => window.outlines.add(scene.querySelector(".strand")?.getAttribute("d"));
  new MutationObserver(record).observe(scene, { attributes: true, subtree: true });
}

function strandBox(page) {
  return boxOf(page.locator(".pictures .strand"));
}

pageTest(
  "a trefoil drawn with the pointer has I(3) = ∓i√3 by its handedness, in both shadings",
  async (page) => {
    await blank(page);
    await trace(page, await along(page, trefoil, 0.1, 1.12));
    await becomes(async () => Math.abs(await writheOnScreen(page)), 3);
    const drawn = await writheOnScreen(page);

    for (const writhe of [drawn, -drawn]) {
      await assertTrefoil(page, writhe);
      await flipTrefoil(page);
      await becomes(() => writheOnScreen(page), -writhe);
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
  // The four corners of a bow tie.
  await blank(page);
  await typeKeys(page, "llllllluuuu.dddddddd.rrrrrrrrrrrrrruuuuuuuu.dddddddd.!");
  await becomes(counts(page), /^1 crossing,/);

  const wasNegative = (await counts(page)()).includes("−");
  await typeKeys(page, "].");
  await becomes(counts(page), wasNegative ? "1 crossing, writhe 1" : "1 crossing, writhe −1");

  // The four corners of a square, which leave the cursor on the strand.
  await press(page, "Draw new");
  await typeKeys(page, ".rrrrrr.dddddd.llllll.!");
  await becomes(counts(page), /^0 crossings/);

  const [undragged] = await strands(page);
  await press(page, "Move");
  await typeKeys(page, ".llldd.");
  await becomes(async () => (await strands(page))[0] === undragged, false);
});

pageTest("each tool does its edit, and undo takes it back", async (page) => {
  await explore(page, "#link=L4a1{1}");
  const original = await strands(page);
  for (const { tool, place, leaves } of TOOL_EDITS) {
    await press(page, tool);
    await page.mouse.click(...(await place(page)));
    await becomes(counts(page), leaves);

    await press(page, "Undo");
    await becomes(counts(page), "4 crossings, 2 components, writhe 4");
    await press(page, "Fit the picture");
    await becomes(() => strands(page), original);
  }

  // The first component takes the next colour, which is that of the second.
  await press(page, "Colour");
  await page.mouse.click(...(await onFirstStrand(page)));
  await becomes(() => page.locator(".pictures .strand.s-strand1").count(), 2);

  await press(page, "Mirror");
  await becomes(counts(page), /writhe −4/);

  await search(page, "8_19");
  await becomes(counts(page), /^8 crossings/);
  await press(page, "Alternate");
  await becomes(text(page, ".matches"), /^is (mirror of )?8₁₀/);
});

pageTest("tidying is animated and keeps the diagram", async (page) => {
  await blank(page);
  await trace(page, await along(page, stretchedTrefoil(1.4, 0.6)));
  await becomes(counts(page), /^3 crossings/);
  const before = await counts(page)();

  await page.locator(".pictures .scene").evaluate(watchOutlines);
  await press(page, "Tidy");
  await becomes(() => page.evaluate(() => window.outlines.size > 1), true);
  // The graph is left out of the animation, and comes back at its end.
  await becomes(() => page.locator(".pictures .edge").count(), 3);

  const { width, height } = await strandBox(page);
  assert.ok(width / height < 1.25);
  assert.equal(await counts(page)(), before);
});

pageTest(
  "a finger draws, and two pinch",
  async (page, context) => {
    await blank(page);
    const touch = await touchScreen(page, context);

    const points = await along(page, stretchedTrefoil(0.8, 0.8));
    await touch("touchStart", points[0]);
    for (const point of points) await touch("touchMove", point);
    await touch("touchEnd");
    await becomes(counts(page), /^3 crossings, writhe −?3$/);

    // The fingers end twice as far apart as they began.
    const before = await strandBox(page);
    const [x, y] = await centreOf(page.locator(".pictures"));
    await touch("touchStart", [x - 40, y], [x + 40, y]);
    for (const arm of [50, 60, 70, 80]) await touch("touchMove", [x - arm, y], [x + arm, y]);
    await touch("touchEnd");
    await becomes(async () => Math.round((await strandBox(page)).width / before.width), 2);
    assert.match(await counts(page)(), /^3 crossings/);
  },
  PHONE,
);
