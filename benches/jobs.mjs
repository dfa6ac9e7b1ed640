// Jobs for the library, each a list of texts to parse and something to ask of every link.
import { generate } from "./diagrams.mjs";

/** Determinant, signature, nullity and a thousand values. */
export function wholeJob(link) {
  return [link.determinant(), link.signature(), link.nullity(), link.series(1, 1000)];
}

/** Does a job with one build of the package. Parsing is part of it. */
export async function perform({ parseLink }, { texts, ask }) {
  for (const text of texts) {
    const link = await parseLink(text);
    ask(link);
    link.free();
  }
}

/** The jobs that stand for everyday uses. */
export async function assortedJobs(library) {
  const names = (await library.catalogue()).map(({ name }) => name);
  const codes = [];
  await perform(library, { texts: names, ask: (link) => codes.push(link.toPd()) });
  return [
    {
      label: "8_18, N = 1…100,000, as JavaScript objects",
      texts: ["8_18"],
      ask: (link) => link.series(1, 100_000),
    },
    {
      label: `${codes.length} table entries from their PD codes, N = 1…12`,
      texts: codes,
      ask: (link) => link.series(1, 12),
    },
    {
      label: "The same from their names",
      texts: names,
      ask: (link) => link.series(1, 12),
    },
    {
      label: "3_1 at N = 3,037,000,493 × 3,037,000,453, factoring included",
      texts: ["3_1"],
      ask: (link) => link.invariant(3_037_000_493n * 3_037_000_453n),
    },
    ...["alternating", "woven"].map((family) => ({
      label: `Jones polynomial, ${family}, 50 crossings`,
      texts: [generate(family, 50)],
      ask: (link) => link.jones(),
    })),
    {
      label: "Homology, alternating, 1,000 crossings",
      texts: [generate("alternating", 1000)],
      ask: (link) => link.homology(),
    },
  ];
}
