// Which stretches of N show the period in the plot.
//
// Periods are counted from N = 1, so that they keep their places as the range is moved. Every other
// one is shaded, and the first that is wholly in view has a bracket. For period 3 and N = 5 to 14:
//
//     N         5  6 | 7  8  9 | 10 11 12 | 13 14
//     shaded           #######              #####
//     bracket          [-----]
import type { NRange } from "./range.ts";

/** The shaded periods, from the last that starts by `from`. They may run out of the range. */
export function shadedPeriods({ from, to }: NRange, period: number): NRange[] {
  const stride = 2 * period;
  const first = from - ((from - 1) % stride);
  const count = Math.ceil((to - first + 1) / stride);
  return Array.from({ length: count }, (_, index) => {
    const start = first + index * stride;
    return { from: start, to: start + period - 1 };
  });
}

/** The first period that lies wholly in a range, if any does. */
export function firstWholePeriod({ from, to }: NRange, period: number): NRange | undefined {
  const intoPeriod = (from - 1) % period;
  const start = intoPeriod === 0 ? from : from + (period - intoPeriod);
  const end = start + period - 1;
  return end <= to ? { from: start, to: end } : undefined;
}
