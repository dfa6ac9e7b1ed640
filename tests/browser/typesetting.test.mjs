import assert from "node:assert/strict";
import { LESSONS, study } from "../support/course.mjs";
import { becomes, explore, pageTest, site, value } from "../support/page.mjs";

const fontIsLoaded = (page) => () =>
  page.evaluate(() => [...document.fonts].some((font) => font.family.includes("pottsknot math")));

/** The texts in the page's formulas that the browser set, even partly, in a system font. */
async function setInSystemFonts(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("DOM.enable");
  await devtools.send("CSS.enable");
  const { root } = await devtools.send("DOM.getDocument");
  const { nodeIds } = await devtools.send("DOM.querySelectorAll", {
    nodeId: root.nodeId,
    selector: "mi, mo, mn, mtext",
  });
  assert.ok(nodeIds.length > 0);

  const usesSystemFont = async (nodeId) => {
    const { fonts } = await devtools.send("CSS.getPlatformFontsForNode", { nodeId });
    if (fonts.every((font) => font.isCustomFont)) return [];
    return [(await devtools.send("DOM.getOuterHTML", { nodeId })).outerHTML];
  };
  return (await Promise.all(nodeIds.map(usesSystemFont))).flat();
}

pageTest("every formula is typeset, wholly in the font that we ship", async (page) => {
  await explore(page, "#link=8^2_15");
  await page.locator("summary").first().click();
  await page.locator("[data-fact=jones] math").first().waitFor();
  await becomes(fontIsLoaded(page), true);
  await becomes(() => setInSystemFonts(page), []);

  for (const lesson of LESSONS) {
    await study(page, lesson);
    for (const hint of await page.locator("details").all())
      await hint.evaluate((own) => own.toggleAttribute("open"));
    await becomes(() => setInSystemFonts(page), []);
  }
});

pageTest("a displayed sum is large, with its limits above and below", async (page) => {
  await page.goto(`${site.url}#lesson=6`);
  await becomes(fontIsLoaded(page), true);
  const [sign, below, above] = await page
    .locator(".display munderover")
    .first()
    .evaluate((sum) => [...sum.children].map((part) => part.getBoundingClientRect().toJSON()));
  assert.ok(above.bottom <= sign.top && sign.bottom <= below.top);
  assert.ok(sign.height > 2 * below.height);
});

pageTest("the picture and its formulas do not wait for the font", async (page) => {
  await page.route("**/*.woff2", () => {});
  await explore(page, "#link=3_1");
  await becomes(value(page), "−i√3");
  assert.ok(await page.locator(".readout msqrt").isVisible());
  assert.equal(await fontIsLoaded(page)(), false);
});

pageTest("an element is typeset on a host page with no doctype", async (page) => {
  site.pages["/quirks.html"] =
    '<script type="module" src="element.js"></script><potts-knot link="3_1"></potts-knot>';
  await page.goto(`${site.url}quirks.html`);
  assert.equal(await page.evaluate(() => document.compatMode), "BackCompat");
  await page.locator(".readout msqrt").waitFor();
  await becomes(fontIsLoaded(page), true);
});
