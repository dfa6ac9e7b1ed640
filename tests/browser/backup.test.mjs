import { readFileSync } from "node:fs";
import {
  becomes,
  counts,
  downloaded,
  explore,
  pageTest,
  press,
  search,
  text,
} from "../support/page.mjs";

const names = (page) => () =>
  page.locator(".cards .name").evaluateAll((all) => all.map((own) => own.value));

async function restore(page, buffer) {
  await press(page, "Files");
  const file = { name: "drawings.json", mimeType: "application/json", buffer };
  await page.locator("dialog input[type=file]").setInputFiles(file);
}

pageTest("the first edit asks for persistence, and Files says what is true", async (page) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
    navigator.storage.persisted = async () => window.asked > 0;
  });
  await explore(page, "#link=5_1");
  await press(page, "Files");
  await becomes(text(page, ".keeping"), /may clear them/);
  await press(page, "Close");
  await page.locator(".pictures .crossing").first().click();
  await becomes(() => page.evaluate(() => asked), 1);
  await press(page, "Files");
  await becomes(text(page, ".keeping"), /agreed to keep them/);
});

pageTest("all drawings are saved in one file, and restored without doubles", async (page) => {
  await explore(page, "#link=5_1");
  await press(page, "Mirror");
  await becomes(counts(page), /writhe −5/);
  await search(page, "7_1");
  await becomes(counts(page), /^7/);
  await press(page, "Mirror");
  await becomes(counts(page), /writhe −7/);
  await press(page, "Files");
  await page.locator(".cards .name").first().fill("<b>Seven</b>");
  await page.keyboard.press("Tab");
  const before = await names(page)();
  const file = await downloaded(page, "Save all drawings");
  await press(page, "Close");

  await page.evaluate(() => localStorage.clear());
  await restore(page, file);
  await becomes(text(page, ".notice"), "Drawings restored to Files: 2. Here already: 0.");
  await restore(page, file);
  await becomes(text(page, ".notice"), "Drawings restored to Files: 0. Here already: 2.");
  await restore(page, file.subarray(0, 200));
  await becomes(text(page, "[role=alert]"), /^drawings.json: This file of drawings is damaged/);
  await press(page, "Files");
  await becomes(names(page), before);
});

pageTest("version 1 of that file opens", async (page) => {
  await explore(page, "#link=4_1");
  await restore(page, readFileSync("tests/fixtures/drawings-v1.json"));
  await becomes(text(page, ".notice"), /restored to Files: 1/);
  await press(page, "Files");
  await press(page, "Open A triangle");
  await becomes(counts(page), /^0 crossings/);
});
