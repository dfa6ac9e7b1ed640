import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const notices = readFileSync("dist/THIRD-PARTY-NOTICES.txt", "utf8");

test("the notices name what is bundled, with its terms, and no tool", () => {
  for (const part of ["lit-html", "amd", "d3-dsv", "temml", "three", "marked", "kurbo", "image"]) {
    assert.match(notices, new RegExp(`^${part} \\d\\S* \\(.+\\)$`, "m"));
  }
  for (const words of [
    "Redistributions in binary form",
    "GUST Font License",
    "database-knotinfo",
  ]) {
    assert.ok(notices.includes(words), words);
  }
  assert.doesNotMatch(notices, /^(typescript|playwright-core|proptest|syn) \d/m);
});

test("the crates' notices are those of the versions that are locked", () => {
  const lock = readFileSync("Cargo.lock", "utf8").replaceAll("\r\n", "\n");
  const crates = [
    ...readFileSync("pkg/notices.txt", "utf8").matchAll(/^(\S+) (\d+\.\d+\.\S+) \(/gm),
  ];
  assert.ok(crates.length > 30);
  for (const [, name, version] of crates) {
    assert.ok(lock.includes(`name = "${name}"\nversion = "${version}"`), `${name} ${version}`);
  }
});
