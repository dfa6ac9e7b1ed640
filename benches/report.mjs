// Printing results as Markdown, ready for docs/performance.md.
import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";

export function quantile(values, part) {
  return values.toSorted((a, b) => a - b)[Math.round(part * (values.length - 1))];
}

export const median = (values) => quantile(values, 0.5);

/** Two significant digits, or three from 100 up. */
export const round = (value) => Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en");

export const time = (ms) => (ms < 1000 ? `${round(ms)} ms` : `${round(ms / 1000)} s`);

/** How long `work` takes, in ms. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Prints rows, each an object from a column's heading to its cell. */
export function table(rows) {
  if (rows.length === 0) return;
  const headings = Object.keys(rows[0]);
  const rule = headings.map(() => "---");
  for (const cells of [headings, rule, ...rows.map(Object.values)]) {
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}

function processorTicks() {
  const fields = readFileSync("/proc/stat", "utf8").split(/\s+/).map(Number);
  const [_name, user, nice, system, _idle, _wait, _hard, _soft, stolen] = fields;
  return { used: user + nice + system, stolen };
}

/** Returns a function that says how much processor time a Linux guest's host has kept back. */
export function watchSteal() {
  if (!existsSync("/proc/stat")) return () => "–";
  const before = processorTicks();
  return () => {
    const after = processorTicks();
    const stolen = after.stolen - before.stolen;
    const wanted = stolen + after.used - before.used;
    return `${((100 * stolen) / wanted).toFixed(1)}%`;
  };
}

export function machine(...more) {
  const facts = [`${cpus().length} × ${cpus()[0].model}`, `Node ${process.version}`, ...more];
  console.log(`${facts.join(", ")}\n`);
}
