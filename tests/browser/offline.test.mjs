import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { serve } from "../support/browser.mjs";
import { becomes, pageTest, press, search, text, value } from "../support/page.mjs";
import { copyOfProject } from "../support/project.mjs";

const WITH_WORKER = { serviceWorkers: "allow" };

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
      await page.goto(`${site.url}#link=4_1&space=seifert`);
      await page.locator("pk-solid[data-lifted]").waitFor();
    } finally {
      site.close();
      rmSync(project, { recursive: true });
    }
  },
  WITH_WORKER,
);

pageTest(
  "an open tab outlives several updates, and its version goes once it is closed",
  async (page, context) => {
    const site = await serve();
    const script = readFileSync("dist/sw.js", "utf8");
    const part = `assets/${readdirSync("dist/assets").find((file) => file.startsWith("help-"))}`;
    const newer = await context.newPage();
    /** A version that no longer has the part which the first tab is yet to ask for. */
    const deploy = async (version) => {
      site.pages[`/${part}`] = { status: 404, body: "" };
      site.pages["/sw.js"] = script
        .replace(/VERSION = "\w+"/, `VERSION = "${version}"`)
        .replace(`"${part}",`, "");
      await newer.goto("about:blank");
      await newer.goto(`${site.url}#link=4_1`);
      await newer.evaluate(async () => (await navigator.serviceWorker.ready).update());
      const isActive = async (name) =>
        (await navigator.serviceWorker.ready).active.state === "activated" &&
        (await caches.keys()).some((own) => own.endsWith(name));
      await becomes(() => newer.evaluate(isActive, version), true);
    };
    try {
      await page.goto(`${site.url}#link=3_1`);
      await becomes(versionsStored(page), 1);
      for (const [index, version] of ["second", "third", "fourth"].entries()) {
        await deploy(version);
        await becomes(versionsStored(newer), index + 2);
      }
      await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
      await press(page, "Help");
      await page.locator("pk-help dl").first().waitFor();

      await page.close();
      await deploy("fifth");
      await becomes(versionsStored(newer), 2);
    } finally {
      site.close();
    }
  },
  WITH_WORKER,
);

pageTest(
  "a server's error gives way to the stored page, and a slow page is not cut off",
  async (page) => {
    const files = await serve();
    let trouble;
    const server = createServer(async (request, response) => {
      const answer = await fetch(files.origin + request.url);
      const body = Buffer.from(await answer.arrayBuffer());
      const isPage = request.url === "/";
      const status = isPage && trouble === "error" ? 503 : answer.status;
      response.writeHead(status, { "content-type": answer.headers.get("content-type") ?? "" });
      if (status === 503) return response.end("Down");
      if (!isPage || trouble !== "slow") return response.end(body);
      response.write(body.subarray(0, 40));
      // Longer than the service worker's patience.
      setTimeout(() => response.end(body.subarray(40)), 5000);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/#link=3_1`);
      await becomes(versionsStored(page), 1);
      for (trouble of ["error", "slow"]) {
        await page.reload();
        await becomes(value(page), "−i√3");
      }
    } finally {
      server.close();
      server.closeAllConnections();
      files.close();
    }
  },
  WITH_WORKER,
);
