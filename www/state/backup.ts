// All the drawings that a browser keeps, as one file. docs/document.md is its specification.
import { fieldsOf, isCount, isText, listOf, orNull } from "../lib/checks.ts";
import { linkError, messageOf } from "../lib/error.ts";
import { addDrawing, savedDrawings } from "./autosave.ts";

const FORMAT = "pottsknot drawings";
const VERSION = 1;

/** A drawing's text is kept as it is, so that even one that this version cannot read survives. */
interface Kept {
  begun: number;
  name: string | null;
  text: string;
}

export function backupOfDrawings(): string {
  const drawings = savedDrawings().map(
    ({ begun, name, text }): Kept => ({ begun: begun.getTime() || 1, name, text }),
  );
  return JSON.stringify({ format: FORMAT, version: VERSION, drawings });
}

export function isBackup(text: string): boolean {
  return new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(text);
}

function isKept(value: unknown): boolean {
  const { begun, name, text } = fieldsOf(value);
  return isCount(begun) && orNull(isText)(name) && isText(text);
}

function drawingsIn(text: string): Kept[] {
  let given: unknown;
  try {
    given = JSON.parse(text);
  } catch (error) {
    throw linkError(`This file of drawings is damaged: ${messageOf(error)}.`);
  }
  const { version, drawings } = fieldsOf(given);
  if (isCount(version) && version > VERSION) {
    throw linkError("This file of drawings was made by a newer pottsknot.");
  }
  if (!listOf(isKept)(drawings)) {
    throw linkError("This file of drawings is damaged: its “drawings” are not valid.");
  }
  return drawings as Kept[];
}

/** Adds the drawings that the browser lacks, and overwrites none. Says what it did. */
export function restoreDrawings(text: string): string {
  const drawings = drawingsIn(text);
  const present = new Set(savedDrawings().map((saved) => saved.text));
  const lacking = drawings.filter((drawing) => !present.has(drawing.text));
  for (const [done, { begun, text, name }] of lacking.entries()) {
    try {
      addDrawing(begun, text, name);
    } catch {
      throw linkError(
        `This browser’s storage is full or blocked, so only ${done} of ${lacking.length} ` +
          "drawings were restored. Keep the file.",
      );
    }
  }
  const others = drawings.length - lacking.length;
  return `Drawings restored to Files: ${lacking.length}. Here already: ${others}.`;
}
