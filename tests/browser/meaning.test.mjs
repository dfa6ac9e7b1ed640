// What the page says the numbers mean: the opening, conclusions, colourings, comparing and the map.
import assert from "node:assert/strict";
import {
  arrive,
  assertAccessible,
  becomes,
  centreOf,
  counts,
  downloaded,
  onStrand,
  pageTest,
  press,
  search,
  text,
  trace,
  value,
} from "../support/page.mjs";

const count = (page, selector) => () => page.locator(selector).count();
const chosenN = (page) => () => page.getByLabel("Any single N").inputValue();
const ticks = (page) => () => page.locator("pk-chart .tick[text-anchor=end]").allTextContents();

pageTest("the opening has the visitor drag, flip and shade, and Help repeats it", async (page) => {
  await arrive(page);
  assert.doesNotMatch(await page.locator("main").innerText(), /[ζηℓ]|chirality/);
  await becomes(text(page, "pk-tour"), /Drag any strand/);
  const [x, y] = await onStrand(page, 0.5);
  await trace(page, [
    [x, y],
    [x + 10, y + 10],
    [x + 25, y + 25],
  ]);
  await becomes(text(page, "pk-tour"), /click a crossing/);
  await becomes(count(page, "[data-moving]"), 0);
  await page.locator(".pictures .crossing").first().click();
  await becomes(text(page, "pk-tour"), /choose shading B/);
  await press(page, "B");
  await becomes(text(page, "pk-tour"), /matrix M/);
  await page.locator(".matrix").first().waitFor();
  await press(page, "Done");
  await becomes(count(page, "pk-tour"), 0);

  await arrive(page, "?again");
  assert.equal(await count(page, "pk-tour")(), 0);
  await press(page, "Help");
  await press(page, "Show me, in four steps");
  await becomes(text(page, "pk-tour"), /Drag any strand/);
  await press(page, "Skip");
  await becomes(text(page, ".hint"), /^Drag a strand/);
});

pageTest("each conclusion has a witness, which lights up in the plot", async (page) => {
  await arrive(page, "#link=10_71");
  const claim = (name) => text(page, `[data-claim=${name}]`);
  await becomes(claim("chiral"), /^It differs from its mirror image\. I\(7\) = i√7\..* N = 7$/);
  await page.locator("[data-claim=chiral] button").hover();
  await becomes(value(page), "i√7");
  await page.mouse.move(0, 0);
  await becomes(chosenN(page), "3");
  await page.locator("[data-claim=chiral] button").click();
  await page.mouse.move(0, 0);
  await becomes(chosenN(page), "7");
  await assertAccessible(page);

  for (const [link, name, words] of [
    ["4_1", "chiral", /cannot tell whether it differs from its mirror image/],
    ["conway knot", "knotted", /cannot tell whether it is knotted/],
    ["3_1 # 3_1", "unknotting", /at least 2 crossing changes/],
    ["borromean", "inseparable", /^It cannot be pulled apart/],
    ["3_1 ⊔ unknot", "inseparable", /cannot tell whether it can be pulled apart/],
  ]) {
    await search(page, link);
    await becomes(claim(name), words);
  }
  assert.match(await text(page, ".period")(), /^grows like √N$/);
  assert.doesNotMatch(await text(page, "pk-chart")(), /period/);
});

pageTest("arcs are coloured by hand or step by step, with the chosen N", async (page) => {
  await arrive(page, "#link=3_1");
  await press(page, "Colourings");
  const tally = text(page, "[data-fact=colourings]");
  await becomes(tally, /^9 colourings keep the rule\. And \|I\(3\)\|² is 9 ÷ 3 = 3\.$/);
  const discs = page.locator("pk-colourings .disc");
  const click = async (arc) => page.mouse.click(...(await centreOf(discs.nth(arc))));
  await click(1);
  await becomes(count(page, ".broken"), 3);
  await click(2);
  await click(2);
  await becomes(count(page, ".broken"), 0);
  await assertAccessible(page);

  const seen = new Set();
  for (let step = 0; step < 9; step++) {
    await press(page, "Next colouring");
    seen.add(String(await page.locator("pk-colourings text").allTextContents()));
    assert.equal(await count(page, ".broken")(), 0);
  }
  assert.equal(seen.size, 9);

  await page.getByLabel("Number of colours").fill("5");
  await page.keyboard.press("Enter");
  await becomes(chosenN(page), "5");
  await becomes(tally, /^5 colourings/);
  const [x] = await centreOf(page.locator("pk-chart text", { hasText: /^6$/ }));
  await page.mouse.click(x, (await centreOf(page.locator("pk-chart")))[1]);
  await becomes(tally, /^18 colourings/);
});

pageTest("the mirror image is one click away, and the first difference is marked", async (page) => {
  await arrive(page, "#link=3_1");
  await becomes(async () => new Set(await ticks(page)()), new Set(["0", "1", "√3", "−1", "−√3"]));
  await press(page, "Compare with the mirror image");
  await becomes(text(page, "pk-chart"), /first differ at N = 3/);
  await becomes(text(page, ".readout output"), /3₁: .*mirror image: /);

  await press(page, "Share");
  const exported = String(await downloaded(page, "Plot as SVG"));
  for (const words of ["chiral Potts invariant", "Real part", ">3₁<", ">mirror image<"]) {
    assert.ok(exported.includes(words), words);
  }
  await press(page, "Close");
  await search(page, "4_1");
  await becomes(counts(page), /^4 crossings/);
  await becomes(count(page, "pk-chart .differs"), 0);
});

pageTest("the map groups the tables, and is searched by a value", async (page) => {
  await arrive(page, "#link=3_1");
  await press(page, "Map");
  await becomes(text(page, "[data-fact=figures]"), /^249 knots have \d+ different invariants/);
  await page.getByLabel("Search by a value").fill("I(3) = i sqrt(3), I(2) = -1, |I(7)| = 1");
  await becomes(text(page, "pk-map li"), /^I\(3\) = i√3 mirror\(3₁\)/);
  await page.getByLabel("Search by a value").fill("I(3) = 3");
  await becomes(text(page, "pk-map li"), /^I\(3\) = 3 8₁₈/);
  await press(page, "8₁₈");
  await becomes(value(page), "3");
});

pageTest("search suggests names, and Back restores the box", async (page) => {
  await arrive(page, "#link=4_1");
  const box = page.getByLabel("A link’s name or code");
  await box.pressSequentially("borr");
  await page.locator("[role=option] .strand").first().waitFor();
  await assertAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await becomes(counts(page), /^6 crossings, 3 components/);
  await box.fill("12n24");
  await page.getByRole("option", { name: "12n₂₄₂" }).click();
  await becomes(counts(page), /^12 crossings/);
  await page.goBack();
  await becomes(() => box.inputValue(), "Borromean rings");

  await press(page, "Gallery");
  await page.getByLabel("Search by name").fill("trefoil");
  await becomes(() => page.locator(".cards li").count(), 1);
});

pageTest(
  "Share is short, an iframe is tall enough, and a drawing can be named",
  async (page, context) => {
    await arrive(page, "#link=8_19");
    await press(page, "Share");
    assert.match(await page.getByLabel("Share link").inputValue(), /#link=8_19$/);
    await page.locator(".previewed .strand").waitFor();
    await press(page, "Close");

    await press(page, "Embed");
    await press(page, "Iframe");
    for (const preview of await page.locator(".previews potts-knot").all()) {
      await preview.locator(".formula math").first().waitFor({ state: "attached" });
    }
    const host = await context.newPage();
    await host.setContent(await page.getByLabel("Snippet", { exact: true }).inputValue());
    const frame = host.frameLocator("iframe");
    await frame.locator(".dots").first().waitFor({ state: "attached" });
    for (const width of [360, 640, 1200]) {
      await host.setViewportSize({ width, height: 800 });
      await becomes(
        () => frame.locator("html").evaluate((own) => own.scrollHeight <= innerHeight),
        true,
      );
    }
    await press(page, "Close");

    await page.locator(".pictures .crossing").first().click();
    await press(page, "Files");
    await page.getByLabel("Name", { exact: true }).fill("Homework <b>");
    await page.keyboard.press("Tab");
    await press(page, "Close");
    await page.locator(".pictures .crossing").nth(1).click();
    await press(page, "Files");
    await page.getByRole("button", { name: "Open Homework <b>" }).locator(".strand").waitFor();
  },
);

pageTest("the keyboard reaches the picture, and a screen reader hears it", async (page) => {
  await arrive(page, "#link=3_1");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.keyboard.press("]");
  await becomes(text(page, "pk-stage > .spoken"), /^Crossing 1, right-handed\. 3 crossings/);
  await becomes(text(page, ".readout .spoken"), "I(3) = −i√3");
  await page.keyboard.press("Space");
  await becomes(text(page, "pk-stage > .spoken"), /^Crossing 1, left-handed\..* writhe 1\.$/);
  await becomes(text(page, ".readout .spoken"), "I(3) = 1");
});
