// What each lesson's figures show.
import assert from "node:assert/strict";
import { figure, study } from "../support/course.mjs";
import { becomes, boxOf, onStrand, pageTest, text, trace } from "../support/page.mjs";

function lessonTest(lesson, name, run) {
  const open = async (page) => {
    await study(page, lesson);
    await run((own) => figure(page, own), page);
  };
  pageTest(`${lesson}: ${name}`, open, { reducedMotion: "reduce" });
}

lessonTest("knots", "turning and dragging change the crossings", async (at, page) => {
  await at("shadow").box.locator("pk-solid[data-lifted]").focus();
  for (let step = 0; step < 5; step++) await page.keyboard.press("ArrowUp");
  await becomes(async () => Number(await at("shadow").facts("crossings")()) > 3, true);

  await at("rope").box.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await boxOf(at("rope").box.locator("pk-diagram"));
  const [fromX, fromY] = await onStrand(at("rope").box, 0.1);
  const [toX, toY] = [x + width / 2, y + height / 2].map(
    (own, axis) => 2 * own - [fromX, fromY][axis],
  );
  const parts = Array.from({ length: 21 }, (_, step) => (0.8 * step) / 20);
  await trace(
    page,
    parts.map((part) => [fromX + part * (toX - fromX), fromY + part * (toY - fromY)]),
  );
  await becomes(async () => Number(await at("rope").facts("crossings")()) > 3, true);
  assert.match(await at("rope").box.textContent(), /still the trefoil/);
});

lessonTest("colourings", "the rule, the move and the counts", async (at) => {
  await at("colouring-rule").slide("z", 1);
  await becomes(at("colouring-rule").facts("rule"), ["so the rule fails"]);
  assert.deepEqual(await at("colouring-move").facts("new")(), ["2"]);
  assert.deepEqual(await at("colouring-counts").facts("count")(), ["3", "9", "9", "3"]);
  await at("colouring-counts").slide("n", 5);
  await becomes(at("colouring-counts").facts("count"), ["5", "5", "5", "25"]);
});

lessonTest("knots", "the game is there on arrival, and follows the link", async (at, page) => {
  await page.locator("a[rel=next]").click();
  await becomes(() => at("colouring").box.locator(".arc").count(), 3);
  await at("colouring").choose("5_2");
  await becomes(() => at("colouring").box.locator(".arc").count(), 5);
});

lessonTest("spins", "the triangle at 120° is nine times the trefoil", async (at) => {
  await at("magnet").press("Vertex 3, spin 1");
  await at("magnet").press("Vertex 3, spin 2");
  await becomes(at("magnet").facts("weight"), ["8"]);
  assert.deepEqual(await at("states").facts("Z")(), [String(3 * 8 + 18 * 2 + 6)]);
  assert.deepEqual(await at("arrows-mirrored").facts("Z")(), ["−15.588i", "15.588i"]);
});

lessonTest("matrix", "each shading has its own types and matrix", async (at) => {
  const [types, table] = [at("crossing-types"), at("q-matrix")];
  await types.choose("3_1");
  await becomes(types.facts("ubar+"), ["3"]);
  await types.press("Shading B");
  await becomes(types.facts("u+"), ["3"]);
  assert.deepEqual(await types.facts("zeta")(), ["3"]);
  assert.deepEqual(await at("goeritz").facts("D")(), ["3", "3"]);
  await table.press("Shading B");
  await becomes(() => table.box.locator("td").allTextContents(), ["3", "−3", "−3", "3"]);
  await table.box.locator("td").nth(1).hover();
  await becomes(() => table.box.locator(".edge.lit").count(), 3);
});

lessonTest("state-sum", "spins set weights, and the terms add up", async (at) => {
  const state = at("one-state");
  const angles = async () => (await state.facts("angle")()).sort();
  assert.deepEqual(await angles(), ["0°", "120°", "120°", "−120°"]);
  await state.box.locator("circle.vertex").nth(1).click();
  await state.press("Change spin 3");
  await becomes(angles, Array(4).fill("0°"));
  assert.deepEqual(await at("walk").facts("sum")(), ["−1.732i"]);
  await at("walk").slide("terms", 1);
  await becomes(at("walk").facts("sum"), ["0.333"]);
  await at("kink-sum").slide("n", 9);
  await becomes(at("kink-sum").facts("sum"), ["3"]);
});

lessonTest("invariance", "each condition holds, until a weight is spoiled", async (at) => {
  const spoiled = at("spoiled");
  assert.deepEqual(await spoiled.failing(), ["2b", "2c", "2f", "2g"]);
  assert.ok(new Set(await spoiled.facts("sum")()).size > 1);
  await spoiled.slide("angle", 0);
  await becomes(spoiled.facts("sum"), Array(4).fill("−1.732i"));

  await spoiled.slide("n", 5);
  for (const letter of "abcdefg") {
    const condition = at(`condition-2${letter}`);
    const met = new Set();
    for (let spin = 0; spin < 5; spin++) {
      await condition.slide("a", spin);
      const [[left], [right]] = [await condition.facts("left")(), await condition.facts("right")()];
      assert.equal(left, right, `(2${letter})`);
      met.add(right);
    }
    assert.equal(met.size > 1, "dfg".includes(letter));
  }
});

lessonTest("duality", "(8) survives other weights, and (9) does not", async (at) => {
  const sums = at("two-sums");
  assert.deepEqual(await sums.sides(), Array(4).fill("−2.646i"));
  await sums.press("Other weights");
  await becomes(sums.failing, ["9"]);
  const first = await sums.sides();
  await sums.press("Other weights");
  await becomes(async () => (await sums.sides())[0] !== first[0], true);
});

lessonTest("duality", "the example in two pieces stays in its figure", async (at, page) => {
  await at("euler").press("One in two pieces");
  await becomes(() => at("euler").box.locator(".tint1").textContent(), /4/);
  assert.doesNotMatch(page.url(), /link=/);
});

lessonTest("chiral", "only equal weights share a label", async (at) => {
  const labels = (name) =>
    at(name).box.locator(".dial").first().locator(".index").allTextContents();
  assert.deepEqual(await labels("chiral-weights"), ["0", "1", "2", "3", "4", "5"]);
  assert.deepEqual(await labels("limit"), ["0", "1, 5", "2, 4", "3"]);
});

lessonTest("chiral", "the limit, and ℓ", async (at) => {
  const limit = at("limit");
  assert.deepEqual(await at("star-triangle").failing(), []);
  assert.notDeepEqual(await limit.facts("near")(), ["−1.732i"]);
  await limit.slide("ratio", 6);
  await limit.slide("ell", 2);
  await becomes(limit.facts("near"), ["−1.732i"]);
  assert.deepEqual(await limit.facts("limit")(), ["−1.732i"]);
  await at("corners").press("Reverse side 1");
  await becomes(at("corners").facts("corners"), ["1", "1"]);
});

lessonTest("gauss", "it opens on spirals, which meet", async (at) => {
  assert.deepEqual(await at("gauss-ends").facts("end")(), ["1 + i", "1", "0", "i"]);
  await at("reciprocity").slide("M", 7);
  await becomes(text(at("reciprocity").box, ".comparison"), /200 terms.*=.*7 terms/);
});

lessonTest("formula", "the box, and the paper's example", async (at) => {
  await at("box").slide("M12", 2);
  await becomes(at("box").facts("domain"), ["10"]);
  await at("worked-example").slide("n", 3);
  await becomes(at("worked-example").sides, Array(4).fill("−i"));
  assert.deepEqual(await at("worked-example").facts("eta")(), ["−3", "1"]);
});

lessonTest("skein", "no relation opens as 0 = 0, and each holds at every crossing", async (at) => {
  for (const own of [at("skein-three"), at("skein-four")]) {
    assert.ok(!(await own.sides()).includes("0"));
    for (let crossing = 1; crossing <= 6; crossing++) {
      await own.slide("crossing", crossing);
      assert.deepEqual(await own.failing(), []);
    }
  }
  await at("jones").choose("3_1");
  await becomes(at("jones").sides, ["−1", "−1", "−1.732i", "−1.732i"]);
});

lessonTest("seifert", "the loops that are drawn link as the matrix says", async (at) => {
  const loops = at("push-offs");
  for (const [link, size] of [
    ["5_2", 2],
    ["3_1", 2],
    ["4_1", 3],
  ]) {
    await loops.choose(link);
    for (let entry = 0; entry < size * size; entry++) {
      await loops.slide("j", 1 + Math.floor(entry / size));
      await loops.slide("k", 1 + (entry % size));
      await becomes(loops.facts("linking"), await loops.facts("entry")());
    }
  }
});

lessonTest("seifert", "(27) is not claimed when D = 0, and the examples", async (at) => {
  assert.deepEqual(await at("sees-more").values(), ["i√3", "−i√3", "3"]);
  assert.deepEqual(await at("sees-less").facts("apart")(), ["agree for every N"]);
  await at("special").choose("8^4_3");
  await becomes(text(at("special-formula").box, ".notice"), /D = 0.*does not apply/);
});

lessonTest("operations", "each opens on a value that changes", async (at) => {
  assert.deepEqual(await at("mirrored").values(), ["i√2", "−i√2"]);
  assert.deepEqual(await at("reversed").values(), ["i√2", "−i√2"]);
  assert.deepEqual(await at("union").values(), ["i√2", "−i√3", "6"]);
  assert.deepEqual(await at("sum").values(), ["i√2", "−i√3", "√6"]);
  const gauss = (own) => own.subject.gauss;
  const pictures = await at("mutants").box.locator("pk-diagram").all();
  const codes = await Promise.all(pictures.map((own) => own.evaluate(gauss)));
  const { identify, parseLink } = await import("../../dist/index.js");
  const nameOf = async (code) => (await identify(await parseLink(code))).matches[0][0].name;
  assert.deepEqual(await Promise.all(codes.map(nameOf)), ["11n_34", "11n_42"]);
  assert.equal(await at("mutants").box.locator('.ring[d^="M"]').count(), 2);
  assert.equal(await at("sum").box.locator('.ring[d^="M"]').count(), 1);
});

lessonTest("appendix", "the counts in its text are those computed", async (at) => {
  const { box, press } = at("appendix");
  const buttons = () => box.locator(".choice button").allTextContents();
  await becomes(buttons, ["All 123", "105 agree", "3 differ in writhe", "15 differ in value"]);
  await press("Show all");
  await becomes(() => box.locator(".rows li:has(.strand)").count(), 123);
  await press("15 differ in value");
  await becomes(() => box.locator(".remark", { hasText: "none would meet (30)" }).count(), 15);
  assert.equal(await box.locator(".remark", { hasText: "None has the printed writhe" }).count(), 8);
});

lessonTest("mirror", "only I(7) tells 10_71 from its mirror image", async (at) => {
  assert.deepEqual(await at("trefoil-verdicts").facts("verdict")(), Array(3).fill("differs"));
  assert.deepEqual(await at("hard-verdicts").facts("verdict")(), Array(3).fill("the same"));
  await becomes(at("hard-plot").values, ["i√7", "−i√7"]);
});
