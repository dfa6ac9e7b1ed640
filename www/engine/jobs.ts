// Everything that the page computes, as one table of jobs by name.
//
// The page and the worker both hold this table, so a name and some plain input are all that need
// cross between them. Call a job through `compute`, which chooses where it runs. Each job's first
// parameter is told of its progress, and is named `_` where there is none to tell.
import type { ArcPicture, BasicColouring, ClosedForm, Figure, Reading } from "../../pkg/full.js";
import { firstDifference } from "../lib/compare.ts";
import { conclusions } from "../lib/conclusions.ts";
import { isLinkError, whole } from "../lib/error.ts";
import type { Polynomial, Progress, Shading } from "../lib/link.ts";
import { type Picture, type PictureOptions, type Which, withStyle } from "../lib/picture.ts";
import { isCurve } from "../lib/reading.ts";
import { wasm } from "../lib/runtime.ts";
import type { Value } from "../lib/value.ts";
import { surveying } from "./census.ts";
import { edits } from "./edits.ts";
import { type Job, job, QUICK, QUICK_LAYOUT, upTo } from "./job.ts";
import { sketching } from "./sketching.ts";
import { spatial } from "./spatial.ts";
import { describe, linkOf, open, type Subject, sizeOf } from "./subject.ts";
import { untangling } from "./untangling.ts";

// The limits of particular quick jobs. Like `QUICK`, each trades a gap before the result against
// a stutter of the page.

/** Characters of a link's text. */
const QUICK_TEXT = 5000;
/** Coordinates of a stored picture. */
const QUICK_COORDINATES = 20_000;
/** Values of N in a series. */
const QUICK_VALUES = 2000;
/** Crossings, for the jobs that need the structure of the homology group and not just its order. */
const QUICK_HOMOLOGY = 60;
/** Crossings, for the jobs whose time grows steeply: polynomials, and the search for tangles. */
const QUICK_STEEP = 14;
/** The determinant D, for a closed form, which is a sum of D terms. */
const QUICK_DETERMINANT = 1500n;
/** Crossings, for a closed form when D = 0, which says nothing of the number of terms. */
const QUICK_SINGULAR = 24;

/** The core refuses at once a closed form of more terms: `CLOSED_FORM` in src/limits.rs. */
const CLOSED_FORM_LIMIT = 1_000_000n;

/** Thumbnails are shown small, so their lines are drawn heavy enough to survive that. */
const THUMBNAIL_WEIGHT = 2.1;

/** What the page shows of a shading: all but its dense matrices. */
export type Facts = Omit<Shading, "goeritz" | "q">;

interface ReadLink {
  subject: Subject;
  reading: Reading | undefined;
}

/** The result, or the words of a refusal. A missing table is no refusal, and is still thrown. */
function resultOrRefusal<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (isLinkError(error) && !error.needs) return error.message;
    throw error;
  }
}

function read(_: Progress, text: string): ReadLink {
  const link = linkOf(text);
  const { reading } = link;
  if (!isCurve(reading)) return { reading, subject: describe(text, link) };

  // A subject's source is read again wherever it is needed, and a long curve takes a second.
  const code = link.core.gauss();
  link.free();
  return { reading, subject: describe(code) };
}

function isQuickPicture({ over, curves }: Picture): boolean {
  return over.length <= QUICK && curves.flat().length < QUICK_COORDINATES;
}

/** The jobs, besides the edits, that make a subject. */
const making = {
  read: job(read, { quick: (text) => text.length < QUICK_TEXT }),
  restore: job((_: Progress, picture: Picture) => describe(picture), { quick: isQuickPicture }),
  layOut: job((report: Progress, subject: Subject) => describe(open(subject).picture(report)), {
    quick: upTo(QUICK_LAYOUT),
  }),
};

function figure(_: Progress, subject: Subject, options: PictureOptions): Figure {
  return withStyle(options, (style) => open(subject).core.figure(style));
}

/** Takes a source and not a subject, so that a gallery does not push out the links in use. */
function thumbnail(_: Progress, source: string | Picture): Figure {
  const link = linkOf(source);
  const options = { weight: THUMBNAIL_WEIGHT, arrows: link.components > 1 };
  const drawn = withStyle(options, (style) => link.core.figure(style));
  link.free();
  return drawn;
}

/** The text of a file with the picture: TikZ, or else SVG. */
function exported(_: Progress, subject: Subject, options: PictureOptions, tikz: boolean): string {
  const link = open(subject);
  return tikz ? link.toTikz(options) : link.toSvg(options);
}

/** The PD code in its three spellings, then the DT code and the Gauss code. */
function codes(_: Progress, subject: Subject): string[] {
  const link = open(subject);
  return [
    link.toPd("knotinfo"),
    link.toPd("knotatlas"),
    link.toPd("snappy"),
    link.toDt(),
    link.toGauss(),
  ];
}

/** The jobs that show the diagram itself, as a picture or as text. */
const showing = {
  figure: job(figure, { quick: upTo(QUICK) }),
  thumbnail: job(thumbnail),
  exported: job(exported, { quick: upTo(QUICK), full: true }),
  codes: job(codes, { quick: upTo(QUICK), full: true }),
  tangles: job((_: Progress, subject: Subject) => open(subject).tangles(), {
    quick: upTo(QUICK_STEEP),
    full: true,
  }),
};

function facts(report: Progress, subject: Subject, which: Which): Facts {
  const shading = open(subject).shading(which, report);
  // Copied field by field, since spreading would build the dense matrices.
  const { spins, dualComponents, edges, faces, zeta, entries, eta, nullity, determinant } = shading;
  return { spins, dualComponents, edges, faces, zeta, entries, eta, nullity, determinant };
}

/** (B1), or why there is none. The determinant is there only for `isQuickClosedForm`. */
function closedForm(
  _: Progress,
  subject: Subject,
  which: Which,
  _determinant: bigint,
): ClosedForm | string {
  return resultOrRefusal(() => open(subject).closedForm(which));
}

function isQuickClosedForm(subject: Subject, _: Which, determinant: bigint): boolean {
  if (determinant === 0n) return sizeOf(subject) <= QUICK_SINGULAR;

  const isShortOrRefused = determinant < QUICK_DETERMINANT || determinant > CLOSED_FORM_LIMIT;
  return sizeOf(subject) <= QUICK && isShortOrRefused;
}

type Whole = number | bigint;

function series(_: Progress, subject: Subject, which: Which, from: Whole, to: Whole): Value[] {
  return open(subject).series(from, to, which);
}

function isQuickSeries(subject: Subject, _: Which, from: Whole, to: Whole): boolean {
  return sizeOf(subject) <= QUICK && Number(to) - Number(from) < QUICK_VALUES;
}

/** The values repeat with the period, once they are divided by N^(nullity/2). */
export interface Rhythm {
  period: bigint;
  nullity: number;
}

function rhythm(_: Progress, subject: Subject): Rhythm | string {
  const link = open(subject);
  return resultOrRefusal(() => ({ period: link.period(), nullity: link.nullity() }));
}

interface Colourings extends ArcPicture {
  basis: BasicColouring[];
  count: bigint;
  /** |I(N)|². */
  norm: bigint;
}

function colourings(_: Progress, subject: Subject, n: number): Colourings {
  const link = open(subject);
  const basis = link.core.basic_colourings(whole(n, "For colouring, N", 1));
  return { ...link.core.arcs(), basis, count: link.colourings(n), norm: link.invariant(n).norm };
}

/** The jobs on the way from a shading to I_K(N). */
const evaluating = {
  facts: job(facts, { quick: upTo(QUICK) }),
  closedForm: job(closedForm, { quick: isQuickClosedForm }),
  series: job(series, { quick: isQuickSeries }),
  rhythm: job(rhythm, { quick: upTo(QUICK_HOMOLOGY), background: true }),
  conclusions: job((_: Progress, subject: Subject) => conclusions(open(subject)), {
    quick: upTo(QUICK_HOMOLOGY),
    background: true,
  }),
  colourings: job(colourings, { quick: upTo(QUICK_HOMOLOGY), full: true }),
};

/** Δ(t) and ∇(z) together, since each is the other after a change of variable. */
function alexander(_: Progress, subject: Subject): [alexander: Polynomial, conway: Polynomial] {
  const link = open(subject);
  return [link.alexander(), link.conway()];
}

/** The classical invariants. */
const classical = {
  homology: job((_: Progress, subject: Subject) => open(subject).homology(), {
    quick: upTo(QUICK_HOMOLOGY),
    background: true,
  }),
  jones: job((report: Progress, subject: Subject) => open(subject).jones(report), {
    quick: upTo(QUICK_STEEP),
    full: true,
    background: true,
  }),
  homfly: job((report: Progress, subject: Subject) => open(subject).homfly(report), {
    quick: upTo(QUICK_STEEP),
    full: true,
    background: true,
  }),
  alexander: job(alexander, { quick: upTo(QUICK_STEEP), full: true, background: true }),
  seifert: job((_: Progress, subject: Subject) => open(subject).seifertMatrix(), {
    quick: upTo(QUICK),
    full: true,
  }),
  linking: job((_: Progress, subject: Subject) => open(subject).linkingNumbers(), {
    quick: upTo(QUICK),
    full: true,
  }),
};

/** The searches, through the tables or through values of N. None is ever quick. */
const searching = {
  identify: job((report: Progress, subject: Subject) => open(subject).core.identify(report), {
    background: true,
  }),
  twins: job((report: Progress, subject: Subject) => open(subject).core.twins(report), {
    background: true,
  }),
  tellApart: job((_: Progress, a: Subject, b: Subject) => firstDifference(open(a), open(b)), {
    background: true,
  }),
  list: job((_: Progress, piece: string) => wasm().list_piece(piece)),
};

export const jobs = {
  ...edits,
  ...sketching,
  ...untangling,
  ...spatial,
  ...surveying,
  ...making,
  ...showing,
  ...evaluating,
  ...classical,
  ...searching,
};

export type Jobs = typeof jobs;
export type JobName = keyof Jobs;

type InputOf<Run> = Run extends (report: Progress, ...input: infer List) => unknown ? List : never;
/** What the job of this name takes, as a list of arguments. */
export type Input<K extends JobName> = InputOf<Jobs[K]["run"]>;
/** What the job of this name gives. */
export type Output<K extends JobName> = ReturnType<Jobs[K]["run"]>;

/** A job with its types forgotten. The signature of `compute` is what checks its input. */
export function jobNamed(name: JobName): Job<unknown[], unknown> {
  return jobs[name] as unknown as Job<unknown[], unknown>;
}

/** Runs a job on this thread. The wasm that it needs must be loaded. */
export function runJob(name: JobName, input: unknown[], report: Progress): unknown {
  return jobNamed(name).run(report, ...input);
}
