import { TEXT_LIMIT } from "./document.ts";
import { linkError } from "./error.ts";

/** The text of a file as editors and spreadsheets save it: UTF-8, UTF-16 with or without its mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  if (bytes.length > (little || big ? 2 : 1) * TEXT_LIMIT)
    throw linkError("This file is too large; the limit is 4 MB.");
  let text: string;
  try {
    text = new TextDecoder(little ? "utf-16le" : big ? "utf-16be" : "utf-8", {
      fatal: true,
    }).decode(bytes);
  } catch {
    // Its dashes are the only characters that a code could hold, and some decoders leave those as controls.
    text = new TextDecoder("windows-1252").decode(bytes).replace(/[\x96\x97]/g, "-");
  }
  if (text.includes("\0")) throw linkError("This file is not text in UTF-8 or UTF-16.");
  return text;
}
