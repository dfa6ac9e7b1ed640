import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { serve } from "../support/browser.mjs";
import {
  assertAccessible,
  becomes,
  explore,
  pageTest,
  press,
  search,
  text,
  value,
} from "../support/page.mjs";

// The host page and the package are on different origins, and the package is under a sub-path.
const [host, cdn] = [
  await serve({ folder: "none" }),
  await serve({ base: "/npm/pottsknot/dist/" }),
];
after(() => [host, cdn].map((server) => server.close()));
const script = `<script type="module" src="${cdn.url}element.js"></script>`;

async function show(page, body, headers = {}) {
  host.pages["/index.html"] = {
    body: `<!doctype html><html lang="en"><title>Host</title><main>${body}</main>`,
    headers,
  };
  await page.goto(host.url);
}

function withResolvers() {
  let resolve;
  const promise = new Promise((own) => {
    resolve = own;
  });
  return { promise, resolve };
}

pageTest("two lines are enough, and the host is left alone", async (page) => {
  await show(
    page,
    `${script}<button>Host</button><potts-knot link="3_1"></potts-knot>
    <div style="height:200vh"></div>`,
  );
  await becomes(value(page), "−i√3");
  await press(page, "B");
  await page.locator(".pictures").hover();
  await page.mouse.wheel(0, 50);
  await becomes(() => page.evaluate(() => scrollY), 50);
  const state = () => [
    location.hash,
    history.state,
    localStorage.length,
    document.adoptedStyleSheets.length,
    document.styleSheets.length,
  ];
  assert.deepEqual(await page.evaluate(state), ["", null, 0, 0, 0]);
  await assertAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await assertAccessible(page);
});

pageTest("attributes and properties match, and changes are announced", async (page) => {
  await show(page, `${script}<potts-knot link="3_1" editable></potts-knot>`);
  await becomes(value(page), "−i√3");
  await page.evaluate(() => {
    window.changes = [];
    document.addEventListener("change", ({ detail }) => changes.push(detail));
    Object.assign(document.querySelector("potts-knot"), {
      link: "5_1",
      shading: 1,
      n: "2..7",
      plot: "table",
      panels: "diagram graph plot",
    });
  });
  await becomes(
    () => page.locator(".values tbody th").allTextContents(),
    ["2", "3", "4", "5", "6", "7"],
  );
  await becomes(() => page.locator("circle.vertex").count(), 4);
  assert.deepEqual(
    [await page.locator("potts-knot").getAttribute("n"), await page.locator(".matrix").count()],
    ["2..7", 0],
  );
  await page.locator(".crossing").first().click();
  await becomes(
    () =>
      page.evaluate(() =>
        changes.map(({ crossings, writhe, shading }) => [crossings, writhe, shading]),
      ),
    [[5, 3, 1]],
  );
  await page.evaluate(() =>
    Object.assign(document.querySelector("potts-knot"), { link: changes[0].link }),
  );
  await becomes(value(page), "−i√3");
});

pageTest("a bad attribute is shown in its own element only, and can be mended", async (page) => {
  await show(
    page,
    `${script}<potts-knot link="3_9"></potts-knot>
    <potts-knot link="3_1" n="9..1"></potts-knot>
    <potts-knot link="4_1"></potts-knot>`,
  );
  await becomes(
    async () => (await page.getByRole("alert").allTextContents()).join(" | "),
    /no 3_9.* \| .*n="9\.\.1" should be a range/,
  );
  await becomes(value(page), "−1");
  await page
    .locator("potts-knot")
    .nth(1)
    .evaluate((element) => element.removeAttribute("n"));
  await becomes(value(page), "−i√3");
});

pageTest(
  "it follows the host's theme, and takes custom properties and parts",
  async (page) => {
    const css = `
      [data-night] { color: oklch(90% 0 0); background: #111 }
      potts-knot { --pk-strand-0: rgb(1,2,3) }
      potts-knot::part(title) { display: none }`;
    await show(page, `${script}<style>${css}</style><potts-knot link="3_1"></potts-knot>`);
    const style = (selector, name) => () =>
      page
        .locator(selector)
        .first()
        .evaluate((element, key) => getComputedStyle(element)[key], name);
    await becomes(style(".strand", "stroke"), "rgb(1, 2, 3)");
    assert.deepEqual(
      [await style(".card", "backgroundColor")(), await page.locator(".title").isVisible()],
      ["rgb(255, 255, 255)", false],
    );
    await page.evaluate(() => document.body.toggleAttribute("data-night"));
    await becomes(style(".card", "backgroundColor"), "rgb(27, 30, 36)");
    await page.evaluate(() =>
      Object.assign(document.querySelector("potts-knot"), { theme: "light" }),
    );
    await becomes(style(".card", "backgroundColor"), "rgb(255, 255, 255)");
  },
  { colorScheme: "dark" },
);

pageTest(
  "fifty elements share one worker and one of each build, and wake in view",
  async (page) => {
    cdn.requests.length = 0;
    await show(
      page,
      script +
        Array.from(
          { length: 50 },
          (_, k) =>
            `<potts-knot link="T(2,${2 * k + 13})" panels="diagram">
              <p style="height:300px">waiting</p>
            </potts-knot>`,
        ).join(""),
    );
    await page.locator(".strand").first().waitFor();
    assert.ok(await page.getByText("waiting").last().isVisible());
    for (const element of await page.locator("potts-knot").all()) {
      await element.scrollIntoViewIfNeeded();
      await element.locator(".strand").first().waitFor();
    }
    assert.deepEqual(
      [page.workers().length, cdn.requests.filter(({ path }) => path.endsWith(".wasm")).length],
      [1, 2],
    );
  },
);

pageTest("it survives re-insertion, and removed elements are collected", async (page) => {
  await show(page, `${script}<potts-knot link="3_1"></potts-knot>`);
  await becomes(value(page), "−i√3");
  await page.evaluate(async () => {
    const [main, first] = [document.querySelector("main"), document.querySelector("potts-knot")];
    first.remove();
    window.gone = [];
    for (let k = 0; k < 12; k++) {
      const element = Object.assign(document.createElement("potts-knot"), {
        link: "6_2",
        editable: true,
      });
      main.append(element);
      while (!element.shadowRoot.querySelector(".strand")) await new Promise(requestAnimationFrame);
      element.remove();
      gone.push(new WeakRef(element));
    }
    main.append(first);
  });
  await press(page, "B");
  await becomes(() => page.locator(".shaded").count(), 2);
  await becomes(
    () =>
      page
        .requestGC()
        .then(() => page.evaluate(() => gone.filter((reference) => reference.deref()).length)),
    0,
  );
});

for (const workers of [true, false]) {
  pageTest(
    `the documented Content-Security-Policy is enough, ${workers ? "with" : "without"} workers`,
    async (page) => {
      const policy = /^default-src 'none'.*$/m
        .exec(readFileSync("docs/embedding.md", "utf8"))[0]
        .replaceAll("https://example.org", cdn.origin);
      await show(page, `${script}<potts-knot link="T(3,20)"></potts-knot>`, {
        "content-security-policy": workers ? policy : policy.replace(/worker-src[^;]*/, ""),
      });
      await becomes(value(page), "−i√3");
      await page.locator(".strand").first().waitFor();
      if (workers) assert.equal(page.workers().length, 1);
    },
    { allowed: workers ? undefined : /worker/i },
  );
}

pageTest("the Embed button's snippets show the explorer's view", async (page) => {
  await explore(page, "#link=7_1&shading=1&to=9&plot=table");
  await page.locator(".pictures .crossing").first().click();
  await becomes(text(page, ".counts"), /writhe 5/);
  await press(page, "Embed");
  const snippet = () => page.getByLabel("Snippet", { exact: true }).inputValue();
  const element = await snippet();
  await press(page, "Iframe");
  await show(page, element + (await snippet()));
  for (const frame of [page, page.frameLocator("iframe")]) {
    await page.locator(frame === page ? "potts-knot" : "iframe").scrollIntoViewIfNeeded();
    await becomes(
      async () => [
        await frame.locator(".values tbody tr").count(),
        await frame.locator(".shaded").count(),
        await frame.locator(".values .exact").nth(4).getAttribute("data-value"),
      ],
      [9, 2, "−√5"],
    );
  }
});

pageTest("child content shows until the figure is ready, and is then replaced", async (page) => {
  const { promise: isReleased, resolve: release } = withResolvers();
  await page.route("**/*.wasm", async (route) => {
    await isReleased;
    await route.continue();
  });
  const wasmRequested = page.waitForRequest("**/*.wasm");
  await show(page, `${script}<potts-knot link="3_1"><p>A trefoil</p></potts-knot>`);
  await wasmRequested;
  // The element has a shadow root by now, so only its slot can be showing the child.
  assert.ok(await page.locator("potts-knot").evaluate((element) => element.shadowRoot !== null));
  assert.ok(await page.getByText("A trefoil").isVisible());

  release();
  await becomes(value(page), "−i√3");
  assert.ok(await page.getByText("A trefoil").isHidden());
});

pageTest("the one-file copy runs from disk with no network", async (page, context) => {
  await context.setOffline(true);
  await page.goto(pathToFileURL(resolve("dist/pottsknot.html")).href);
  await search(page, "mirror(13n_4587)");
  await becomes(text(page, ".matches"), /mirror of 13n₄₅₈₇/);
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("link", { name: "Duality" }).click();
  await becomes(() => page.locator("[data-holds=true]").count(), 2);
  await page.evaluate(() => location.assign("#link=3_1&space=seifert"));
  await page.locator("pk-solid[data-lifted]").waitFor();
  await page.getByText("Third-party notices", { exact: true }).click();
  assert.match(await page.locator(".notices pre").innerText(), /amd \S+ \(BSD-3-Clause\)/);
});

pageTest("it has the panels for conclusions, colourings and the map", async (page) => {
  await show(
    page,
    `${script}<potts-knot link="4_1" panels="conclusions colourings map"></potts-knot>`,
  );
  await becomes(text(page, "[part~=conclusions] [data-claim=knotted]"), /^It is knotted/);
  await press(page, "N = 5");
  await becomes(text(page, "[part~=colourings] [data-fact=colourings]"), /^25 colourings/);
  await becomes(text(page, "[part~=map] li"), /^I\(5\) = /);
  await assertAccessible(page);
});
