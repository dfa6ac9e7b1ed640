// The course, as its texts have it, and ways to open and handle it.
import { readFileSync } from "node:fs";
import { becomes, site } from "./page.mjs";

/** In the order of reading. */
export const LESSONS = `knots colourings spins matrix state-sum invariance duality chiral gauss
  formula skein seifert operations appendix mirror`.split(/\s+/);

export const textOf = (lesson) => readFileSync(`www/lessons/text/${lesson}.md`, "utf8");
export const titleOf = (lesson) => /^title: (.*)/m.exec(textOf(lesson))[1];
export const figuresOf = (lesson) =>
  [...textOf(lesson).matchAll(/^::figure (\S+)/gm)].map(([, name]) => name);

/** Opens a lesson, and waits for all its figures. */
export async function study(page, lesson, rest = "", address = lesson) {
  await page.goto(`${site.url}#lesson=${address}${rest}`);
  await page.getByRole("heading", { name: titleOf(lesson), exact: true, level: 2 }).waitFor();
  const drawn = page.locator("[data-figure]:has(> :nth-child(2))");
  await becomes(() => drawn.count(), figuresOf(lesson).length);
}

/** Ways to handle one figure. `facts` and `sides` give readers, for `becomes`. */
export function figure(page, name) {
  const box = page.locator(`[data-figure="${name}"]`);
  return {
    box,
    slide: (key, value) => box.locator(`input[name="${key}"]`).fill(String(value)),
    press: (label) => box.getByRole("button", { name: label, exact: true }).click(),
    facts: (key) => () => box.locator(`[data-fact="${key}"]`).allTextContents(),
    sides: () => box.locator("[data-side]").allTextContents(),
    values: () => box.locator(".exact").evaluateAll((all) => all.map((own) => own.dataset.value)),
    failing: () =>
      box
        .locator("[data-holds=false]")
        .evaluateAll((all) => all.map((own) => own.dataset.identity)),
    async choose(link) {
      await box.locator("input[name=link]").fill(link);
      await page.keyboard.press("Enter");
    },
  };
}
