import assert from "node:assert/strict";
import { generate } from "../../benches/diagrams.mjs";
import {
  along,
  becomes,
  blank,
  circle,
  counts,
  explore,
  onStrand,
  pageTest,
  press,
  text,
  trace,
} from "../support/page.mjs";

/** What each picture shows: its kinds of shape from the bottom up, and the visible shapes in no order. */
function pictures(page) {
  return page.locator(".scene > g").evaluateAll((groups) =>
    groups.map((group) => {
      const shapes = [...group.querySelectorAll(":not(.f-none.s-none)")];
      const kinds = shapes.map((shape) => `${shape.tagName}.${shape.classList[0]}`);
      const looks = (shape) =>
        [...shape.attributes]
          .filter(({ name }) => !name.startsWith("data-"))
          .map(({ name, value }) => `${name}=${value.replace(" lit", "")}`)
          .sort()
          .join() + shape.textContent;
      return {
        layers: kinds.filter((kind, k) => kind !== kinds[k - 1]),
        shapes: shapes.map(looks).sort(),
      };
    }),
  );
}

/** A moving picture is patched, and must be just what is drawn afresh once it rests. */
async function assertStill(page, moving) {
  await becomes(() => page.locator("[data-moving]").count(), 0);
  await becomes(() => pictures(page), moving);
}

async function takeHold(page, strand) {
  const [x, y] = await onStrand(page, 0.5, strand);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 6, y);
  await becomes(() => page.locator(".pictures [data-moving]").count(), 1);
  return (step) => page.mouse.move(x + 70 * Math.sin(step / 5), y + 70 * (1 - Math.cos(step / 5)));
}

pageTest("a drag names its moves and changes M while the plot stands still", async (page) => {
  await explore(page);
  const [plot, matrices] = [
    () =>
      page
        .locator("pk-chart .dots")
        .evaluateAll((all) => all.map((dots) => dots.getAttribute("d"))),
    () => page.locator(".matrix").allTextContents(),
  ];
  await becomes(async () => (await plot()).length, 2);
  const before = [await plot(), await matrices()];
  const { x, y, width, height } = await page.locator(".pictures .strand").boundingBox();
  await page.mouse.move(x + width / 2, y + 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 0.52 * height, { steps: 12 });
  await becomes(text(page, ".moves"), /Reidemeister II/);
  assert.match(await counts(page)(), /^5 crossings/);
  assert.notDeepEqual(await matrices(), before[1]);
  assert.deepEqual(await plot(), before[0]);
  const moving = await pictures(page);
  await page.mouse.up();
  await assertStill(page, moving);
  await press(page, "Simplify");
  await becomes(text(page, ".notice"), /From 5 to 3 crossings by Reidemeister II/);
});

pageTest("a clasp stops a strand, except in free mode", async (page) => {
  await blank(page);
  await trace(page, await along(page, circle(-120, 110), 0, 1, 40));
  await becomes(counts(page), /^0 crossings/);
  await trace(page, await along(page, circle(-10, 36), 0, 1, 30));
  await becomes(counts(page), /^2 crossings/);
  await press(page, "Move");
  const formula = () => page.locator(".formula [data-latex]").first().getAttribute("data-latex");
  const linked = await formula();
  for (const free of [false, true]) {
    const { x, y, width, height } = await page.locator(".pictures .strand").nth(1).boundingBox();
    await page.mouse.move(x + width - 3, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width + 170, y + height / 2, { steps: 2 });
    await becomes(
      text(page, free ? ".moves" : ".hint"),
      free ? /Passed through/ : /would have to pass through/,
    );
    await becomes(async () => (await formula()) === linked, !free);
    await page.mouse.up();
    await becomes(counts(page), free ? /^0 crossings/ : /^2 crossings/);
    await press(page, "Free mode");
  }
});

pageTest(
  "at 50 crossings both graphs and matrices follow a drag, and no result blinks",
  async (page) => {
    // Its determinant is large enough for the closed form to need the worker.
    await explore(page, `#link=${encodeURIComponent(generate("woven", 50))}`);
    await becomes(
      () =>
        page
          .locator(".formula math")
          .count()
          .then((count) => count > 4),
      true,
    );
    await becomes(() => page.locator(".results .progress").count(), 0);
    // The formulas take room from the plot, which is then drawn again at its new height.
    const spare = (chart) =>
      Math.abs(
        chart.getBoundingClientRect().height - chart.firstElementChild.viewBox.baseVal.height,
      );
    await becomes(async () => (await page.locator("pk-chart").evaluate(spare)) < 0.5, true);
    const read = () =>
      page.evaluate(() => {
        const all = (selector, own) => [...document.querySelectorAll(selector)].map(own);
        return {
          crossings: Number.parseInt(document.querySelector(".counts").textContent, 10),
          edges: all(".scene", (scene) => scene.querySelectorAll(".edge").length),
          vertices: all(".pair .scene", (scene) => scene.querySelectorAll(".vertex").length),
          rows: all("pk-sparsity .under", (size) => Number.parseInt(size.textContent, 10)),
          numbers: all(".pictures text", (label) => label.textContent).length,
          results: all(".formula, .readout, .period", (result) => result.textContent),
          plot: all("pk-chart .dots", (dots) => dots.getAttribute("d")),
        };
      });
    const [before, sizes, pull] = [await read(), new Set(), await takeHold(page, 8)];
    for (let step = 1; step <= 20; step++) {
      await pull(step);
      const now = await read();
      sizes.add(now.crossings);
      assert.deepEqual(now.edges, [now.crossings, now.crossings, now.crossings]);
      assert.deepEqual(
        now.vertices,
        now.rows.map((rows) => rows + 1),
      );
      assert.ok(now.numbers > now.vertices[0] / 2);
      assert.deepEqual([now.results, now.plot], [before.results, before.plot]);
    }
    assert.ok(sizes.size > 2);
    const moving = await pictures(page);
    await page.mouse.up();
    await assertStill(page, moving);
  },
);

pageTest(
  "a diagram too large for live graphs is still dragged, and Escape takes the drag back",
  async (page) => {
    await explore(page, `#link=${encodeURIComponent(generate("woven", 140))}`);
    await press(page, "Zoom in");
    await press(page, "Zoom out");
    await becomes(() => page.locator(".pictures .progress").count(), 0);
    const [before, pull] = [await pictures(page), await takeHold(page, 8)];
    await pull(8);
    assert.deepEqual((await pictures(page))[0].layers, ["path.face", "path.strand", "path.arrow"]);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await assertStill(page, before);
  },
);
