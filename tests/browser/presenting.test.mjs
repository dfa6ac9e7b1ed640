import assert from "node:assert/strict";
import { LESSONS, textOf, titleOf } from "../support/course.mjs";
import { becomes, explore, pageTest, press, site, text } from "../support/page.mjs";

/** The least size of a slide's running text, as a share of the screen's height. */
const SMALLEST_TYPE = 1 / 50;

const SLIDES = LESSONS.flatMap((lesson) =>
  [...textOf(lesson).matchAll(/^## (.*)/gm)].map(([, title]) => `${titleOf(lesson)}: ${title}`),
);

const current = (page) => () =>
  page.evaluate(() => {
    const slide = document.querySelector("[data-current]");
    return `${document.querySelector("h2").textContent}: ${slide?.dataset.step}`;
  });

/** What is wrong with the slide that is shown. */
function faults(smallest) {
  const slide = document.querySelector("[data-current]");
  const floor = document.querySelector("pk-presenter").getBoundingClientRect().top;
  const found = [];
  const figure = slide.querySelector("pk-figure");
  if (figure && !figure.querySelector("svg, math, table")) found.push("no figure yet");
  for (const part of slide.querySelectorAll("p, li, math, table, button, input, pk-diagram")) {
    const { top, bottom, left, right } = part.getBoundingClientRect();
    const column = (part.closest(".figure, .prose") ?? slide).getBoundingClientRect();
    const isOutside =
      top < 0 || bottom > floor || left < column.left - 2 || right > column.right + 2;
    if (part.checkVisibility() && isOutside) found.push(`clipped: ${part.textContent.trim()}`);
  }
  const size = Number.parseFloat(getComputedStyle(slide).fontSize) * slide.currentCSSZoom;
  if (size < smallest * innerHeight) found.push(`type of ${size} px`);
  return found;
}

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  pageTest(
    `the whole course is presented at ${width}×${height}, with nothing clipped`,
    async (page) => {
      const fits = async (slide) => {
        const found = async () => [slide, await page.evaluate(faults, SMALLEST_TYPE)];
        await becomes(found, [slide, []], 15);
      };
      await page.goto(`${site.url}#lesson=0`);
      await press(page, "Present");
      await becomes(current(page), /: Lessons$/);
      await fits("the list");

      for (const slide of SLIDES) {
        await page.keyboard.press("PageDown");
        await becomes(current(page), slide);
        await fits(slide);
        if (!slide.includes("Exercise")) continue;
        for (const summary of await page.locator("[data-current] summary").all()) {
          await summary.click();
        }
        await fits(slide);
      }
    },
    { viewport: { width, height }, reducedMotion: "reduce" },
  );
}

pageTest("stepping back lands on the step before, in the lesson before too", async (page) => {
  await page.goto(`${site.url}#lesson=matrix`);
  await press(page, "Present");
  const first = SLIDES.findIndex((slide) => slide.startsWith(titleOf("matrix")));
  await becomes(current(page), SLIDES[first]);
  for (const [key, offset] of [
    ["ArrowRight", 1],
    ["ArrowLeft", 0],
    ["PageUp", -1],
    ["PageUp", -2],
    ["PageDown", -1],
    ["PageDown", 0],
  ]) {
    await page.keyboard.press(key);
    await becomes(current(page), SLIDES[first + offset]);
  }
  await page.keyboard.press("Escape");
  await becomes(() => page.locator("section:visible").count(), 7);
});

pageTest("a clicker reveals the explorer's panels one by one", async (page) => {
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
  await becomes(text(page, "section:visible h3"), "Which weights?");
});
