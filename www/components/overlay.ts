// What is drawn over the picture while it is edited: the open stroke, and the keyboard's cursor.
// Sizes are set in the screen's pixels, and multiplied by the scale to give the picture's.
import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Point } from "../lib/picture.ts";
import { type Editor, STROKE_STEP } from "./editor.ts";
import type { Gestures } from "./gestures.ts";
import { splined } from "./pen.ts";

const LINE_WIDTH = 3;
/** A stroke is dashed while the pen is lifted from it. */
const DASH_LENGTH = 8;

/** The ring at a stroke's start swells when letting go would close the loop. */
const START_RADIUS = 10;
const SNAPPING_START_RADIUS = 16;
const TIP_RADIUS = 4;
const CURSOR_RADIUS = 9;

function strokeView(
  stroke: Point[],
  editor: Editor,
  scale: number,
): SVGTemplateResult | typeof nothing {
  const start = stroke[0];
  const tip = stroke.at(-1);
  if (!start || !tip) return nothing;

  const { wouldShut } = editor;
  return svg`
    <path
      class="unfinished"
      stroke-dasharray=${editor.stroke ? nothing : DASH_LENGTH * scale}
      d="M${splined(stroke, false, STROKE_STEP * scale).join(" ")}"
    ></path>
    <circle
      class="end"
      ?data-snapping=${wouldShut}
      cx=${start[0]}
      cy=${start[1]}
      r=${(wouldShut ? SNAPPING_START_RADIUS : START_RADIUS) * scale}
    ></circle>
    <circle class="tip-point" cx=${tip[0]} cy=${tip[1]} r=${TIP_RADIUS * scale}></circle>
  `;
}

/** The cursor is filled while it holds something. */
function cursorView([x, y]: Point, editor: Editor, scale: number): SVGTemplateResult {
  return svg`<circle
    class="end keyboard"
    ?data-snapping=${editor.active}
    cx=${x}
    cy=${y}
    r=${CURSOR_RADIUS * scale}
  ></circle>`;
}

/** `unfinished` is the document's open stroke, which is shown unless one is being drawn. */
export function editingOverlay(
  { editor, cursor }: Gestures,
  unfinished: Point[],
  scale: number,
): SVGTemplateResult {
  return svg`<g stroke-width=${LINE_WIDTH * scale}>
    ${strokeView(editor.stroke ?? unfinished, editor, scale)}
    ${cursor ? cursorView(cursor, editor, scale) : nothing}
  </g>`;
}
