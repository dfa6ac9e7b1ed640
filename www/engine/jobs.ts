// Everything that the page computes. Each job runs unchanged on the main thread or in the worker.
import type { ClosedForm, Figure, Reading } from "../../pkg/full.js";
import { firstDifference } from "../lib/compare.ts";
import { isLinkError } from "../lib/error.ts";
import { Link, type Progress, type Shading } from "../lib/link.ts";
import {
  type Picture,
  type PictureOptions,
  type Point,
  type Which,
  withStyle,
} from "../lib/picture.ts";
import { wasm } from "../lib/runtime.ts";
import { describe, linkOf, open, type Subject, sizeOf } from "./subject.ts";

export const CROSSINGS_DRAWN = 2000;
/** The sizes up to which a layout, and any other job, takes less than a frame. */
const QUICK_LAYOUT = 12;
export const QUICK = 130;

export interface Job<Arguments extends unknown[], Result> {
  run: (report: Progress, ...input: Arguments) => Result;
  /** Whether it can run on the main thread. If not given, never. */
  quick?: (...input: Arguments) => boolean;
  /** Whether it needs the full wasm build. */
  full?: true;
  /** Whether it gives way to other jobs. */
  background?: true;
}

type Run = (report: Progress, ...input: never[]) => unknown;
type InputOf<F> = F extends (report: Progress, ...input: infer A) => unknown ? A : never;

function job<F extends Run>(
  run: F,
  traits: Omit<Job<InputOf<F>, unknown>, "run"> = {},
): Job<InputOf<F>, ReturnType<F>> {
  return { run, ...traits } as unknown as Job<InputOf<F>, ReturnType<F>>;
}

const upTo =
  (size: number) =>
  (subject: Subject, ..._: unknown[]) =>
    sizeOf(subject) <= size;

/** The result, or the words of a refusal. */
function attempt<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (isLinkError(error) && !error.needs) return error.message;
    throw error;
  }
}

/** The subject of a new link, which is then freed. */
function settled(link: Link, report?: Progress): Subject {
  try {
    return describe(
      Math.max(link.crossings, link.components) > CROSSINGS_DRAWN
        ? link.toGauss()
        : link.picture(report),
    );
  } finally {
    link.free();
  }
}

function edit<A extends unknown[]>(
  size: number,
  change: (link: Link, ...input: A) => Link,
): Job<[Subject, ...A], Subject> {
  return {
    run: (report, subject, ...input) => settled(change(open(subject), ...input), report),
    quick: upTo(size),
    full: true,
  };
}

/** The jobs that turn one subject into another. */
export const edits = {
  flip: edit(QUICK, (link, crossing: number) => link.flip(crossing)),
  smooth: edit(QUICK, (link, crossing: number) => link.twist(crossing, 0)),
  twist: edit(QUICK_LAYOUT, (link, crossing: number) => {
    const positive = link.core.graph(false).edges[crossing]?.type.endsWith("+");
    return link.twist(crossing, positive ? 3 : -3).tidy();
  }),
  kink: edit(QUICK, (link, at: Point, sign: 1 | -1) => link.withKink(at, sign)),
  reverse: edit(QUICK, (link, component: number) => link.reverse(component)),
  without: edit(QUICK, (link, component: number) => link.without(component)),
  stroke: edit(QUICK / 2, (link, stroke: Point[], tremor: number) =>
    link.withStroke(stroke, tremor),
  ),
  mirror: edit(QUICK, (link) => link.mirror()),
  alternate: edit(QUICK, (link) => link.makeAlternating()),
  mutate: edit(QUICK_LAYOUT, (link, tangle: number) => link.mutate(tangle)),
  sum: edit(0, (link, other: Subject) => link.sum(open(other))),
  union: edit(0, (link, other: Subject) => link.union(open(other))),
  tidy: job((report, subject: Subject) => settled(open(subject).tidy(report)), {
    quick: upTo(QUICK_LAYOUT),
    full: true,
  }),
};

export type Facts = Omit<Shading, "goeritz" | "q">;

export const jobs = {
  ...edits,
  read: job(
    (_, text: string): { subject: Subject; reading: Reading | undefined } => {
      const link = linkOf(text);
      return { reading: link.reading, subject: describe(text, link) };
    },
    { quick: (text) => text.length < 5000 },
  ),
  restore: job((_, picture: Picture) => describe(picture), {
    quick: (picture) => picture.over.length <= QUICK && picture.curves.flat().length < 20_000,
  }),
  layOut: job((report, subject: Subject) => describe(open(subject).picture(report)), {
    quick: upTo(QUICK_LAYOUT),
  }),
  firstStroke: job(
    (_, stroke: Point[], tremor: number) => settled(Link.fromStroke(stroke, tremor)),
    {
      quick: (stroke) => stroke.length < 2000,
      full: true,
    },
  ),
  simplify: job(
    (report, subject: Subject) => {
      const { link, moves } = open(subject).simplify();
      return {
        moves,
        subject: link.crossings < subject.crossings ? settled(link, report) : undefined,
      };
    },
    { quick: upTo(QUICK_LAYOUT), full: true },
  ),
  figure: job(
    (_, subject: Subject, options: PictureOptions): Figure =>
      withStyle(options, (style) => open(subject).core.figure(style)),
    { quick: upTo(QUICK) },
  ),
  thumbnail: job((_, source: string | Picture): Figure => {
    const link = linkOf(source);
    const figure = withStyle({ weight: 2.1, arrows: link.components > 1 }, (style) =>
      link.core.figure(style),
    );
    link.free();
    return figure;
  }),
  facts: job(
    (report, subject: Subject, which: Which): Facts => {
      // Copied field by field, since spreading would build the dense matrices.
      const { spins, dualComponents, edges, faces, zeta, entries, eta, nullity, determinant } =
        open(subject).shading(which, report);
      return { spins, dualComponents, edges, faces, zeta, entries, eta, nullity, determinant };
    },
    { quick: upTo(QUICK) },
  ),
  closedForm: job(
    (_, subject: Subject, which: Which, _determinant: bigint): ClosedForm | string =>
      attempt(() => open(subject).closedForm(which)),
    {
      quick: (subject, _, determinant) =>
        sizeOf(subject) <= (determinant ? QUICK : 24) &&
        (determinant < 1500n || determinant > 1_000_000n),
    },
  ),
  series: job(
    (_, subject: Subject, which: Which, from: number | bigint, to: number | bigint) =>
      open(subject).series(from, to, which),
    {
      quick: (subject, _, from, to) => sizeOf(subject) <= QUICK && Number(to) - Number(from) < 2000,
    },
  ),
  period: job((_, subject: Subject) => attempt(() => open(subject).period()), {
    quick: upTo(60),
    background: true,
  }),
  homology: job((_, subject: Subject) => open(subject).homology(), {
    quick: upTo(60),
    background: true,
  }),
  jones: job((report, subject: Subject) => open(subject).jones(report), {
    quick: upTo(14),
    full: true,
    background: true,
  }),
  alexander: job(
    (_, subject: Subject) => [open(subject).alexander(), open(subject).conway()] as const,
    {
      quick: upTo(14),
      full: true,
      background: true,
    },
  ),
  seifert: job((_, subject: Subject) => open(subject).seifertMatrix(), {
    quick: upTo(QUICK),
    full: true,
  }),
  linking: job((_, subject: Subject) => open(subject).linkingNumbers(), {
    quick: upTo(QUICK),
    full: true,
  }),
  codes: job(
    (_, subject: Subject) => {
      const link = open(subject);
      return [
        link.toPd("knotinfo"),
        link.toPd("knotatlas"),
        link.toPd("snappy"),
        link.toDt(),
        link.toGauss(),
      ];
    },
    { quick: upTo(QUICK), full: true },
  ),
  tangles: job((_, subject: Subject) => open(subject).tangles(), { quick: upTo(14), full: true }),
  exported: job(
    (_, subject: Subject, options: PictureOptions, tikz: boolean) =>
      tikz ? open(subject).toTikz(options) : open(subject).toSvg(options),
    { quick: upTo(QUICK), full: true },
  ),
  identify: job((report, subject: Subject) => open(subject).core.identify(report), {
    background: true,
  }),
  twins: job((report, subject: Subject) => open(subject).core.twins(report), { background: true }),
  tellApart: job((_, a: Subject, b: Subject) => firstDifference(open(a), open(b)), {
    background: true,
  }),
  list: job((_, piece: string) => wasm().list_piece(piece)),
};

export type Jobs = typeof jobs;
export type JobName = keyof Jobs;
export type Input<K extends JobName> = InputOf<Jobs[K]["run"]>;
export type Output<K extends JobName> = ReturnType<Jobs[K]["run"]>;

export function runJob(name: JobName, input: unknown[], report: Progress): unknown {
  return (jobs[name] as unknown as Job<unknown[], unknown>).run(report, ...input);
}
