// The lessons in the order of reading, each with its addresses.
import { readScript, type Script } from "./script.ts";
import appendix from "./text/appendix.md?raw";
import chiral from "./text/chiral.md?raw";
import colourings from "./text/colourings.md?raw";
import duality from "./text/duality.md?raw";
import formula from "./text/formula.md?raw";
import gauss from "./text/gauss.md?raw";
import invariance from "./text/invariance.md?raw";
import knots from "./text/knots.md?raw";
import matrix from "./text/matrix.md?raw";
import mirror from "./text/mirror.md?raw";
import operations from "./text/operations.md?raw";
import seifert from "./text/seifert.md?raw";
import skein from "./text/skein.md?raw";
import spins from "./text/spins.md?raw";
import stateSum from "./text/state-sum.md?raw";

export interface Lesson extends Script {
  /** As in `#lesson=knots`. */
  name: string;
  /** A second address, which was released and must keep its subject. */
  number: number | undefined;
}

function lesson(name: string, text: string, number?: number): Lesson {
  return { ...readScript(text), name, number };
}

export const LESSONS = [
  lesson("knots", knots),
  lesson("colourings", colourings),
  lesson("spins", spins),
  lesson("matrix", matrix, 1),
  lesson("state-sum", stateSum, 2),
  lesson("invariance", invariance, 3),
  lesson("duality", duality, 5),
  lesson("chiral", chiral, 4),
  lesson("gauss", gauss, 6),
  lesson("formula", formula),
  lesson("skein", skein, 7),
  lesson("seifert", seifert, 8),
  lesson("operations", operations, 9),
  lesson("appendix", appendix, 10),
  lesson("mirror", mirror),
];

export function lessonAt(address: string): Lesson | undefined {
  return LESSONS.find(({ name, number }) => name === address || number === Number(address));
}

export function lessonWith(figure: string): Lesson | undefined {
  return LESSONS.find(({ steps }) => steps.some((step) => step.figure === figure));
}
