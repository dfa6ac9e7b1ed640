// One diagram, measured in a process of its own. Reads a PD code on standard input and prints JSON.
import { readFileSync } from "node:fs";
import { parseLink } from "pottsknot";
import { median } from "./report.mjs";

const code = readFileSync(0, "utf8");

/** The first time and the median time of `work` on a freshly parsed link, parsing included. */
async function timed(work) {
  const times = [];
  for (
    const begun = performance.now();
    times.length < 3 || (times.length < 25 && performance.now() - begun < 1500);
  ) {
    const start = performance.now();
    const link = await parseLink(code);
    work(link);
    times.push(performance.now() - start);
    link.free();
  }
  return { first: times[0], median: median(times.slice(1)) };
}

await parseLink("[]");
const whole = await timed((link) => [
  link.determinant(),
  link.signature(),
  link.nullity(),
  link.series(1, 1000),
]);
const megabytes = process.resourceUsage().maxRSS / 1024;
const single = {};
for (const n of process.argv.slice(2))
  single[n] = (await timed((link) => link.invariant(BigInt(n)))).median;
const link = await parseLink(code);
const { spins, entries, eta, determinant } = [link.shading(0), link.shading(1)].sort(
  (a, b) => a.spins - b.spins,
)[0];
const matrix = {
  size: spins - 1,
  entries: [...entries],
  eta,
  determinant: determinant.toString(16),
};
console.log(JSON.stringify({ crossings: link.crossings, whole, megabytes, single, matrix }));
