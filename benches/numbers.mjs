// `npm run bench -- [--seed S] [--no-peers] [FILE.pd …]`: the wasm beside FLINT and PARI.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { fail, fromCaller, python, run } from "../scripts/shell.mjs";
import { FAMILIES, generate } from "./diagrams.mjs";
import { assortedJobs, perform } from "./jobs.mjs";
import { machine, median, round, table, time, timed } from "./report.mjs";

const SINGLE_VALUES = [
  { label: "2", n: 2n },
  { label: "3", n: 3n },
  { label: "12", n: 12n },
  { label: "1,000,003", n: 1_000_003n },
  { label: "10^18", n: 10n ** 18n },
  { label: "2^63 − 25", n: 2n ** 63n - 25n },
];
/** The peers are dense, and would need hours beyond this many rows. */
const PEER_ROWS = 1100;
/** Growth is measured from diagrams at least this large, where start-up costs no longer show. */
const GROWTH_FROM = 500;
const RUNS = 5;

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, "no-peers": { type: "boolean" } },
});
run(process.execPath, ["scripts/build.mjs", "--site-only"]);
const interpreter = options["no-peers"] ? undefined : python("peers", ["python-flint", "cypari"]);

/** The JSON that a command prints for this input. */
function ask(command, args, input) {
  // Some machines set these to work round old OpenBLAS builds, and they would slow FLINT.
  const { OPENBLAS_CORETYPE: _type, OPENBLAS_L2_SIZE: _size, ...env } = process.env;
  const settings = { input, env, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { stdout, stderr, status } = spawnSync(command, args, settings);
  return status === 0 ? JSON.parse(stdout) : fail(stderr);
}

/** A peer's time and memory, if it is run. Its answer must be ours. */
function peer(name, matrix, ours) {
  if (!interpreter || matrix.size > PEER_ROWS) return undefined;
  const result = ask(interpreter, ["benches/peers.py", name], JSON.stringify(matrix));
  if (result.answer !== ours) fail(`${name} gives ${result.answer}, and pottsknot ${ours}.`);
  return result;
}

function diagrams() {
  if (files.length > 0) {
    return files.map((file) => ({
      family: basename(file).replace(/-?\d*\.pd$/, ""),
      code: readFileSync(fromCaller(file), "utf8"),
    }));
  }
  const seed = Number(options.seed);
  return FAMILIES.flatMap((family) =>
    [100, 1000, 10_000].map((crossings) => ({ family, code: generate(family, crossings, seed) })),
  );
}

function measure({ family, code }) {
  const ns = SINGLE_VALUES.map(({ n }) => String(n));
  const own = ask(process.execPath, ["benches/measure.mjs", ...ns], code);
  const flint = peer("flint", own.matrix, own.matrix.determinant);
  const pari = peer("pari", own.matrix, own.matrix.eta);
  return { family, ...own, flint, pari };
}

function wholeJobRow({ family, crossings, whole, megabytes, flint, pari }) {
  const cost = (result) => (result ? `${time(result.ms)}, ${round(result.megabytes)} MB` : "–");
  return {
    Diagram: family,
    Crossings: crossings,
    "Whole job": time(whole.median),
    "First run": time(whole.first),
    "Peak memory": `${round(megabytes)} MB`,
    "FLINT determinant": cost(flint),
    "FLINT ÷ whole job": flint ? round(flint.ms / whole.median) : "–",
    "PARI signature": cost(pari),
  };
}

function growthRow(small, large) {
  const row = { "One value": `${small.family}, ${small.crossings} → ${large.crossings}` };
  for (const { label, n } of SINGLE_VALUES) {
    const before = small.single[n];
    const after = large.single[n];
    row[`N = ${label}`] = `${round(before)} → ${time(after)} (×${round(after / before)})`;
  }
  return row;
}

function growthRows(results) {
  const largerThan = (small) =>
    results.filter(
      ({ family, crossings }) => family === small.family && crossings > small.crossings,
    );
  return results
    .filter(({ crossings }) => crossings > GROWTH_FROM)
    .flatMap((small) => largerThan(small).map((large) => growthRow(small, large)));
}

async function assortedRows() {
  const library = await import("pottsknot");
  const rows = [];
  for (const job of await assortedJobs(library)) {
    const times = [];
    while (times.length < RUNS) times.push(await timed(() => perform(library, job)));
    rows.push({ Job: job.label, Time: time(median(times)) });
  }
  return rows;
}

const results = diagrams().map(measure);
machine();
table(results.map(wholeJobRow));
table(growthRows(results));
table(await assortedRows());
