// Turns whatever a session is asked to open into a document and the link that it holds.
import type { Reading } from "../../pkg/full.js";
import { type Context, compute } from "../engine/compute.ts";
import type { Inked } from "../engine/sketching.ts";
import { pictureOf, type Subject, sizeOf } from "../engine/subject.ts";
import {
  blankDocument,
  isDocument,
  type KnotDocument,
  readDocument,
  type View,
} from "../lib/document.ts";
import { isCurve } from "../lib/reading.ts";
import type { Backdrop } from "./backdrop.ts";

/** A document, with the link that was read from it. */
export interface Opened {
  document: KnotDocument;
  /** Undefined for a drawing that has no closed curve yet. */
  subject: Subject | undefined;
  /** How the link's text was understood, if it came from one. */
  reading?: Reading | undefined;
  /** The coordinates that it was read from, until it is edited. */
  curve?: string | undefined;
  /** What its sketch shows, if it has one. */
  inked?: Inked | undefined;
  /** The picture that it was traced from, while that still lies under it. */
  backdrop?: Backdrop | undefined;
}

/**
 * Diagrams up to this size appear together with their picture, which spares the page a blank
 * moment. Larger ones show their numbers first, which spares the reader the wait for a layout.
 */
const SHOWN_WHOLE = 150;

/** A longer curve is kept as its diagram's code. It might not fit in an address or in storage. */
const LONGEST_KEPT = 2000;

/** The longest text that serves as its own title. A longer code would crowd the heading. */
const LONGEST_TITLE = 32;

/** The title of a link that is given as text: its name in the tables, or else the text itself. */
function titleOf(text: string, reading: Reading | undefined): string {
  const typed = text.trim().replace(/\s+/g, " ");
  // Rolfsen's name for a link, such as 6^2_3, is kept in preference to the table's L6a1.
  if (reading?.name && !typed.includes("^")) return reading.name;
  return typed.length <= LONGEST_TITLE ? typed : "";
}

/** Reads the document's link: from its picture if it has one, and otherwise from its text. */
async function openLink(context: Context, document: KnotDocument): Promise<Opened> {
  if (document.picture) {
    const subject = await compute(context, "restore", document.picture);
    return { document: { ...document, picture: pictureOf(subject) }, subject };
  }
  if (document.link === null) return { document, subject: undefined };

  const { subject: undrawn, reading } = await compute(context, "read", document.link);
  const isSmall = sizeOf(undrawn) <= SHOWN_WHOLE;
  const subject = isSmall ? await compute(context, "layOut", undrawn) : undrawn;
  const curve = isCurve(reading) ? document.link : undefined;
  const link = curve && curve.length > LONGEST_KEPT ? subject.gauss : document.link;
  return { document: { ...document, link, picture: pictureOf(subject) }, subject, reading, curve };
}

async function openDocument(context: Context, document: KnotDocument): Promise<Opened> {
  const opened = await openLink(context, document);
  if (!document.sketch) return opened;
  return { ...opened, inked: await compute(context, "ink", document.sketch) };
}

/**
 * Opens a link in any notation, a document or a share link. A document brings its own view and
 * title. A bare link takes over `currentView`, with the camera fitted afresh.
 */
export async function openInput(
  context: Context,
  input: string | KnotDocument,
  currentView: View,
): Promise<Opened> {
  if (typeof input !== "string") return openDocument(context, input);
  if (isDocument(input)) return openDocument(context, await readDocument(input));

  const view = { ...currentView, camera: null };
  const opened = await openDocument(context, { ...blankDocument(), link: input, view });
  return { ...opened, document: { ...opened.document, title: titleOf(input, opened.reading) } };
}
