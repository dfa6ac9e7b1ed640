// Opening a picture: it is traced into a sketch, which is then a drawing like any other.
import type { Trace } from "../../../pkg/tracer.js";
import { type Context, compute } from "../../engine/compute.ts";
import type { PenAction } from "../../engine/sketching.ts";
import { present } from "../../lib/assert.ts";
import { blankDocument, type Camera, type View } from "../../lib/document.ts";
import { ready } from "../../lib/load.ts";
import { type Box, boxInPicture, boxRound, middleOfBox, widened } from "../../lib/tracing/box.ts";
import type { Opened } from "../../state/opening.ts";
import type { Session } from "../../state/session.ts";
import { afterPen } from "../../state/sketch.ts";
import "../../styles/extras.ts";
import { PictureBackdrop } from "./backdrop.ts";
import { shownCopy, traceable } from "./raster.ts";
import { traceAside } from "./trace.ts";

const LABEL = "Reading the picture";
/** The room round the traced link, as a share of its size. */
const MARGIN = 0.08;
/** Reads a sketch as it is. */
const NO_STROKE: PenAction = { kind: "draw", strokes: [], tremor: 1 };

/** A picture, as the core decodes it and as it is shown. */
interface Source {
  bytes: Uint8Array<ArrayBuffer>;
  address?: string;
}

/** Shows the link, and any other diagrams that might have been meant. */
function cameraFor({ marks, others }: Trace): Camera {
  const corners = others.flatMap(([left, top, width, height]): [number, number][] => [
    [left, top],
    [left + width, top + height],
  ]);
  const points = [...marks.strokes.flatMap((stroke) => stroke.points), ...corners];
  const box = widened(boxRound(points), MARGIN);
  return [...middleOfBox(box), box[2], box[3]].map(Math.round) as Camera;
}

async function drawingOf(context: Context, trace: Trace, view: View): Promise<Opened> {
  const canvas = { subject: undefined, sketch: { ...trace.marks, base: null }, colours: [] };
  const sketched = present(await compute(context, "sketch", canvas, NO_STROKE), "a reading");
  const document = {
    ...blankDocument(),
    view: { ...view, camera: cameraFor(trace), space: undefined },
  };
  return afterPen({ document, subject: undefined }, NO_STROKE, sketched);
}

async function traced(
  session: Session,
  context: Context,
  source: Source,
  crop?: Box,
): Promise<Opened> {
  const [trace] = await Promise.all([traceAside(context, source.bytes, crop), ready()]);
  // Only now is the picture known to be sound, and within the limits.
  const address = source.address ?? (await shownCopy(source.bytes));
  const readPart = (box: Box): void => {
    const part = boxInPicture(box, trace);
    void open(session, (later) => traced(session, later, { ...source, address }, part));
  };

  const { frame, doubts, others } = trace;
  const backdrop = new PictureBackdrop(session, { address, frame, doubts, others, readPart });
  return { ...(await drawingOf(context, trace, session.view)), backdrop };
}

async function open(session: Session, find: (context: Context) => Promise<Opened>): Promise<void> {
  if (!(await session.openFound(LABEL, find))) return;
  // The pen both flips and redraws. With nothing to mend, the link is there to be pulled.
  session.set({ tool: session.state.backdrop?.isInDoubt ? "draw" : "move" });
}

/** If the picture is refused, the notice says why and the present drawing stays. */
export function openPicture(session: Session, file: Blob): Promise<void> {
  return open(session, async (context) =>
    traced(session, context, { bytes: await traceable(file) }),
  );
}
