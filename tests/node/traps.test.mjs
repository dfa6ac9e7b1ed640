import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";

/** 12 MB, in which the trefoil fits and a dense Seifert matrix of 1,900 rows does not. */
const LITTLE_MEMORY = "--wasm-max-mem-pages=192";

const PROGRAM = `
  import { isLinkError, parseLink } from "./dist/index.js";
  const outcome = (work) => {
    try {
      return String(work());
    } catch (error) {
      return isLinkError(error) ? error.message : "not a LinkError: " + error;
    }
  };
  const trefoil = await parseLink("3_1");
  const image = trefoil.mirror();
  const large = await parseLink("T(2,1901)");
  const outcomes = [outcome(() => large.seifertMatrix()), outcome(() => large.seifertMatrix())];
  const later = await parseLink("5_2");
  outcomes.push(outcome(() => trefoil.determinant()), outcome(() => image.determinant()));
  image.free();
  outcomes.push(outcome(() => later.determinant()));
  console.log(JSON.stringify(outcomes));
`;

test("running out of memory is a LinkError, and the library goes on", () => {
  const args = [LITTLE_MEMORY, "--input-type=module", "-e", PROGRAM];
  const [first, second, trefoil, image, later] = JSON.parse(execFileSync(process.execPath, args));
  assert.match(first, /^This ran out of memory/);
  assert.equal(second, first);
  assert.deepEqual([trefoil, later], ["3", "7"]);
  assert.match(image, /^This object was lost/);
});
