import assert from "node:assert/strict";
import { LESSONS, study } from "../support/course.mjs";
import {
  assertAccessible,
  becomes,
  boxOf,
  centreOf,
  counts,
  explore,
  pageTest,
  press,
  search,
  site,
  text,
  value,
} from "../support/page.mjs";

/** A fact as each of the two shadings shows it. */
const facts = (page, name) => page.locator(`pk-shading [data-fact=${name}]`).allTextContents();
const formulas = (page) => () =>
  page.locator(".formula [data-latex]").evaluateAll((all) => all.map((own) => own.dataset.latex));

/** The height of the window that `pageTest` opens. */
const WINDOW_HEIGHT = 768;

const isInView = (box) => box.y + box.height <= WINDOW_HEIGHT;
const area = (box) => box.width * box.height;

pageTest("opens on a finished example, all of it in view", async (page) => {
  await explore(page);
  await becomes(value(page), "−i√3");
  assert.deepEqual(
    [await facts(page, "zeta"), await facts(page, "eta")],
    [
      ["0", "3"],
      ["−2", "1"],
    ],
  );
  for (const link of ["3_1", "8_17", "8_1"]) {
    await search(page, link);
    await becomes(counts(page), new RegExp(`^${link[0]} crossings`));
    const parts = await page.locator("pk-diagram, .matrix, .formula, pk-chart, .readout").all();
    const boxes = await Promise.all(parts.map((part) => boxOf(part)));
    const [mainDiagram] = boxes;
    assert.equal(boxes.length, 9, link);
    assert.ok(boxes.every(isInView), link);
    assert.ok(
      boxes.every((box) => area(box) <= area(mainDiagram)),
      link,
    );
  }
});

pageTest(
  "the gallery has the paper's 82 links, and 8²₁₅ has the formula of section 6",
  async (page) => {
    await explore(page);
    await press(page, "Gallery");
    await becomes(() => page.locator(".cards li").count(), 82);
    await press(page, "8²₁₅");
    const printed =
      String.raw`I_K(N) = \frac{1}{\sqrt{2}}e^{-\pi i/4}` +
      String.raw`(1 + e^{-7\pi i N/8} + e^{-3\pi i N/2} + e^{-15\pi i N/8})`;
    await becomes(formulas(page), [printed, printed]);
    await press(page, "Gallery");
    await page.getByLabel("Mirror images").check();
    await page.getByLabel("Orientation of L4a1").selectOption("L4a1{1}");
    await press(page, "4²₁");
    await becomes(counts(page), "4 crossings, 2 components, writhe −4");
  },
);

pageTest("the whole catalogue is searched as one types, and filtered", async (page) => {
  await explore(page);
  await press(page, "Gallery");
  await press(page, "Whole catalogue");
  await becomes(text(page, "pk-gallery [role=status]"), /17,153 with their orientations\.$/);
  await page.getByLabel("Any crossings").selectOption("11");
  await page.getByLabel("Any components").selectOption("1");
  await page.getByLabel("Alternating or not").selectOption("false");
  await page.getByLabel("Determinant").fill("1");
  await page.getByLabel("Search by name").pressSequentially("K11n34");
  await becomes(
    () => page.locator(".cards li a").evaluateAll((all) => all.map((a) => a.href)),
    ["https://knotinfo.org/diagram_display.php?11n_34"],
  );
  await page.locator(".cards .strand").waitFor();
});

pageTest("pointing at an entry, face or crossing lights its counterparts", async (page) => {
  await explore(page);
  const lit = (selector) => page.locator(`${selector}.lit`).count();
  const litParts = async () => ({
    entries: await lit("td"),
    faces: await lit(".pictures .face"),
    edges: await lit(".pictures .edge"),
  });
  await page.locator("td[data-entry]").nth(1).hover();
  assert.deepEqual(await litParts(), { entries: 2, faces: 2, edges: 1 });
  await page.locator(".pictures circle.vertex").first().hover();
  assert.deepEqual(await litParts(), { entries: 3, faces: 1, edges: 2 });
  await page.locator(".pictures .crossing").first().hover();
  assert.equal(await lit(".edge"), 3);
  assert.match(await text(page, ".pointed")(), /sign \+ in shading A \(type ū₊\).* right-handed/);
  await page.locator("pk-shading .symbol").nth(1).focus();
  assert.match(await page.getByRole("tooltip").textContent(), /type u₊/);
});

pageTest("shadings and graphs can be shown together and alone", async (page) => {
  await explore(page);
  await press(page, "Both");
  await becomes(() => page.locator(".pictures circle.vertex").count(), 5);
  await press(page, "Alone");
  await becomes(() => page.locator(".pictures .strand").count(), 0);
});

pageTest("the plot has its views, range, period and exact values", async (page) => {
  await explore(page, "#link=4_1");
  assert.match(await text(page, "pk-chart")(), /period 5/);
  const [tickX] = await centreOf(page.locator("pk-chart text", { hasText: /^10$/ }));
  const [, chartY] = await centreOf(page.locator("pk-chart"));
  await page.mouse.move(tickX, chartY);
  await becomes(value(page), "√5");
  await page.getByLabel("Any single N").fill("2^63-1");
  await becomes(value(page), "−1");
  await page.getByLabel("Any single N").fill("2^63");
  await becomes(text(page, ".readout output"), /from 1 to 2\^63 − 1/);
  for (const [mode, words] of [
    ["Modulus, phase", /Phase/],
    ["Plane", /radius 1/],
  ]) {
    await press(page, mode);
    await becomes(text(page, "pk-chart"), words);
  }
  await press(page, "Table");
  await press(page, "Fewer values of N");
  await becomes(() => page.locator(".values tbody tr").count(), 12);
  await page.getByLabel("Last N").fill("100001");
  await page.keyboard.press("Enter");
  await becomes(text(page, "pk-plot [role=alert]"), /100,000/);
});

pageTest(
  "a bad code is explained, the diagram stays, and the repair is only offered",
  async (page) => {
    await explore(page, "#link=5_2");
    await search(page, "[[1,5,2,4],\n[4,6,3,1],[5,3,6,2]]");
    await becomes(text(page, "[role=alert]"), /Line 2, column 2: Crossing 2 runs against/);
    assert.deepEqual(
      [await text(page, "mark")(), await counts(page)()],
      ["4,6,3,1", "5 crossings, writhe 5"],
    );
    await press(page, "Change [4,6,3,1] to [3,1,4,6]");
    await becomes(text(page, ".matches"), "is the right-handed trefoil, 3₁");
    await search(page, "4 6 2");
    await becomes(text(page, ".account"), /Read as a DT code.*does not fix chirality/);
    await press(page, "Mirror image");
    await becomes(value(page), "i√3");
    await search(page, "<img src=x onerror=alert(1)>");
    await becomes(text(page, "[role=alert]"), /Column/);
    assert.equal(await page.locator("img").count(), 0);
  },
);

pageTest(
  "the second panel has the classical invariants, twins, comparison and operations",
  async (page) => {
    await explore(page, "#link=6_2");
    await page.locator(".more summary").click();
    await becomes(
      () => page.locator("[data-fact=conway] [data-latex]").getAttribute("data-latex"),
      "1-z^{2}-z^{4}",
    );
    await becomes(text(page, "[data-fact=homology]"), "ℤ/11");
    await press(page, "Compare with another link");
    await press(page, "7₂");
    await page.getByLabel("A link to compare").fill("4_1");
    await press(page, "Add to the plot");
    await becomes(
      text(page, "[data-fact=verdicts]"),
      /^6₂ and 7₂ agree for every N\. 6₂ and 4₁ first differ at N = 3\./,
    );
    await becomes(() => page.locator("pk-chart .dots").count(), 6);
    await page.keyboard.press("Escape");
    await press(page, "Connected sum");
    await becomes(text(page, ".matches"), "is 3₁ # 6₂");
    await search(page, "conway knot");
    await becomes(counts(page), /^11 crossings/);
    await press(page, "Mutate");
    await becomes(
      text(page, ".matches"),
      /^is the (Conway|Kinoshita–Terasaka) knot, (mirror of )?11n(₃₄|₄₂)$/,
    );
  },
);

pageTest("a large diagram shows its numbers, and its layout can be cancelled", async (page) => {
  await explore(page);
  await search(page, "braid: (s1 s2^-1 s3 s4^-1 s5 s6^-1 s7 s8^-1 s9 s10^-1)^190");
  await page.locator(".pictures").getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "Draw this diagram" }).waitFor();
  const isShortened = (number) => /^\d{5}…\d{4} \(\d{3} digits\)$/.test(number);
  await becomes(async () => (await facts(page, "D")).map(isShortened), [true, true]);
  assert.equal(await page.locator("pk-sparsity").count(), 2);
  await becomes(text(page, ".formula"), /listed up to D = 1,000,000/);
  await search(page, "T(2,5001)");
  await becomes(text(page, ".pictures"), /the limit is 2,000 crossings/);
  await becomes(value(page), "i√3");
  await search(page, "T(200,201)");
  await becomes(text(page, "[role=alert]"), /the limit is 20,000/);
});

for (const { colorScheme, width, height } of [
  { colorScheme: "light", width: 1366, height: 768 },
  { colorScheme: "dark", width: 390, height: 844 },
]) {
  pageTest(
    `nothing serious for axe, and no sideways scrolling, ${colorScheme} at ${width} px`,
    async (page) => {
      for (const link of ["8_18", "T(5,9)"]) {
        await explore(page, `#link=${link}`);
        await assertAccessible(page);
      }
      await page.locator(".more summary").click();
      await press(page, "Table");
      await page.locator("[data-fact=jones] math").first().waitFor();
      await assertAccessible(page);
      for (const dialog of ["Gallery", "Map", "Files", "Share", "Embed", "Help"]) {
        await press(page, dialog);
        await page.locator("dialog :is(li, textarea, h3)").first().waitFor();
        await assertAccessible(page);
        await press(page, "Close");
      }
      await page.goto(`${site.url}#lesson=0`);
      await page.locator(".contents").waitFor();
      await assertAccessible(page);
      for (const lesson of LESSONS) {
        await study(page, lesson);
        await assertAccessible(page);
      }
    },
    { colorScheme, viewport: { width, height } },
  );
}
