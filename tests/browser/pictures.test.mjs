// Opening a picture: pasting, choosing, mending, picking and cropping.
import assert from "node:assert/strict";
import { parseLink, readPicture } from "../../dist/index.js";
import {
  assertAccessible,
  becomes,
  boxOf,
  centreOf,
  counts,
  explore,
  pageTest,
  press,
  site,
  text,
  trace,
  value,
} from "../support/page.mjs";
import { arcsAt, pngOf, withGapFilled } from "../support/pictures.mjs";

const knot = await parseLink("8_19");
const arcs = arcsAt(knot, [320, 320]);
const count = (page, selector) => () => page.locator(`.pictures ${selector}`).count();

async function paste(page, context, png) {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const copy = (bytes) => {
    const blob = new Blob([new Uint8Array(bytes)], { type: "image/png" });
    return navigator.clipboard.write([new ClipboardItem({ "image/png": blob })]);
  };
  await page.evaluate(copy, [...png]);
  await page.keyboard.press("ControlOrMeta+V");
}

async function choose(page, buffer, name = "knot.png", mimeType = "image/png") {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Picture")]);
  await chooser.setFiles({ name, mimeType, buffer });
}

/** The knot with one gap inked over, at a crossing that is then guessed wrongly. */
async function misreadPicture() {
  for (const [x, y] of knot.crossingPoints()) {
    const file = pngOf(withGapFilled(arcs, [x + 320, y + 320]));
    const { link } = await readPicture(file);
    if (link.determinant() !== knot.determinant()) return file;
  }
  assert.fail("a guess must be wrong somewhere, since the knot does not alternate");
}

/** Where a pixel of a picture of this width is on the screen. */
async function onScreen(page, width) {
  const box = await boxOf(page.locator(".pictures .backdrop"));
  const zoom = box.width / width;
  return ([x, y]) => [box.x + zoom * x, box.y + zoom * y];
}

pageTest(
  "a pasted picture is traced, and a tap mends its doubtful crossing",
  async (page, context) => {
    await explore(page);
    assert.ok(!site.requests.some(({ path }) => path.includes("tracer")));

    await paste(page, context, await misreadPicture());
    await becomes(count(page, ".doubt"), 1);
    assert.match(await text(page, ".account")(), /One ringed place is in doubt/);
    assert.equal(await count(page, ".backdrop")(), 1);
    await assertAccessible(page);

    await page.mouse.click(...(await centreOf(page.locator(".pictures .doubt"))));
    await becomes(count(page, ".doubt"), 0);
    await becomes(text(page, ".matches"), "is 8₁₉");
    await becomes(value(page), "i√3");

    await press(page, "Undo");
    await becomes(count(page, ".doubt"), 1);
    await press(page, "Looks right");
    await becomes(count(page, ".doubt"), 0);
    await press(page, "Tidy");
    await becomes(count(page, ".backdrop"), 0);
  },
);

pageTest("arcs that do not close are finished with the pen", async (page) => {
  await explore(page);
  const trefoil = arcsAt(await parseLink("3_1"), [320, 320], 1.2);
  const [missing, ...kept] = trefoil;
  await choose(page, pngOf(kept));
  await becomes(count(page, ".backdrop"), 1);
  await becomes(count(page, ".end.loose"), 2);

  await trace(page, missing.map(await onScreen(page, 640)));
  await becomes(counts(page), /^3 crossings/);
  await becomes(value(page), "−i√3");
});

pageTest("another diagram on the page can be picked, or cropped", async (page) => {
  await explore(page);
  await choose(page, pngOf([...arcs, ...arcsAt(await parseLink("4_1"), [900, 320], 0.8)], 1200));
  await becomes(counts(page), /^8 crossings/);
  await page.locator(".pictures .other").click();
  await becomes(counts(page), /^4 crossings/);

  await press(page, "Crop");
  const place = await onScreen(page, 1200);
  await trace(page, [place([10, 10]), place([300, 300]), place([630, 630])]);
  await becomes(counts(page), /^8 crossings/);
  await becomes(count(page, ".other"), 0);
});

pageTest("an SVG is traced, and a picture with no knot leaves the drawing", async (page) => {
  await explore(page);
  await choose(page, Buffer.from(knot.toSvg()), "knot.svg", "image/svg+xml");
  await becomes(counts(page), /^8 crossings/);
  await becomes(value(page), "i√3");

  await choose(page, pngOf([]));
  await becomes(text(page, ".notice"), "No knot diagram was found in this picture.");
  await choose(page, Buffer.from("no picture"));
  await becomes(text(page, ".notice"), /^This picture is damaged/);
  assert.match(await counts(page)(), /^8 crossings/);
});

pageTest("reading a picture can be cancelled", async (page) => {
  await explore(page);
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/tracer_bg/, (route) => held.then(() => route.continue()));
  await choose(page, pngOf(arcs));
  await becomes(text(page, ".pictures .progress"), /^Reading the picture/);
  await press(page, "Cancel");
  release();

  await choose(page, pngOf([]));
  await becomes(text(page, ".notice"), /^No knot/);
  assert.match(await counts(page)(), /^3 crossings/);
});
