// Dragging strands: the moves are isotopies, every panel follows, and patched pictures are right.
import assert from "node:assert/strict";
import { generate } from "../../benches/diagrams.mjs";
import {
  along,
  becomes,
  blank,
  boxOf,
  circle,
  counts,
  explore,
  onStrand,
  pageTest,
  press,
  settled,
  text,
  trace,
} from "../support/page.mjs";

/** Far enough, in pixels, for a press to become a drag. */
const PAST_A_TAP = 6;
/** A held strand is pulled round a circle of this radius in pixels, so many steps to a radian. */
const PULL_RADIUS = 70;
const STEPS_PER_RADIAN = 5;

function exploreWoven(page, crossings) {
  return explore(page, `#link=${encodeURIComponent(generate("woven", crossings))}`);
}

/** A reader, for `becomes`, of how many elements match. */
function countOf(page, selector) {
  return () => page.locator(selector).count();
}

/** Runs in the page. For each picture: its kinds of shape from the bottom up, and its shapes. */
function describePictures(groups) {
  // A moving picture keeps up neither its numbers nor its highlights.
  function looksOf(shape) {
    const attributes = [...shape.attributes]
      .filter(({ name }) => !name.startsWith("data-"))
      .map(({ name, value }) => `${name}=${value.replace(" lit", "")}`);
    return attributes.sort().join() + shape.textContent;
  }

  return groups.map((group) => {
    const visible = [...group.querySelectorAll(":not(.f-none.s-none)")];
    const kinds = visible.map((shape) => `${shape.tagName}.${shape.classList[0]}`);
    return {
      layers: kinds.filter((kind, index) => kind !== kinds[index - 1]),
      // Within a layer, shapes may come in any order.
      shapes: visible.map(looksOf).sort(),
    };
  });
}

function pictures(page) {
  return page.locator(".scene > g").evaluateAll(describePictures);
}

function plotMarks(page) {
  const paths = page.locator("pk-chart .dots");
  return paths.evaluateAll((all) => all.map((path) => path.getAttribute("d")));
}

function matrices(page) {
  return page.locator(".matrix").allTextContents();
}

function formula(page) {
  return page.locator(".formula [data-latex]").first().getAttribute("data-latex");
}

/** Runs in the page, so that all the panels are read in the same frame. */
function readPanels() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const leadingNumber = (element) => Number.parseInt(element.textContent, 10);
  return {
    crossings: leadingNumber(document.querySelector(".counts")),
    edges: all(".scene").map((scene) => scene.querySelectorAll(".edge").length),
    vertices: all(".pair .scene").map((scene) => scene.querySelectorAll(".vertex").length),
    rows: all("pk-sparsity .under").map(leadingNumber),
    labels: all(".pictures text").length,
    results: all(".formula, .readout, .period").map((result) => result.textContent),
    plot: all("pk-chart .dots").map((path) => path.getAttribute("d")),
  };
}

/** Runs in the page. Whether the chart has been drawn for the height that it has. */
function fillsItsBox(chart) {
  const drawnHeight = chart.firstElementChild.viewBox.baseVal.height;
  return Math.abs(chart.getBoundingClientRect().height - drawnHeight) < 0.5;
}

/** Waits until the closed forms have come from the worker, and the plot has made room for them. */
async function resultsSettle(page) {
  await becomes(async () => (await page.locator(".formula math").count()) > 4, true);
  await becomes(countOf(page, ".results .progress"), 0);
  await becomes(() => page.locator("pk-chart").evaluate(fillsItsBox), true);
}

/** Asserts that the pictures come to rest, and are then drawn afresh just as `expected`. */
async function assertStill(page, expected) {
  await becomes(countOf(page, "[data-moving]"), 0);
  await becomes(() => pictures(page), expected);
}

/** Lets go, and gives the last frame of the settling, which was made by patching. */
async function letGo(page) {
  await page.evaluate(`(${keepLastFrame})(${describePictures})`);
  await page.mouse.up();
  await settled(page);
  return page.evaluate(() => window.lastFrame);
}

/** Runs in the page. */
function keepLastFrame(describe) {
  const note = () => {
    if (!document.querySelector(".pictures [data-moving]")) return;
    window.lastFrame = describe([...document.querySelectorAll(".scene > g")]);
  };
  // A timer comes after all the pictures have been patched for a frame.
  const observer = new MutationObserver(() => setTimeout(note));
  observer.observe(document.querySelector("pk-workbench"), { subtree: true, attributes: true });
  note();
}

/** Starts to drag a strand by its middle. Returns a way to pull it to a step round a circle. */
async function takeHold(page, strand) {
  const [x, y] = await onStrand(page, 0.5, strand);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + PAST_A_TAP, y);
  await becomes(countOf(page, ".pictures [data-moving]"), 1);

  return (step) => {
    const angle = step / STEPS_PER_RADIAN;
    const across = PULL_RADIUS * Math.sin(angle);
    const down = PULL_RADIUS * (1 - Math.cos(angle));
    return page.mouse.move(x + across, y + down);
  };
}

/** Pulls the second component far to the right, in two leaps, and does not let go. */
async function pullRingAway(page) {
  await settled(page);
  const { x, y, width, height } = await boxOf(page.locator(".pictures .strand").nth(1));
  await page.mouse.move(x + width - 3, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width + 170, y + height / 2, { steps: 2 });
}

pageTest("a drag names its moves and changes M while the plot stands still", async (page) => {
  await explore(page);
  await becomes(async () => (await plotMarks(page)).length, 2);
  const plotBefore = await plotMarks(page);
  const matricesBefore = await matrices(page);

  // The top of the trefoil is pulled down to its middle, across one strand.
  const { x, y, width, height } = await boxOf(page.locator(".pictures .strand"));
  await page.mouse.move(x + width / 2, y + 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 0.52 * height, { steps: 12 });
  await becomes(text(page, ".moves"), /Reidemeister II/);
  assert.match(await counts(page)(), /^5 crossings/);
  assert.notDeepEqual(await matrices(page), matricesBefore);
  assert.deepEqual(await plotMarks(page), plotBefore);

  await assertStill(page, await letGo(page));

  await press(page, "Simplify");
  await becomes(text(page, ".step"), /^1 of 1. Reidemeister II/);
  await becomes(text(page, ".step"), "From 5 to 3 crossings in 1 step.");
});

pageTest("a clasp stops a strand, except in free mode", async (page) => {
  await blank(page);
  await trace(page, await along(page, circle(-120, 110), 0, 1, 40));
  await becomes(counts(page), /^0 crossings/);
  await trace(page, await along(page, circle(-10, 36), 0, 1, 30));
  await becomes(counts(page), /^2 crossings/);
  await press(page, "Move");
  const linked = await formula(page);

  await pullRingAway(page);
  await becomes(text(page, ".hint"), /would have to pass through/);
  await becomes(() => formula(page), linked);
  await page.mouse.up();
  await becomes(counts(page), /^2 crossings/);

  await press(page, "Free mode");
  await pullRingAway(page);
  await becomes(text(page, ".moves"), /Passed through/);
  await becomes(async () => (await formula(page)) === linked, false);
  await page.mouse.up();
  await becomes(counts(page), /^0 crossings/);
});

pageTest(
  "at 50 crossings both graphs and matrices follow a drag, and no result blinks",
  async (page) => {
    // Its determinant is large enough for the closed form to need the worker.
    await exploreWoven(page, 50);
    await resultsSettle(page);
    const before = await page.evaluate(readPanels);

    const pullTo = await takeHold(page, 8);
    const crossingCounts = new Set();
    for (let step = 1; step <= 20; step++) {
      await pullTo(step);
      const { crossings, edges, vertices, rows, labels, results, plot } =
        await page.evaluate(readPanels);
      crossingCounts.add(crossings);

      // The graph over the diagram, and that of each shading, has an edge for each crossing.
      assert.deepEqual(edges, [crossings, crossings, crossings]);
      // Each matrix leaves out one vertex.
      const rowsAndOne = rows.map((count) => count + 1);
      assert.deepEqual(vertices, rowsAndOne);
      assert.ok(labels > vertices[0] / 2);
      assert.deepEqual(results, before.results);
      assert.deepEqual(plot, before.plot);
    }
    assert.ok(crossingCounts.size > 2, "the drag should make several Reidemeister moves");

    await assertStill(page, await letGo(page));
  },
);

pageTest(
  "a diagram too large for live graphs is still dragged, and Escape takes the drag back",
  async (page) => {
    await exploreWoven(page, 140);
    // This fixes the camera, as the drag would, so that the weight of the lines stays the same.
    await press(page, "Zoom in");
    await press(page, "Zoom out");
    await becomes(countOf(page, ".pictures .progress"), 0);
    const before = await pictures(page);

    const pullTo = await takeHold(page, 8);
    await pullTo(8);
    const [dragged] = await pictures(page);
    assert.deepEqual(dragged.layers, ["path.face", "path.strand", "path.arrow"]);

    await page.keyboard.press("Escape");
    await page.mouse.up();
    await assertStill(page, before);
  },
);
