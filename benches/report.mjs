// Printing results as Markdown, ready for docs/performance.md.
import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";

export const quantile = (values, part) =>
  values.toSorted((a, b) => a - b)[Math.floor(part * (values.length - 1) + 0.5)];
export const median = (values) => quantile(values, 0.5);
export const round = (value) => Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en");
export const time = (ms) => (ms < 1000 ? `${round(ms)} ms` : `${round(ms / 1000)} s`);

export function table(head, rows) {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}

/** Returns a function that says how much of the processor time wanted since now a Linux guest's host has kept back. */
export function watchSteal() {
  if (!existsSync("/proc/stat")) return () => "–";
  const ticks = () => readFileSync("/proc/stat", "utf8").split(/\s+/, 9).map(Number);
  const before = ticks();
  return () => {
    const [, user, nice, system, , , , , steal] = ticks().map((count, k) => count - before[k]);
    return `${((100 * steal) / (user + nice + system + steal)).toFixed(1)}%`;
  };
}

export function machine(...more) {
  console.log(
    `${[`${cpus().length} × ${cpus()[0].model}`, `Node ${process.version}`, ...more].join(", ")}\n`,
  );
}
