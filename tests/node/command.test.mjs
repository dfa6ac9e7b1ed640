import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { test } from "node:test";

const run = (args, input) =>
  spawnSync(process.execPath, ["dist/cli.js", ...args], { input, encoding: "utf8" });
const determinants = (input, ...flags) =>
  JSON.parse(run(["eval", "-", "--n", "1", "--json", ...flags], input).stdout).map(
    (link) => link.determinant,
  );

test("eval prints a table, JSON or CSV", () => {
  assert.match(
    run(["eval", "3_1", "--n", "1..3"]).stdout,
    /determinant 3, signature -2, nullity 0\nN {2}I\(N\)\n1 {2}1\n2 {2}−1\n3 {2}−i√3\n$/,
  );
  assert.deepEqual(JSON.parse(run(["eval", "4_1", "--n", "10^18", "--json"]).stdout)[0].values, [
    { n: "1000000000000000000", norm: "5", eighths: 0, re: Math.sqrt(5), im: 0, exact: "√5" },
  ]);
  assert.equal(
    run(["eval", "-", "--n", "2", "--csv"], "+>1 -<2 +>3 -<1 +>2 -<3").stdout,
    `link,N,norm,eighths,re,im,exact\n"'+>1 -<2 +>3 -<1 +>2 -<3",2,1,4,-1,0,−1\n`,
  );
});

test("a bad line is reported by number, the rest go on, and the status says so", () => {
  const { stdout, stderr, status } = run(
    ["eval", "-", "--n", "3", "--csv"],
    "3_1\n\n# a remark\n3_9\n[[1,5,2,4],[3,1,4,6],[5,3,6,2]]\n",
  );
  assert.deepEqual([status, stdout.trim().split("\n").length], [1, 3]);
  assert.match(stderr, /^pottsknot: line 4: .*no 3_9/);
});

test("one link over several lines is told from a link on each line", () => {
  for (const [input, wanted] of [
    ["1 5 2 4\n3 1 4 6\n5 3 6 2\n", ["3"]],
    ["My knot\nPD[X[1,5,2,4],\nX[3,1,4,6],\nX[5,3,6,2]]", ["3"]],
    ["[\n[1,5,2,4],\n[3,1,4,6],\n[5,3,6,2]\n]", ["3"]],
    ["1 5 2 4\n3 1 4 6\n5 3 7 2\n", [undefined]],
    ["1,5,2,\n3,1,4,\n5,3,6,", [undefined]],
    ["3_1\n4_1", ["3", "5"]],
    ["3_1\n[[4,2,5,1],[8,6,1,5],[6,3,7,4],[2,7,3,8]]", ["3", "5"]],
    ["4 6 2\n4 6 8 2\n6 8 10 2 4", ["3", "5", "5"]],
    ["4 6 8 2\n4 6 8 2", ["5", "5"]],
    ["s1 s1 s1\ns1^5", ["3", "5"]],
    ["O1+U2+O3+U1+O2+U3+\nO1-U2-O3-U1-O2-U3-", ["3", "3"]],
    ["[[1,1,2,2]]\n[[3,3,4,4]]", ["1", "1"]],
    ["3_1\nnonsense", ["3", undefined]],
  ]) {
    assert.deepEqual(determinants(input), wanted, input);
  }
  assert.deepEqual(determinants("s1 s1 s1\ns1^5", "--one"), ["8"]);
  assert.deepEqual(determinants(Buffer.from("\ufeff5₂\r\nT(2,−3)\r\n", "utf16le")), ["7", "3"]);
});

test("svg draws, and mistakes in the command get status 2", () => {
  assert.match(
    run(["svg", "hopf", "--shading", "1", "--graph"]).stdout,
    /^<svg.*<title>hopf<\/title>.*class="edge/s,
  );
  for (const args of [
    ["evl"],
    ["eval"],
    ["eval", "3_1", "--n", "0"],
    ["svg", "3_1", "--shading", "2"],
    ["--prot", "1"],
  ])
    assert.equal(run(args).status, 2, args.join(" "));
  assert.match(run(["eval", "missing.txt"]).stderr, /no file missing\.txt/);
  assert.match(run(["--help"]).stdout, /pottsknot eval/);
});

test("with no command it serves the site, and nothing else, on loopback", async () => {
  const server = spawn(process.execPath, ["dist/cli.js", "--port", "0", "--no-open"]);
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec((await once(server.stdout, "data"))[0]);
    assert.match(await (await fetch(address)).text(), /<pk-explorer/);
    for (const asset of readdirSync("dist/assets")) {
      assert.equal((await fetch(`${address}assets/${asset}`)).status, 200, asset);
    }
    assert.equal((await fetch(`${address}..%2Fpackage.json`)).status, 404);
  } finally {
    server.kill();
  }
});
