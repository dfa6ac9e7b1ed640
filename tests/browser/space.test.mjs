import assert from "node:assert/strict";
import { formatValue, parseLink } from "../../dist/index.js";
import { torusRows } from "../support/curves.mjs";
import {
  assertAccessible,
  becomes,
  boxOf,
  centreOf,
  counts,
  downloaded,
  explore,
  PHONE,
  pageTest,
  press,
  search,
  site,
  text,
  touchScreen,
  trace,
  value,
} from "../support/page.mjs";

const STILL = { reducedMotion: "reduce" };

const solid = (page) => page.locator("pk-solid[data-lifted]").first();
const hint = (page) => text(page, "pk-space .hint");
const crossings = (page) => async () => Number.parseInt(await counts(page)(), 10);
const matrices = (page) => () => page.locator(".matrix td").allTextContents();
const plot = (page) => page.locator("pk-chart .dots").first().getAttribute("d");

async function lift(page, link, rest = "&space=tube") {
  await page.goto(`${site.url}#link=${link}${rest}`);
  await solid(page).waitFor();
  await press(page, "Matrices");
}

/** The share of a view's pixels whose red, green and blue pass a test. */
function painted(view, test = () => true) {
  return view.locator("canvas").evaluate((canvas, source) => {
    const passes = new Function(`return ${source}`)();
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 3] === 255 && passes(...data.slice(at, at + 3))) count++;
    }
    return (4 * count) / data.length;
  }, String(test));
}

async function turnBy(page, dx, dy) {
  const [x, y] = await centreOf(solid(page));
  await trace(
    page,
    [0, 0.5, 1].map((part) => [x + part * dx, y + part * dy]),
  );
}

pageTest(
  "the trefoil is turned until its crossings change, and the value does not",
  async (page) => {
    await explore(page, "#link=3_1");
    assert.ok(!site.requests.some(({ path }) => /space/.test(path)));
    const [matricesBefore, plotBefore] = [await matrices(page)(), await plot(page)];
    await press(page, "3D");
    await page.locator("pk-solid:not([data-lifted]) canvas[width]").waitFor();
    await solid(page).waitFor();
    assert.ok((await painted(solid(page), (red, _, blue) => blue > red + 30)) > 0.05);
    assert.equal(await crossings(page)(), 3);

    for (let turns = 0; (await crossings(page)()) === 3; turns++) {
      assert.ok(turns < 12, "the crossings never changed");
      await turnBy(page, 9, 40);
      assert.equal(await value(page)(), "−i√3");
    }
    const seen = await crossings(page)();
    await becomes(() => page.locator(".flats .crossing").count(), seen);
    assert.notDeepEqual(await matrices(page)(), matricesBefore);
    assert.equal(await plot(page), plotBefore);

    await press(page, "Use this view");
    await becomes(() => page.locator("pk-stage .crossing").count(), seen);
    assert.equal(await value(page)(), "−i√3");
    await press(page, "Undo");
    await becomes(counts(page), "3 crossings, writhe 3");
  },
);

pageTest(
  "keys turn it, through views that are edge on, and leaving gives the drawing back",
  async (page) => {
    await lift(page, "3_1 ⊔ unknot");
    await solid(page).focus();
    const met = new Set();
    for (let step = 0; step < 8; step++) {
      await page.keyboard.press("ArrowRight");
      met.add(await crossings(page)());
      assert.equal(await value(page)(), "−3i");
    }
    assert.ok(met.size > 1);
    await page.keyboard.press("Home");
    await becomes(crossings(page), 3);
    for (let step = 0; step < 6; step++) await page.keyboard.press("ArrowUp");
    await becomes(async () => (await crossings(page)()) > 3, true);
    await assertAccessible(page);
    await press(page, "3D");
    await becomes(crossings(page), 3);
  },
  STILL,
);

pageTest(
  "a finger turns it",
  async (page, context) => {
    await lift(page, "3_1");
    await page.evaluate(() => scrollTo(0, 0));
    const touch = await touchScreen(page, context);
    const [x, y] = await centreOf(solid(page));
    await touch("touchStart", [x, y - 40]);
    for (const step of [-20, 0, 25, 50]) await touch("touchMove", [x + 3, y + step]);
    await touch("touchEnd");
    await becomes(async () => (await crossings(page)()) > 3, true);
    await assertAccessible(page);
  },
  { ...PHONE, ...STILL },
);

pageTest(
  "each surface says what it is, and a two-sided one has two colours",
  async (page) => {
    const backShows = async () =>
      (await painted(solid(page), (r, g, b) => g > r + 25 && b > g && b < g + 25)) > 0.002;
    await lift(page, "4_1", "&space=shading");
    await becomes(
      hint(page),
      /^Shading A: 3 discs and 4 twisted bands, so χ = −1. It is one-sided/,
    );
    assert.equal(await backShows(), false);
    await press(page, "Seifert");
    await becomes(hint(page), /3 circles and 4 twisted bands.*genus 1/);
    await becomes(backShows, true);
    await search(page, "3_1");
    await press(page, "Shading");
    await press(page, "Both");
    await becomes(hint(page), /A: .* one-sided.* B: 2 discs .* two-sided/);
    assert.equal(await page.locator("pk-solid").count(), 2);
  },
  STILL,
);

pageTest(
  "pointing links discs and bands with faces and entries, both ways",
  async (page) => {
    await lift(page, "3_1", "&space=shading");
    const lit = () => painted(solid(page), (red, _, blue) => red > 3 * blue);
    assert.ok((await lit()) < 0.002);
    await page.locator(".matrix td").first().hover();
    await becomes(async () => (await lit()) > 0.02, true);

    const { x, y, width, height } = await boxOf(solid(page));
    const said = new Set();
    for (let step = 0; step < 60; step++) {
      const [angle, radius] = [step * 0.42, 0.2 + 0.05 * (step % 4)];
      const [dx, dy] = [Math.cos(angle), 0.7 * Math.sin(angle)].map((own) => own * radius * width);
      await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy);
      const words = await page.locator("pk-space .pointed").textContent();
      said.add(words.slice(0, 21));
      if (/vertex 1/.test(words)) assert.equal(await page.locator(".matrix td.lit").count(), 3);
    }
    const faces = [1, 2, 3].map((vertex) => `This face is vertex ${vertex}`);
    assert.deepEqual([...said].sort(), ["", "This edge has the sig", ...faces]);
  },
  STILL,
);

/** Whether each side of a triangle is run along once in each direction. */
function isClosed(stl) {
  const uses = new Map();
  for (let at = 84; at < stl.length; at += 50) {
    const corners = [12, 24, 36].map((start) => stl.toString("hex", at + start, at + start + 12));
    for (const [k, from] of corners.entries()) {
      const side = `${from} ${corners[(k + 1) % 3]}`;
      uses.set(side, (uses.get(side) ?? 0) + 1);
    }
  }
  const isMatched = ([side, count]) => count === 1 && uses.has(side.split(" ").reverse().join(" "));
  return uses.size === 3 * stl.readUInt32LE(80) && [...uses].every(isMatched);
}

/** It is positive if the triangles face outwards. */
function volume(stl) {
  let sum = 0;
  for (let at = 84; at < stl.length; at += 50) {
    const [a, b, c, d, e, f, g, h, i] = Array.from({ length: 9 }, (_, k) =>
      stl.readFloatLE(at + 12 + 4 * k),
    );
    sum += a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  }
  return sum / 6;
}

pageTest(
  "the coordinates are the link, the STL is closed, and the glTF has each component",
  async (page) => {
    for (const name of ["unknot", "3_1", "10_71", "L6a4", "L10n59", "13n_4587"]) {
      await lift(page, name);
      const link = await parseLink(name);
      const read = await parseLink(String(await downloaded(page, "Coordinates")));
      assert.deepEqual(read.jones(), link.jones(), name);
      assert.deepEqual(read.series(1, 24).map(formatValue), link.series(1, 24).map(formatValue));

      const stl = await downloaded(page, "STL, for printing");
      assert.ok(isClosed(stl) && volume(stl) > 500, name);

      const glb = await downloaded(page, "glTF");
      assert.equal(glb.toString("latin1", 0, 4), "glTF");
      const { meshes, materials } = JSON.parse(glb.toString("utf8", 20, 20 + glb.readUInt32LE(12)));
      assert.deepEqual([meshes.length, materials.length], [link.components, link.components]);
      await page.goto("about:blank");
    }
  },
  STILL,
);

pageTest(
  "a curve that was given is shown as it is",
  async (page) => {
    await lift(page, "3_1");
    const buffer = Buffer.from(torusRows(2, 5, 5000));
    await press(page, "Files");
    await page
      .locator("dialog input[type=file]")
      .setInputFiles({ name: "knot.xyz", mimeType: "text/plain", buffer });
    await becomes(hint(page), /your coordinates/);
    await becomes(counts(page), "5 crossings, writhe 5");
  },
  STILL,
);

pageTest(
  "twenty elements share one context, and follow the theme",
  async (page) => {
    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      window.contexts = new Set();
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        if (kind.startsWith("webgl")) contexts.add(this);
        return getContext.call(this, kind, options);
      };
    });
    const element = '<potts-knot link="3_1" panels="space" surface="seifert"></potts-knot>';
    site.pages["/many.html"] = `<!doctype html><script type="module" src="element.js"></script>
      <div style="display:grid;grid:auto/repeat(5,1fr);--pk-diagram-height:90px">
      ${element.repeat(20)}</div>`;
    await page.goto(`${site.url}many.html`);
    await page.locator("potts-knot").last().scrollIntoViewIfNeeded();
    const views = page.locator("pk-solid[data-lifted]");
    await becomes(() => views.count(), 20);
    for (const view of await views.all()) assert.ok((await painted(view)) > 0.03);
    assert.equal(await page.evaluate(() => contexts.size), 1);

    const darkBlue = () => painted(views.first(), (red, _, blue) => 3 * red < blue && blue > 80);
    const inLight = await darkBlue();
    assert.ok(inLight > 0.002);
    await page
      .locator("potts-knot")
      .first()
      .evaluate((own) => own.setAttribute("theme", "dark"));
    await becomes(async () => (await darkBlue()) < inLight / 10, true);
  },
  STILL,
);

pageTest("without WebGL there is a message, and the rest works", async (page) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith("webgl") ? null : getContext.call(this, kind, options);
    };
  });
  await explore(page, "#link=3_1");
  await press(page, "3D");
  await becomes(text(page, "pk-space .notice"), /WebGL/);
  assert.ok(isClosed(await downloaded(page, "STL, for printing")));
  await press(page, "Seifert");
  await becomes(hint(page), /genus 1/);
  await search(page, "4_1");
  await becomes(counts(page), "4 crossings, writhe 0");
});
