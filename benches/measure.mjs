// One diagram, measured in a process of its own. Reads a PD code on standard input, takes values of
// N as arguments, and prints JSON.
import { readFileSync } from "node:fs";
import * as library from "pottsknot";
import { perform, wholeJob } from "./jobs.mjs";
import { median, timed } from "./report.mjs";

const LEAST_RUNS = 3;
const MOST_RUNS = 25;
const ENOUGH_MS = 1500;

const code = readFileSync(0, "utf8");

/** The first time and the median time of `ask` on a freshly parsed link, parsing included. */
async function measure(ask) {
  const deadline = performance.now() + ENOUGH_MS;
  const times = [];
  while (times.length < LEAST_RUNS || (times.length < MOST_RUNS && performance.now() < deadline)) {
    times.push(await timed(() => perform(library, { texts: [code], ask })));
  }
  return { first: times[0], median: median(times.slice(1)) };
}

/** The smaller Goeritz matrix, with our answers, for the peers. */
function smallerMatrix(link) {
  const [a, b] = [link.shading(0), link.shading(1)];
  const { spins, entries, eta, determinant } = a.spins <= b.spins ? a : b;
  return { size: spins - 1, entries: [...entries], eta, determinant: determinant.toString(16) };
}

await library.parseLink("[]");
const whole = await measure(wholeJob);
const megabytes = process.resourceUsage().maxRSS / 1024;

const single = {};
for (const n of process.argv.slice(2)) {
  single[n] = (await measure((link) => link.invariant(BigInt(n)))).median;
}

const link = await library.parseLink(code);
const matrix = smallerMatrix(link);
console.log(JSON.stringify({ crossings: link.crossings, whole, megabytes, single, matrix }));
