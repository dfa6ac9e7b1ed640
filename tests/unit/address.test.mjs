// Plain addresses, such as #link=3_1&shading=1.
import assert from "node:assert/strict";
import { test } from "node:test";
import { blankDocument } from "../../www/lib/document.ts";
import { plainFragment, viewOf } from "../../www/state/address.ts";

function documentOf(link, view = {}) {
  const blank = blankDocument();
  return { ...blank, link, view: { ...blank.view, ...view } };
}

test("a plain address names only what is unusual, and gives the view back", () => {
  assert.equal(plainFragment(documentOf("3_1 # 4_1")), "#link=3_1%20%23%204_1");

  const document = documentOf("3_1", { shading: 1, plot: "polar" });
  const fragment = plainFragment(document);
  assert.equal(fragment, "#link=3_1&shading=1&plot=polar");
  assert.deepEqual(viewOf(new URLSearchParams(fragment.slice(1))), document.view);
});

test("there is no plain address for a document that one cannot hold", () => {
  const documents = [
    documentOf(null),
    documentOf("1".repeat(301)),
    documentOf("3_1", { log: false }),
    documentOf("3_1", { camera: [0, 0, 1, 1] }),
    documentOf("3_1", { compare: ["4_1"] }),
    { ...documentOf("3_1"), colours: [2] },
  ];
  for (const document of documents) assert.equal(plainFragment(document), undefined);
});

test("a wrong setting is refused by name", () => {
  assert.throws(() => viewOf(new URLSearchParams("from=-1")), /“from”/);
});
