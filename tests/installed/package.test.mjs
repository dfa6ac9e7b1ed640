// The package as its users get it.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { project, sh, tarball, withServer } from "../support/installed.mjs";
import { becomes, pageTest, text, value } from "../support/page.mjs";

const packed = project("packed", tarball, "react", "@types/react");

for (const [name, install] of [
  ["npm pack", () => packed],
  ["a git URL", () => project("git", `git+${pathToFileURL(resolve("."))}`)],
]) {
  pageTest(`installed from ${name}, it imports, evaluates and serves`, async (page) => {
    const folder = install();
    const script =
      'import { parseLink } from "pottsknot"; import "pottsknot/element"; ' +
      'console.log((await parseLink("12n_242")).signature())';
    assert.equal(sh(folder, "node", "--input-type=module", "-e", script).trim(), "-8");
    assert.match(sh(folder, "npx", "pottsknot", "eval", "3_1", "--n", "3"), /−i√3/);
    assert.match(sh(folder, "npx", "pottsknot", "--version"), /^\d+\.\d+\.\d+/);
    const notices = join(folder, "node_modules/pottsknot/dist/THIRD-PARTY-NOTICES.txt");
    assert.match(readFileSync(notices, "utf8"), /KnotInfo/);

    await withServer(folder, ["npx", "pottsknot", "--port", "0", "--no-open"], async (address) => {
      await page.goto(`${address}#link=3_1&space=seifert`);
      await becomes(value(page), "−i√3");
      await becomes(text(page, "pk-space .hint"), /genus 1/);
      await page.goto(`${address}embed.html#figure=walk`);
      await page.locator("[data-figure=walk] .plane").waitFor();
      assert.ok((await fetch(`${address}THIRD-PARTY-NOTICES.txt`)).ok);
    });
  });
}

test("publint finds nothing, and the types serve a strict user", () => {
  assert.match(sh(".", "npx", "publint", "run", tarball, "--strict"), /All good/);
  const source = `import { parseLink, type Value } from "pottsknot";
    import "pottsknot/element";
    import { PottsKnot } from "pottsknot/react";
    export const heard = <PottsKnot link="3_1" onChange={({ writhe }) => writhe.toFixed()} />;
    // @ts-expect-error: a change has no such field
    export const misheard = <PottsKnot onChange={({ colour }) => colour} />;
    export const value: Value = (await parseLink("3_1")).invariant(3n);
    document
      .createElement("potts-knot")
      .addEventListener("change", (event) => event.detail.writhe.toFixed());
    // @ts-expect-error: there are two shadings
    (await parseLink("3_1")).shading(2);`;
  writeFileSync(join(packed, "use.tsx"), source);
  assert.equal(
    sh(
      packed,
      resolve("node_modules/.bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "--jsx",
      "react-jsx",
      "use.tsx",
    ),
    "",
  );
});
