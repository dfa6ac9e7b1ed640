import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { torusRows } from "../support/curves.mjs";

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

const named = (input, ...flags) =>
  JSON.parse(run(["eval", "-", "--n", "1", "--json", ...flags], input).stdout).map(
    ({ name, determinant }) => `${name}=${determinant}`,
  );

test("a table is read as a spreadsheet saves it, and its names carry through", () => {
  const pd = "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]";
  for (const table of [
    `name,code,genus\r\nmine,"${pd}",1\r\nyours,4 6 8 2,1\r\n,,\r\n`,
    `\ufeffsep=;\nMy knots, 2024;;\n\nKnot;Größe;DT code\nmine;1,5;4 6 2\nyours;2,5;4,6,8,2`,
    `mine\t${pd}\nyours\tT(2,5)`,
    `name,pd\nmine,${pd}\nyours,"[[4,2,5,1],[8,6,1,5],\n[6,3,7,4],[2,7,3,8]]"`,
    "name,conway_notation\nmine,3\nyours,22",
    "name,dt,,,\nmine,4,6,2,\nyours,4,6,8,2",
    "| name | braid |\n|---|---|\n| mine | 1 1 1 |\n| yours | 1 -2 1 -2 |",
  ]) {
    assert.deepEqual(named(table), ["mine=3", "yours=5"], table);
  }
  const utf16 = Buffer.from("\ufeffname\tcode\nKleeblätter\t3₁\n", "utf16le");
  assert.deepEqual(named(utf16), ["Kleeblätter=3"]);
  assert.deepEqual(named("knot,crossings\n3_1,3\n5_2,5"), ["undefined=3", "undefined=7"]);
  assert.deepEqual(named("3_1,1 1 1,3\n4_1,1 -2 1 -2,5"), ["3_1=3", "4_1=5"]);
  assert.match(run(["eval", "-", "--n", "2", "--csv"], "name,dt\n=A1,4 6 2").stdout, /\n"'=A1",2,/);
});

test("a table's bad rows are reported by line and name, and a doubtful column is asked for", () => {
  const { stdout, stderr, status } = run(
    ["eval", "-", "--n", "1"],
    'name,note,dt\na,"two\nlines",4 6 2\nb,,4 6 8\nc,none,\nd,,4 6 8 2',
  );
  assert.deepEqual([status, stdout.match(/^\w: dt.*/gm)], [1, ["a: dt: 4 6 2", "d: dt: 4 6 8 2"]]);
  assert.match(stderr, /line 4 \(b\): .*Is 2 missing\?\n {2}Change 8 to 2: .*\n.*line 5 \(c\)/);

  const table = "name;dt;braid\nx;4 6 2;1 1 1 1 1\ny;4 6 8 2;1 1";
  const asked = run(["eval", "-"], table);
  assert.deepEqual([asked.status, asked.stdout], [2, ""]);
  assert.match(asked.stderr, /--column: .*“dt”, “braid”/);
  assert.deepEqual(named(table, "--column", "Braid"), ["x=5", "y=2"]);
  assert.deepEqual(named(table, "--column", "2"), ["x=3", "y=5"]);
  assert.match(run(["eval", "-", "--column", "pd"], table).stderr, /no column “pd”. It has “name”/);
});

test("a list may have a title or a heading, and commas of its own", () => {
  assert.deepEqual(determinants("My knots\n\n3_1\n4_1"), ["3", "5"]);
  assert.deepEqual(determinants("Conway symbol\n3\n22\n2 1 1 2"), ["3", "5", "13"]);
  assert.deepEqual(determinants("braid: 1,1,1\nbraid: 1,-2,1,-2"), ["3", "5"]);
  assert.deepEqual(determinants("3 1 4 6 2\n4 1 4 6 8 2"), ["3", "5"]);
  assert.deepEqual(determinants("trefiol\n3_1\n4_1"), [undefined, "3", "5"]);
});

test("a file of coordinates is one link, and a faulty one gives no value", () => {
  const vect = "VECT\n1 3 1\n-3\n1\n0.1 0.2 0.3\n1.5 2.5 -3.5\n-5.00478 1.2 3.3\n1 1 1 1";
  assert.deepEqual(determinants(vect), ["1"]);
  assert.deepEqual(determinants(`x,y,z\n${torusRows(2, 5, 90_000).replaceAll(" ", ",")}`), ["5"]);

  const { stdout, stderr, status } = run(["eval", "-"], vect.replace("2.5", "two"));
  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(stderr, /Line 6, column 5: A coordinate is a number/);
});

test("spaces part values of N, as PowerShell makes them of commas", () => {
  const ns = (list) =>
    JSON.parse(run(["eval", "3_1", "--n", list, "--json"]).stdout)[0].values.map(({ n }) => n);
  assert.deepEqual(ns("2 3 5..6 2^3 - 1"), ["2", "3", "5", "6", "7"]);
  assert.deepEqual(ns("1 000 003"), ["1000003"]);
  assert.match(run(["eval", "3_1", "--n", "2 100"]).stderr, /one number or several/);
});

test("a missing file is reported as one, and a link that looks like a path is read", () => {
  for (const path of [
    "C:\\knots\\3_1",
    ".\\knots (2).csv",
    "knots\\list",
    "a/b",
    "Knöten 1.xlsx",
  ]) {
    assert.equal(run(["eval", path]).stderr, `pottsknot: There is no file ${path}.\n`);
  }
  for (const link of ["7/3", "K(1/3;1/3;1/2)", "\\sigma_1^3", "KnotInfo.K3a1", "3.1"]) {
    assert.equal(run(["eval", link]).status, 0, link);
  }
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

test("a guess at a file's encoding is announced, and can be overruled", () => {
  const cyrillic = Buffer.from("name,dt\n\xd3\xe7\xe5\xeb,4 6 2\n", "latin1");
  const guessed = run(["eval", "-", "--n", "1", "--json"], cyrillic);
  assert.match(guessed.stderr, /read as Windows-1252.*--encoding/);

  const told = run(["eval", "-", "--n", "1", "--json", "--encoding", "windows-1251"], cyrillic);
  assert.equal(JSON.parse(told.stdout)[0].name, "Узел");
  assert.equal(told.stderr, "");
  assert.equal(run(["eval", "-", "--encoding", "klingon"], cyrillic).status, 2);
});

test("a table copied from a chat or a terminal is read, and one without rows is refused", () => {
  const copied = "```csv\n\x1b[1mname,dt\x1b[0m\ntrefoil,4 6 2\n```\n";
  assert.deepEqual(determinants(copied), ["3"]);

  const { stderr, status } = run(["eval", "-"], "name,dt code\n");
  assert.match(stderr, /a header and no rows/);
  assert.equal(status, 1);
});

test("--excel adds a byte-order mark, and --csv has none", () => {
  const csv = run(["eval", "3_1", "--csv"]).stdout;
  assert.ok(csv.startsWith("link,N"));
  assert.equal(run(["eval", "3_1", "--excel"]).stdout, `\ufeff${csv}`);
});

test("JSON that is printed link by link is what it would be whole", () => {
  for (const input of ["", "3_1", "3_1\nnonsense\n4_1\n"]) {
    const { stdout } = run(["eval", "-", "--lines", "--json"], input);
    assert.equal(stdout, `${JSON.stringify(JSON.parse(stdout), null, 2)}\n`);
  }
});

for (const format of [[], ["--csv"], ["--json"]]) {
  test(`eval ${format} stops once its reader has gone`, async () => {
    const child = spawn(process.execPath, ["dist/cli.js", "eval", "-", "--lines", ...format]);
    // The last line would be refused aloud, if it were ever reached.
    child.stdin.end(`${"T(5,8)\n".repeat(5000)}nonsense\n`);
    let complaints = "";
    child.stderr.on("data", (data) => {
      complaints += data;
    });
    await once(child.stdout, "data");
    child.stdout.destroy();
    assert.deepEqual([await once(child, "close"), complaints], [[0, null], ""]);
  });
}
