// The jobs for the link in space.
import type { SpaceCurves } from "../../pkg/full.js";
import { Link, type Progress } from "../lib/link.ts";
import { isOuterShadedIfGiven, type Which } from "../lib/picture.ts";
import { wasm } from "../lib/runtime.ts";
import { job, upTo } from "./job.ts";
import { describe, open, type Subject } from "./subject.ts";

/** The size up to which a link is projected on the main thread. From the side it is far larger. */
const QUICK_VIEW = 30;

type Quaternion = [x: number, y: number, z: number, w: number];

/** The subject, whose curves these are, is there only to judge the work by. */
function seen(_: Progress, _subject: Subject, curves: SpaceCurves, turn: Quaternion): Subject {
  const link = new Link(wasm().Core.seen(curves, ...turn));
  return describe(link.picture(), link);
}

export const spatial = {
  lifted: job((_: Progress, subject: Subject) => open(subject).core.lifted()),
  /** With no shading, the surface is Seifert's. */
  spanned: job((_: Progress, subject: Subject, which: Which | undefined) =>
    open(subject).core.spanned(isOuterShadedIfGiven(which)),
  ),
  given: job((_: Progress, text: string) => wasm().solid_of_text(text)),
  seen: job(seen, { quick: upTo(QUICK_VIEW), full: true }),
};
