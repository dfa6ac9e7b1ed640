// The course as a whole: its addresses, exercises, limits and embedded figures.
import assert from "node:assert/strict";
import { formatValue, parseLink } from "../../dist/index.js";
import { figure, figuresOf, LESSONS, study, textOf } from "../support/course.mjs";
import {
  assertAccessible,
  becomes,
  counts,
  PHONE,
  pageTest,
  site,
  text,
} from "../support/page.mjs";

const valueAt = async (link, n) => formatValue((await parseLink(link)).invariant(n));
const colourings = async (link, n) => String((await parseLink(link)).colourings(n));

/** Found apart from the texts, and by the library wherever it can. A number is that of a choice. */
const ANSWERS = {
  knots: ["7", 2],
  colourings: ["3", String((await parseLink("4_1")).determinant())],
  spins: ["12", "0"],
  matrix: [String((await parseLink("3_1")).shading(1).goeritz), 1],
  "state-sum": ["27", await valueAt("3_1", 2)],
  invariance: ["0", 0],
  duality: ["6", "2"],
  chiral: [0, "2"],
  gauss: ["i", await valueAt("mirror(3_1)", 2025)],
  formula: ["5", await colourings("4_1", 10)],
  skein: [await valueAt("unknot ⊔ unknot", 2), await valueAt("hopf", 2)],
  seifert: ["1", 1],
  operations: [await valueAt("3_1 # 3_1", 3), await valueAt("3_1 # mirror(3_1)", 3)],
  appendix: [await valueAt("hopf", 2), 1],
  mirror: ["11", 2],
};

async function verdictOn(exercise, answer) {
  const fields = exercise.locator("[name=answer]");
  if (typeof answer === "number") await fields.nth(answer).check();
  else await fields.fill(answer);
  await exercise.getByRole("button", { name: "Check" }).click();
  return exercise.locator("output").getAttribute("data-verdict");
}

pageTest("every exercise is answered wrongly and rightly, and has its hint", async (page) => {
  for (const lesson of LESSONS) {
    await study(page, lesson);
    const exercises = await page.locator("pk-exercise").all();
    assert.equal(exercises.length, ANSWERS[lesson].length, lesson);

    for (const [index, exercise] of exercises.entries()) {
      const right = ANSWERS[lesson][index];
      const choices = [...Array(await exercise.getByRole("radio").count()).keys()];
      const wrong = choices.length > 0 ? choices.filter((own) => own !== right) : ["-8"];
      for (const own of wrong) assert.equal(await verdictOn(exercise, own), "wrong", lesson);

      const [hint, solution] = await exercise.locator("details p:first-of-type").all();
      assert.ok(!(await hint.isVisible()) && !(await solution.isVisible()));
      await exercise.getByText("Hint", { exact: true }).click();
      assert.ok(await hint.isVisible());
      assert.equal(await verdictOn(exercise, right), "right", `${lesson}: ${right}`);
      assert.ok(await solution.isVisible());
    }
  }
});

pageTest(
  "an answer may be spelled in many ways, and nonsense is not called wrong",
  async (page) => {
    await study(page, "gauss");
    const exercise = page.locator("pk-exercise").last();
    for (const answer of ["i sqrt(3)", "√3 i", "+1.732i", "sqrt3*I"]) {
      assert.equal(await verdictOn(exercise, answer), "right", answer);
    }
    assert.equal(await verdictOn(exercise, "-i sqrt(3)"), "wrong");
    assert.equal(await verdictOn(exercise, "three"), "unread");
  },
);

pageTest("the released addresses keep their subjects", async (page) => {
  const released = `matrix state-sum invariance chiral duality gauss skein seifert operations
    appendix`.split(/\s+/);
  for (const [index, lesson] of released.entries()) await study(page, lesson, "", index + 1);
  await study(page, "skein", "&link=8_19&n=4", 7);
  assert.equal(await page.locator("input[name=link]").first().inputValue(), "8_19");
  assert.equal(await page.locator("input[name=n]").inputValue(), "4");
});

pageTest("the reader's link carries on, to the next lesson and to the explorer", async (page) => {
  await study(page, "matrix");
  await figure(page, "graph").choose("7_4");
  await becomes(figure(page, "goeritz").facts("D"), ["15", "15"]);
  await figure(page, "graph").choose("T(9,10)");
  await becomes(text(page, "[role=alert]"), /up to 16 crossings/);
  await page.locator("a[rel=next]").click();
  await becomes(figure(page, "walk").values, [await valueAt("7_4", 3)]);
  await page.getByRole("link", { name: "Open in the explorer" }).click();
  await becomes(counts(page), /^7 crossings/);
  await page.goBack();
  await figure(page, "walk").press("Back to the example");
  await becomes(() => page.evaluate(() => location.hash), "#lesson=state-sum");
});

pageTest("a limit costs one figure, which keeps its controls", async (page) => {
  await study(page, "state-sum", "&link=7_1&n=7", 2);
  const walk = figure(page, "walk");
  assert.match(await text(walk.box, ".notice")(), /117,649 terms/);
  assert.equal(await page.locator(".notice").count(), 1);
  await walk.press("Shading B");
  await becomes(walk.values, [await valueAt("7_1", 7)]);
});

pageTest(
  "awkward and large links break no lesson, and fit a phone",
  async (page) => {
    for (const link of ["T(3,8)", "unknot", "3_1 ⊔ unknot", "[[1,1,2,2]]"]) {
      for (const lesson of LESSONS.filter((own) => !/appendix|mirror|spins|gauss/.test(own))) {
        await study(page, lesson, `&link=${link}`);
        const extra = () => document.documentElement.scrollWidth - innerWidth;
        assert.equal(await page.evaluate(extra), 0, `${lesson} with ${link}`);
      }
    }
  },
  { ...PHONE, isMobile: false, reducedMotion: "reduce" },
);

pageTest(
  "every figure stands alone, in an element or an iframe",
  async (page, context) => {
    const names = LESSONS.flatMap(figuresOf);
    assert.equal(new Set(names).size, names.length);
    const elements = names.map((name) => `<potts-knot figure="${name}"></potts-knot>`);
    site.pages["/notes.html"] = `<!doctype html><html lang="en"><title>Notes</title>
      <script type="module" src="element.js"></script><main>${elements.join("")}</main>`;
    await page.goto(`${site.url}notes.html`);
    for (const name of names) {
      await page.locator(`potts-knot[figure="${name}"]`).scrollIntoViewIfNeeded();
      await page
        .locator(`[data-figure="${name}"] :is(svg, math, .matrix):visible`)
        .first()
        .waitFor();
    }
    assert.equal(await page.locator(".notice").count(), 0);
    await assertAccessible(page);

    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await study(page, "state-sum", "&link=4_1&n=5");
    const own = page.locator(".figure:has([data-figure=walk])");
    await own.getByRole("button", { name: "Embed this figure" }).click();
    await own.getByRole("button", { name: "Copy as an iframe" }).click();
    site.pages["/notes.html"] = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto(`${site.url}notes.html`);
    await becomes(figure(page.frameLocator("iframe"), "walk").values, ["√5"]);

    await page.goto(`${site.url}embed.html#figure=nothing`);
    await becomes(text(page, "[role=alert]"), 'The lessons have no figure="nothing".');
  },
  { reducedMotion: "reduce" },
);

pageTest("no mark of Markdown or LaTeX is left showing", async (page) => {
  for (const lesson of LESSONS) {
    await study(page, lesson);
    const shown = await page.locator("article").textContent();
    assert.doesNotMatch(shown, /\$|\\|\*\*|::|\]\(/, lesson);
    assert.equal(await page.locator("h3").count(), textOf(lesson).match(/^## /gm).length);
  }
});
