import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../support/browser.mjs";
import { becomes, pageTest, search, text } from "../support/page.mjs";
import { copyOfProject } from "../support/project.mjs";

function build(project) {
  execFileSync(process.execPath, ["scripts/build.mjs", "--site-only"], { cwd: project });
  return readdirSync(join(project, "dist/assets"));
}

/** The number of versions stored, once a service worker is in charge and none is installing. */
const versionsStored = (page) => () =>
  page.evaluate(async () => {
    const { installing, waiting } = await navigator.serviceWorker.ready;
    const isSettled = navigator.serviceWorker.controller && !installing && !waiting;
    return isSettled ? (await caches.keys()).length : 0;
  });

pageTest(
  "the site works offline after one visit, and takes an update",
  async (page) => {
    const project = copyOfProject();
    const oldAssets = build(project);
    const site = await serve({ folder: join(project, "dist"), base: "/course/knots/" });
    try {
      await page.goto(site.url);
      await becomes(versionsStored(page), 1);

      // The update changes the first script, and a part that no page has asked for yet.
      appendFileSync(join(project, "www/explorer/main.ts"), 'document.body.id = "newer";');
      appendFileSync(join(project, "www/lessons/course.ts"), 'document.body.lang = "newer";');
      const newAssets = build(project);
      const gone = oldAssets.filter((asset) => !newAssets.includes(asset));
      assert.ok(gone.some((asset) => asset.startsWith("course-")));

      await page.reload();
      await page.locator("body#newer").waitFor();
      await becomes(versionsStored(page), 2);

      site.close();
      await page.reload();
      await search(page, "mirror(12a_100)");
      await becomes(text(page, "body#newer .matches"), /12a₁₀₀/);
      await page.getByRole("link", { name: "Lessons" }).click();
      await page.locator("body[lang=newer]").waitFor();
    } finally {
      site.close();
      rmSync(project, { recursive: true });
    }
  },
  { serviceWorkers: "allow" },
);
