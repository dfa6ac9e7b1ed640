// `npm run bench -- [--seed S] [--no-peers] [FILE.pd …]`: the wasm under Node beside FLINT and PARI.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { fail, python, run } from "../scripts/shell.mjs";
import { generate } from "./diagrams.mjs";
import { machine, median, round, table, time } from "./report.mjs";

const SINGLE = {
  2: 2n,
  3: 3n,
  12: 12n,
  "1,000,003": 1_000_003n,
  "10^18": 10n ** 18n,
  "2^63 − 25": 2n ** 63n - 25n,
};
/** The peers are dense, and would need hours beyond this many rows. */
const PEER_ROWS = 1100;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, "no-peers": { type: "boolean" } },
});
run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const interpreter = values["no-peers"] ? undefined : python("peers", ["python-flint", "cypari"]);

function ask(command, args, input) {
  // Some machines set these to work round old OpenBLAS builds, and they would slow FLINT.
  const { OPENBLAS_CORETYPE: _type, OPENBLAS_L2_SIZE: _size, ...env } = process.env;
  const { stdout, stderr, status } = spawnSync(command, args, {
    input,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return status === 0 ? JSON.parse(stdout) : fail(stderr);
}

function peer(name, matrix, wanted) {
  if (!interpreter || matrix.size > PEER_ROWS) return undefined;
  const result = ask(interpreter, ["benches/peers.py", name], JSON.stringify(matrix));
  return result.answer === wanted
    ? result
    : fail(`${name} gives ${result.answer}, and pottsknot ${wanted}.`);
}

const diagrams = positionals.length
  ? positionals.map((file) => [
      basename(file).replace(/-?\d*\.pd$/, ""),
      readFileSync(resolve(process.env.INIT_CWD ?? ".", file), "utf8"),
    ])
  : ["random", "alternating", "woven"].flatMap((family) =>
      [100, 1000, 10_000].map((count) => [family, generate(family, count, Number(values.seed))]),
    );
const results = diagrams.map(([family, code]) => {
  const own = ask(
    process.execPath,
    ["benches/measure.mjs", ...Object.values(SINGLE).map(String)],
    code,
  );
  return {
    family,
    ...own,
    flint: peer("flint", own.matrix, own.matrix.determinant),
    pari: peer("pari", own.matrix, own.matrix.eta),
  };
});

machine();
const cost = (result) => (result ? `${time(result.ms)}, ${round(result.megabytes)} MB` : "–");
table(
  [
    "Diagram",
    "Crossings",
    "Whole job",
    "First run",
    "Peak memory",
    "FLINT determinant",
    "FLINT ÷ whole job",
    "PARI signature",
  ],
  results.map(({ family, crossings, whole, megabytes, flint, pari }) => [
    family,
    crossings,
    time(whole.median),
    time(whole.first),
    `${round(megabytes)} MB`,
    cost(flint),
    flint ? round(flint.ms / whole.median) : "–",
    cost(pari),
  ]),
);
const steps = results.flatMap((small) =>
  results
    .filter(
      (large) =>
        large.family === small.family && small.crossings > 500 && large.crossings > small.crossings,
    )
    .map((large) => [small, large]),
);
table(
  ["One value", ...Object.keys(SINGLE).map((n) => `N = ${n}`)],
  steps.map(([small, large]) => [
    `${small.family}, ${small.crossings} → ${large.crossings}`,
    ...Object.values(SINGLE).map(
      (n) =>
        `${round(small.single[n])} → ${time(large.single[n])} (×${round(large.single[n] / small.single[n])})`,
    ),
  ]),
);

const { catalogue, parseLink } = await import("pottsknot");
async function repeated(count, work) {
  const times = [];
  while (times.length < count) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return time(median(times));
}
const each = (texts, work) => async () => {
  for (const text of texts) {
    const link = await parseLink(text);
    work(link);
    link.free();
  }
};
const [names, codes] = [(await catalogue()).map(({ name }) => name), []];
await each(names, (link) => codes.push(link.toPd()))();
table(
  ["Job", "Time"],
  [
    [
      "8_18, N = 1…100,000, as JavaScript objects",
      await repeated(
        7,
        each(["8_18"], (link) => link.series(1, 100_000)),
      ),
    ],
    [
      `${codes.length} table entries from their PD codes, N = 1…12`,
      await repeated(
        3,
        each(codes, (link) => link.series(1, 12)),
      ),
    ],
    [
      "The same from their names",
      await repeated(
        3,
        each(names, (link) => link.series(1, 12)),
      ),
    ],
    [
      "3_1 at N = 3,037,000,493 × 3,037,000,453, factoring included",
      await repeated(
        7,
        each(["3_1"], (link) => link.invariant(3_037_000_493n * 3_037_000_453n)),
      ),
    ],
    [
      "Jones polynomial, alternating, 50 crossings",
      await repeated(
        5,
        each([generate("alternating", 50)], (link) => link.jones()),
      ),
    ],
    [
      "Jones polynomial, woven, 50 crossings",
      await repeated(
        5,
        each([generate("woven", 50)], (link) => link.jones()),
      ),
    ],
    [
      "Homology, alternating, 1,000 crossings",
      await repeated(
        3,
        each([generate("alternating", 1000)], (link) => link.homology()),
      ),
    ],
  ],
);
