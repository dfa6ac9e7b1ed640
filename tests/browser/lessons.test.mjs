import assert from "node:assert/strict";
import { becomes, counts, explore, pageTest, press, site, text } from "../support/page.mjs";

/**
 * A test on an open lesson. `run` is given the page, and:
 * - `slide(key, value)`, which sets a slider, and `choose(link)`, which types a link's name;
 * - `facts(key)`, a reader of the texts marked with that `data-fact`;
 * - `failing`, a reader of the labels of the identities that do not hold;
 * - `sides(label)`, a reader of the two sides of an identity.
 *
 * A reader is a function, so that `becomes` can call it until the page has settled.
 */
function lessonTest(number, name, run) {
  pageTest(`lesson ${number}: ${name}`, async (page) => {
    await page.goto(`${site.url}#lesson=${number}`);
    await page.locator(".task").waitFor();
    const slide = (key, value) => page.locator(`input[name="${key}"]`).fill(String(value));
    const facts = (key) => () => page.locator(`[data-fact="${key}"]`).allTextContents();
    const failing = () =>
      page
        .locator("[data-holds=false]")
        .evaluateAll((rows) => rows.map((row) => row.dataset.identity));
    const sides = (label) => () =>
      page.locator(`[data-identity="${label}"]`).first().locator("[data-side]").allTextContents();
    const choose = async (link) => {
      await page.locator("input[name=link]").fill(link);
      await page.keyboard.press("Enter");
    };
    await run({ page, slide, facts, failing, sides, choose });
  });
}

lessonTest(1, "each shading has its own types and matrix", async ({ page, facts, choose }) => {
  await choose("3_1");
  await becomes(facts("ubar+"), ["3"]);
  await press(page, "Shading B");
  await becomes(facts("u+"), ["3"]);
  assert.deepEqual(await facts("zeta")(), ["3"]);
  assert.deepEqual(await facts("D")(), ["3"]);
  const entriesOfQThenM = await page.locator(".matrix td").allTextContents();
  assert.deepEqual(entriesOfQThenM, ["3", "−3", "−3", "3", "3"]);
  await choose("T(9,10)");
  await becomes(text(page, "[role=alert]"), /up to 16 crossings/);
  await page.getByRole("link", { name: "Open in the explorer" }).click();
  await becomes(counts(page), "3 crossings, writhe 3");
  await page.goBack();
  await becomes(facts("spins"), ["3"]);
});

lessonTest(
  2,
  "spins set weights, and the terms add up to the invariant",
  async ({ page, facts, slide }) => {
    await slide("terms", 1);
    await becomes(facts("weight"), ["1", "1", "1"]);
    await page.locator("circle.vertex").first().click();
    await becomes(
      async () => (await facts("weight")()).sort(),
      ["1", "−0.5 + 0.866i", "−0.5 + 0.866i"],
    );
    await press(page, "Add them all");
    await becomes(facts("sum"), ["−1.732i"]);
  },
);

lessonTest(
  3,
  "a perturbed weight fails its conditions",
  async ({ page, slide, failing, facts }) => {
    assert.deepEqual([await failing(), await facts("sum")()], [[], Array(4).fill("−1.732i")]);
    await slide("angle", 30);
    await becomes(failing, ["2b", "2c", "2f", "2g"]);
    await press(page, "ū₊");
    await slide("difference", 0);
    await becomes(failing, ["2a", "2d", "2e", "2g"]);
    assert.ok(new Set(await facts("sum")()).size > 1);
  },
);

lessonTest(4, "the self-dual case, the limit and ℓ", async ({ slide, failing, facts }) => {
  assert.deepEqual(await failing(), ["14"]);
  await slide("k", 0);
  await becomes(failing, []);
  assert.notDeepEqual(await facts("near")(), ["2.236"]);
  await slide("limit", 10);
  await slide("ell", 3);
  await becomes(facts("holding"), ["7"]);
  assert.deepEqual([await facts("near")(), await facts("limit")()], [["2.236"], ["2.236"]]);
});

lessonTest(5, "duality survives arbitrary weights", async ({ slide, failing, sides }) => {
  assert.deepEqual([await failing(), await sides("8")()], [[], ["−1", "−1"]]);
  await slide("disorder", 1);
  await becomes(failing, ["19 u", "19 ubar", "9"]);
});

lessonTest(6, "the spirals meet", async ({ slide, failing, sides, facts }) => {
  await slide("steps", 100);
  await becomes(sides("A1"), ["1 + i", "1 + i"]);
  await slide("b", 2);
  await slide("n", 3);
  await becomes(facts("domain"), ["10"]);
  await becomes(facts("worked"), Array(4).fill("−i"));
  assert.deepEqual([await facts("eta")(), await failing()], [["−3", "1"], []]);
});

lessonTest(
  7,
  "skein relations hold at the crossing picked",
  async ({ page, slide, failing, sides, choose }) => {
    await choose("3_1");
    await becomes(sides("30 N=3"), ["−1.732i", "−1.732i"]);
    await page.locator(".clickable .crossing").nth(2).click();
    await becomes(() => page.locator("input[name=crossing]").inputValue(), "3");
    await slide("n", 4);
    await becomes(sides("32"), ["0", "0"]);
    await slide("n", 5);
    await becomes(sides("32"), ["−1", "−1"]);
    assert.deepEqual(await failing(), []);
  },
);

lessonTest(
  8,
  "Seifert's matrix, and the two examples",
  async ({ failing, sides, facts, choose }) => {
    await choose("7_6");
    await becomes(sides("D"), ["19", "19"]);
    assert.deepEqual(
      [await failing(), await facts("apart")()],
      [[], [...Array(3).fill("first differ at N = 3"), "agree for every N"]],
    );
  },
);

lessonTest(9, "operations act as predicted", async ({ page, failing, sides, choose }) => {
  await choose("7_4");
  await becomes(sides("34"), ["3", "3"]);
  await press(page, "Figure eight");
  await becomes(sides("33"), ["−3i", "−3i"]);
  await page
    .getByRole("button", { name: /Next tangle/ })
    .last()
    .click();
  await page.getByRole("button", { name: "Next tangle (2 of 5)" }).waitFor();
  assert.deepEqual([await failing(), await sides("mutation")()], [[], ["1.732i", "1.732i"]]);
});

lessonTest(10, "comparing finds 15 values and 3 writhes", async ({ page }) => {
  await becomes(
    () => page.locator("pk-appendix .choice button").allTextContents(),
    ["All 123", "105 agree", "3 writhes", "15 values"],
  );
  await becomes(() => page.locator(".rows li:has(.strand)").count(), 123);
  await press(page, "15 values");
  await becomes(() => page.locator(".remark", { hasText: "none would meet (30)" }).count(), 15);
});

pageTest("a clicker reveals panels one by one, and goes on to the next lesson", async (page) => {
  await explore(page);
  const pageRequest = site.requests.findLastIndex(({ path }) => path === "/index.html");
  const isLoadedOnDemand = ({ path }) => /course|full|gallery/.test(path);
  assert.deepEqual(site.requests.slice(pageRequest).filter(isLoadedOnDemand), []);
  await press(page, "Present");
  const visible = () =>
    Promise.all(
      [".matrix", ".formula", "pk-chart"].map((part) => page.locator(part).first().isVisible()),
    );
  await becomes(visible, [false, false, false]);
  assert.ok(await page.evaluate(() => !!document.fullscreenElement));
  for (const key of ["ArrowRight", "PageDown"]) await page.keyboard.press(key);
  await becomes(visible, [true, false, false]);
  await press(page, "Plot");
  await becomes(visible, [true, false, true]);
  await page.evaluate(() => location.assign("#lesson=2"));
  await becomes(() => page.locator("section:visible").count(), 1);
  for (let step = 0; step < 3; step++) await page.keyboard.press("PageDown");
  await becomes(text(page, "h2"), /^3\./);
  await page.keyboard.press("Escape");
  await becomes(() => page.locator("section:visible").count(), 2);
});
