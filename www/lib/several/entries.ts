// What a file of several links comes to.

/** One link of a list or a table, not yet read. */
export interface Entry {
  /** Its line in the file, counted from 1. */
  line: number;
  /** What the table calls it. */
  name?: string;
  /** What to give to `parseLink`. */
  text: string;
}

export interface Entries {
  entries: Entry[];
  /** What was passed over, in sentences. */
  notes: string[];
}

export function titleNote(line: number): string {
  return `Line ${line} was taken as a title.`;
}
